package org.tslin.internal.processes;

import static org.tslin.internal.processes.StandardNoise.plain;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.internal.numerics.Filters;
import org.tslin.internal.numerics.Kernels;
import org.tslin.study.Noise;

/** What can be added to any process. */
public sealed interface AddedTerm extends Serializable {
  /** Returns the spec, with every option. */
  String name();

  /** Returns the dates that it needs, if any. */
  default @Nullable Timeline timeline() {
    return null;
  }

  /** Returns the period that it states, or 0. */
  default int period() {
    return 0;
  }

  /** A value for each row of a series. */
  interface Rows extends Serializable {
    double[] of(int length);
  }

  /** A term that multiplies the innovations. */
  sealed interface Multiplying extends AddedTerm {
    void scale(double[] scales);
  }

  /** Adds its rows, in standard deviations of the process. */
  record Fixed(String name, Rows rows, @Nullable Timeline timeline) implements Additive {
    @Override
    public void addTo(double[] x, double sd, UniformRandomProvider random) {
      Kernels.add(x, sd, rows.of(x.length), x.length);
    }
  }

  /** Multiplies the innovations by its rows. */
  record Scaling(String name, Rows rows, @Nullable Timeline timeline, int period)
      implements Multiplying {
    @Override
    public void scale(double[] scales) {
      Kernels.multiply(scales, rows.of(scales.length), scales, scales.length);
    }
  }

  /**
   * Gives the series whose Box-Cox transform is level + scale x. It comes after every other term.
   */
  record InverseBoxCox(double power, double level, double scale) implements AddedTerm {
    @Override
    public String name() {
      return "box-cox(" + plain(power) + ",level=" + plain(level) + ",scale=" + plain(scale) + ")";
    }

    void applyTo(double[] x) {
      for (int t = 0; t < x.length; t++) {
        double y = level + scale * x[t];
        if (!(1 + power * y > 0)) {
          throw new InputException(
              name() + " has no value for a draw; raise its level or lower its scale");
        }
        x[t] = Math.exp(power == 0 ? y : Math.log1p(power * y) / power);
      }
    }
  }

  /** A term that is added to the finished values. */
  sealed interface Additive extends AddedTerm {
    /** Adds to x, where sd is that of the process without such terms. */
    void addTo(double[] x, double sd, UniformRandomProvider random);
  }

  /** A parabola over the seasons, which peaks in the last and holds every harmonic. */
  record Pattern(@Override int period, double size) implements Additive {
    @Override
    public String name() {
      return "pattern(period=" + period + ",size=" + plain(size) + ")";
    }

    @Override
    public void addTo(double[] x, double sd, UniformRandomProvider random) {
      double[] levels = IntStream.range(0, period).mapToDouble(j -> (double) j * j).toArray();
      Kernels.centre(levels, levels, period);
      double unit = size * sd / Math.sqrt(Kernels.dot(levels, levels, period) / period);
      for (int t = 0; t < x.length; t++) {
        x[t] += unit * levels[t % period];
      }
    }
  }

  record Trend(double slope) implements Additive {
    @Override
    public String name() {
      return "trend(slope=" + plain(slope) + ")";
    }

    @Override
    public void addTo(double[] x, double sd, UniformRandomProvider random) {
      for (int t = 0; t < x.length; t++) {
        x[t] += slope * t;
      }
    }
  }

  record Shift(double at, double size) implements Additive {
    @Override
    public String name() {
      return "shift(at=" + plain(at) + ",size=" + plain(size) + ")";
    }

    @Override
    public void addTo(double[] x, double sd, UniformRandomProvider random) {
      for (int t = firstRow(this, at, x.length); t < x.length; t++) {
        x[t] += size * sd;
      }
    }
  }

  record Outliers(int count, double size) implements Additive {
    @Override
    public String name() {
      return "outliers(count=" + count + ",size=" + plain(size) + ")";
    }

    @Override
    public void addTo(double[] x, double sd, UniformRandomProvider random) {
      if (count > x.length) {
        throw new InputException(
            name() + " needs a length of " + count + " or more, not " + x.length);
      }
      for (int row : new PermutationSampler(random, x.length, count).sample()) {
        x[row] += (random.nextBoolean() ? size : -size) * sd;
      }
    }
  }

  record Regressor(double beta, double ar) implements AddedTerm {
    @Override
    public String name() {
      return "regressor(beta=" + plain(beta) + ",ar1=" + plain(ar) + ")";
    }

    /** A Gaussian AR(1) with unit innovations, started from its stationary law. */
    double[] draw(int length, UniformRandomProvider random) {
      double[] z = new double[length];
      Noise.normal().fill(random, z);
      z[0] /= Math.sqrt(1 - ar * ar);
      Filters.forward(z, 1, length, new double[] {ar});
      return z;
    }
  }

  record VarianceBreak(double at, double ratio) implements Multiplying {
    @Override
    public String name() {
      return "variance-break(at=" + plain(at) + ",ratio=" + plain(ratio) + ")";
    }

    @Override
    public void scale(double[] scales) {
      for (int t = firstRow(this, at, scales.length); t < scales.length; t++) {
        scales[t] *= ratio;
      }
    }
  }

  private static int firstRow(AddedTerm term, double at, int length) {
    int row = (int) Math.round(at * length);
    if (row == 0 || row == length) {
      throw new InputException(
          term.name()
              + " leaves no row on one side at a length of "
              + length
              + "; move it inwards");
    }
    return row;
  }
}
