package org.tslin.internal.dictionary;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.tslin.Direction;
import org.tslin.InputException;
import org.tslin.NotApplicableException;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.Workbench;

/**
 * The sources and curves of one sample, each computed once. All end with the last row, and are 0
 * before the first. Belongs to one thread.
 */
final class Signals {
  private final Dictionary dictionary;
  private final int padding;
  private final Map<Source, double[]> sources = new EnumMap<>(Source.class);
  private final double[][] curves;
  private final boolean[] ready;
  private double[] scratch = new double[0];
  private int n;
  private int length;

  private Signals(Dictionary dictionary) {
    this.dictionary = dictionary;
    padding = dictionary.groups.keySet().stream().mapToInt(dictionary::reach).max().orElse(0) + 3;
    curves = new double[dictionary.curves.size()][0];
    ready = new boolean[curves.length];
  }

  static Signals of(Workbench bench, Dictionary dictionary) {
    return bench.memo(
        dictionary,
        Signals.class,
        () ->
            bench.workspace(dictionary, Signals.class, () -> new Signals(dictionary)).load(bench));
  }

  private Signals load(Workbench bench) {
    int values = bench.xLength();
    length = bench.length();
    int count = bench.residualCount();
    n = Math.max(values, count);
    if (scratch.length != n) {
      scratch = new double[n];
      sources.clear();
      Arrays.setAll(curves, i -> new double[padding + n]);
    }
    double[] x = placed(bench.x(), values, Source.VALUE);
    placed(bench.z(), count, Source.RESIDUAL);
    for (Source source : List.of(Source.CHANGE, Source.SUM)) {
      double[] s = source(source);
      System.arraycopy(x, 0, s, 0, n);
      Kernels.add(s, 1, source == Source.SUM ? 1 : -1, x, 0, n - 1);
      Kernels.scale(s, Math.sqrt(n / Kernels.dot(s, s, n)), n);
    }
    Arrays.fill(ready, false);
    return this;
  }

  private double[] source(Source source) {
    return sources.computeIfAbsent(source, key -> new double[n]);
  }

  private double[] placed(double[] values, int count, Source source) {
    double[] s = source(source);
    Arrays.fill(s, 0, n - count, 0);
    System.arraycopy(values, 0, s, n - count, count);
    return s;
  }

  private double[] curve(int place) {
    if (!ready[place]) {
      Curve curve = dictionary.curves.get(place);
      curve.fill(source(curve.source()), scratch, n);
      System.arraycopy(scratch, 0, curves[place], padding, n);
      ready[place] = true;
    }
    return curves[place];
  }

  /** Writes a direction for the last rows. */
  void fill(Heading heading, int rows, double[] out) {
    int first = padding + n - rows;
    Direction own = heading.own();
    if (own != null && own.formula() instanceof InputCurve input) {
      if (input.length() != length) {
        throw new NotApplicableException(
            "directions in the regressors need whole series; use bootstrap");
      }
      input.fill(rows, out);
    } else if (own != null) {
      fill(own, rows, out);
    } else if (heading.slope() < 0) {
      System.arraycopy(curve(heading.curve()), first - heading.lag(), out, 0, rows);
    } else {
      Kernels.multiply(
          curve(heading.curve()),
          first - heading.lag(),
          curve(heading.slope()),
          first - heading.slopeLag(),
          out,
          rows);
    }
  }

  private void fill(Direction own, int rows, double[] out) {
    for (int t = 0; t < rows; t++) {
      out[t] = own.formula().at(new Before(n - rows + t));
    }
    if (!Double.isFinite(Kernels.dot(out, out, rows))) {
      throw new InputException(
          "the direction "
              + own.name()
              + " is not finite on this series; it sees standardised values, which may be 0 or"
              + " negative");
    }
  }

  private final class Before implements Direction.Past {
    private final int row;

    Before(int row) {
      this.row = row;
    }

    @Override
    public double value(int lag) {
      return at(Source.VALUE, lag);
    }

    @Override
    public double residual(int lag) {
      return at(Source.RESIDUAL, lag);
    }

    private double at(Source source, int lag) {
      if (lag < 1) {
        throw new InputException(
            "a direction may look only at the past, so its lags start at 1, not " + lag);
      }
      return lag > row ? 0 : source(source)[row - lag];
    }
  }
}
