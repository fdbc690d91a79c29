package org.tslin.internal.checks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tslin.Allowance;
import org.tslin.Check;
import org.tslin.Sample;
import org.tslin.Structure;
import org.tslin.TimeSeries;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.numerics.LinearForm;
import org.tslin.internal.numerics.Sorter;
import org.tslin.internal.sample.Workbench;

/**
 * Additive outliers, by the statistic of Chang, Tiao and Chen (1988). Each is replaced by what the
 * model expects there from both sides.
 */
public record OutlierCheck() implements Check {
  private static final double SUSPECT = 3.8;
  private static final double GROSS = 5.5;

  /** So large a value flattens the filter, and its echo cannot be judged. */
  private static final double HUGE = 8;

  /** A gross outlier is this many times the largest of the other values. */
  private static final double ISOLATED = 1.5;

  private static final int MOST = 20;

  @Override
  public String kind() {
    return "outliers";
  }

  @Override
  public Optional<Allowance> screen(Sample observed, TimeSeries series) {
    Structure structure = Workbench.of(observed).structure();
    return StartUp.screen(observed.series(), series, structure.isGiven())
        .or(
            () ->
                (structure.isLinear() && !observed.fit().heteroscedastic()) || structure.isGiven()
                    ? additive(observed, series)
                    : amongResiduals(observed, series));
  }

  private static int most(int n) {
    return Math.min(MOST, Math.max(3, n / 100));
  }

  private static Optional<Allowance> additive(Sample observed, TimeSeries series) {
    LinearFilter filter = new LinearFilter(observed);
    double[] x = observed.series();
    int[] rows = {};
    Pulses pulses = new Pulses(x, filter.of(x));
    double size = 0;
    for (int next = pulses.suspect(rows);
        next >= 0 && rows.length < most(x.length);
        next = pulses.suspect(rows)) {
      size = Math.max(size, pulses.sizes[next]);
      rows = IntStream.concat(Arrays.stream(rows), IntStream.of(next)).toArray();
      // The first filter is bent by the outlier itself.
      Gaps.fill(x, rows, pulses.form);
      Gaps.fill(x, rows, filter.of(x));
      pulses = new Pulses(x, filter.of(x));
    }
    double rest = Arrays.stream(pulses.sizes).max().orElseThrow();
    return rows.length == 0
        ? Optional.empty()
        : Optional.of(allowance(series, x, rows, size > GROSS && size > ISOLATED * rest));
  }

  /** A changing variance or a nonlinear mean has large errors, so its own residuals decide. */
  private static Optional<Allowance> amongResiduals(Sample observed, TimeSeries series) {
    double[] z = observed.residuals();
    double spread = LinearFilter.spread(z, 0);
    Arrays.setAll(z, t -> -Math.abs(z[t]) / spread);
    int[] order = new Sorter().order(z, z.length);
    for (int count = Math.min(most(z.length), z.length - 1); count > 0; count--) {
      if (-z[order[count - 1]] > Math.max(GROSS, -ISOLATED * z[order[count]])) {
        double[] x = observed.series();
        int[] rows = Arrays.stream(order, 0, count).map(t -> t + x.length - z.length).toArray();
        Gaps.fill(x, rows, new LinearFilter(observed).of(x));
        return Optional.of(allowance(series, x, rows, true));
      }
    }
    return Optional.empty();
  }

  private static Allowance allowance(TimeSeries series, double[] x, int[] rows, boolean gross) {
    String named =
        Arrays.stream(rows)
            .limit(4)
            .sorted()
            .mapToObj(series::where)
            .collect(Collectors.joining(", "));
    Allowance allowance =
        Allowance.adjusted(
                (rows.length == 1 ? "an outlier at " : "outliers at ")
                    + named
                    + (rows.length > 4 ? " and " + (rows.length - 4) + " more" : ""),
                x,
                rows)
            .withTerms(
                Arrays.stream(rows)
                    .sorted()
                    .mapToObj(row -> "pulse(at=" + LinearFilter.at(series, row) + ")")
                    .collect(Collectors.joining("+")));
    return gross ? allowance.plain() : allowance;
  }

  /** The t of a pulse at each row, and of that row's error alone. */
  private static final class Pulses {
    final LinearForm form;
    final double[] sizes;
    final double[] errors;

    Pulses(double[] x, LinearForm form) {
      this.form = form;
      int n = x.length;
      sizes = new double[n];
      errors = new double[n];
      double[] y = form.centred(x);
      double[] norms = LinearFilter.runningNorms(LinearFilter.pulseResponse(form, n));
      double[] e = form.errors(y);
      double spread = LinearFilter.spread(e, form.given());
      // The first values have no error, but do when time runs backwards.
      double[] backwards =
          form.errors(IntStream.range(0, n).mapToDouble(t -> y[n - 1 - t]).toArray());
      double[] early = form.errorsBackwards(backwards.clone());
      double[] late = form.errorsBackwards(e.clone());
      for (int t = 0; t < n; t++) {
        boolean first = t < form.given();
        sizes[t] =
            Math.abs(first ? early[n - 1 - t] / norms[t] : late[t] / norms[n - 1 - t]) / spread;
        errors[t] = Math.abs(first ? backwards[n - 1 - t] : e[t]) / spread;
      }
    }

    /** A large error that the series goes on from is an innovation, which the null allows. */
    int suspect(int[] known) {
      return IntStream.range(0, sizes.length)
          .filter(
              t ->
                  sizes[t] > HUGE
                      || (sizes[t] > SUSPECT && sizes[t] * sizes[t] > errors[t] * errors[t] + 1))
          .filter(t -> Arrays.stream(known).noneMatch(row -> row == t))
          .boxed()
          .max(Comparator.comparingDouble(t -> sizes[t]))
          .orElse(-1);
    }
  }
}
