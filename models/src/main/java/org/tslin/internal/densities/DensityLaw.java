package org.tslin.internal.densities;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tslin.InputException;
import org.tslin.internal.fitting.Range;
import org.tslin.internal.numerics.DoubleList;
import org.tslin.internal.numerics.Streams;
import org.tslin.internal.optimiser.Box;
import org.tslin.internal.sample.FittedLaw;

/** A user's law: a density, a sampler and the ranges of their parameters. */
public record DensityLaw(String name, Density density, Sampler sampler, List<Range> ranges)
    implements ShapedLaw {
  private static final double STEP = 1e-5;

  /** The integrals run over z = sinh(u), which is fine near 0 and reaches about 1,500. */
  private static final int NODES = 4000;

  private static final double REACH = 8;
  private static final double WIDTH = 2 * REACH / NODES;

  /** Gives the density at z. */
  @FunctionalInterface
  public interface Density extends Serializable {
    double at(double z, double[] theta);
  }

  /** Draws one value. */
  @FunctionalInterface
  public interface Sampler extends Serializable {
    double draw(UniformRandomProvider random, double[] theta);
  }

  /**
   * Refuses a density that is not standardised, at the start or halfway to any bound, and a sampler
   * of another law.
   */
  public DensityLaw checked() {
    requireStandardised(start());
    for (int k = 0; k < ranges.size(); k++) {
      for (double end : new double[] {ranges.get(k).lower(), ranges.get(k).upper()}) {
        double[] theta = start();
        theta[k] = Double.isFinite(end) ? (theta[k] + end) / 2 : theta[k];
        requireStandardised(theta);
      }
    }
    double[] drawn = new double[5000];
    FittedLaw law = at(start());
    law.fill(Streams.of(0, 0), drawn);
    Arrays.sort(drawn);
    DoubleUnaryOperator cdf = law.cdf();
    // A true sampler strays this far once in a million.
    if (!IntStream.range(0, drawn.length)
        .allMatch(
            i ->
                Math.abs(cdf.applyAsDouble(drawn[i]) - (i + 0.5) / drawn.length)
                    < 2.7 / Math.sqrt(drawn.length))) {
      throw new InputException(
          "the sampler of " + name + " does not draw from its density; check its scale");
    }
    return this;
  }

  private void requireStandardised(double[] theta) {
    double[] moments = new double[3];
    for (int i = 0; i < NODES; i++) {
      double z = Math.sinh((i + 0.5) * WIDTH - REACH);
      double mass = mass(i, theta);
      moments[0] += mass;
      moments[1] += mass * z;
      moments[2] += mass * z * z;
    }
    if (!(Math.abs(moments[0] - 1) < 0.01
        && Math.abs(moments[1]) < 0.01
        && Math.abs(moments[2] - 1) < 0.02)) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "the density of %s is not standardised%s: its integral is %.3f, its mean %.3f and its"
                  + " variance %.3f, where they must be 1, 0 and 1",
              name,
              theta.length == 0 ? "" : " at " + Arrays.toString(theta),
              moments[0],
              moments[1],
              moments[2] - moments[1] * moments[1]));
    }
  }

  /** Far out a formula may give 0 times infinity. */
  private double mass(int node, double[] theta) {
    double u = (node + 0.5) * WIDTH - REACH;
    double value = density.at(Math.sinh(u), theta);
    return Double.isNaN(value) && Math.abs(u) > 4 ? 0 : value * Math.cosh(u) * WIDTH;
  }

  @Override
  public String option() {
    return "dist=" + name;
  }

  @Override
  public List<String> names() {
    return Range.names(ranges);
  }

  @Override
  public Box box() {
    return Range.box(ranges);
  }

  @Override
  public double[] start() {
    return Range.start(ranges);
  }

  @Override
  public double[] neutral() {
    return start();
  }

  @Override
  public boolean smooth() {
    return false;
  }

  @Override
  public double logDensity(double[] theta, double[] z, int n, double[] spare) {
    double sum = 0;
    for (int t = 0; t < n; t++) {
      sum += Math.log(density.at(z[t], theta));
    }
    return sum;
  }

  @Override
  public void scores(double[] theta, double[] z, int n, double[][] g) {
    for (int t = 0; t < n; t++) {
      g[0][t] = slope(density.at(z[t] - STEP, theta), density.at(z[t] + STEP, theta), STEP);
    }
    for (int k = 0; k < theta.length; k++) {
      double step = STEP * Math.max(0.1, Math.abs(theta[k]));
      double[] up = theta.clone();
      double[] down = theta.clone();
      up[k] += step;
      down[k] -= step;
      for (int t = 0; t < n; t++) {
        g[2 + k][t] = slope(density.at(z[t], up), density.at(z[t], down), step);
      }
    }
  }

  /** At the edge of its support a density has no slope to follow. */
  private static double slope(double up, double down, double step) {
    double slope = Math.log(up / down) / (2 * step);
    return Double.isFinite(slope) ? slope : 0;
  }

  @Override
  public FittedLaw at(double[] theta) {
    return new Shape(this, new DoubleList(theta));
  }

  private record Shape(DensityLaw law, List<Double> parameters) implements FittedLaw {
    private double[] theta() {
      return parameters.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** A tail like |z|^-(k + 1) loses as much at each doubling of z; a lighter one ever more. */
    @Override
    public double tailIndex() {
      double[] logs =
          DoubleStream.of(100, 200, 400)
              .map(z -> Math.log(law.density.at(z, theta()) + law.density.at(-z, theta())))
              .toArray();
      double fall = logs[1] - logs[2];
      return fall < 1.9 * (logs[0] - logs[1]) ? fall / Math.log(2) - 1 : Double.POSITIVE_INFINITY;
    }

    @Override
    public DoubleUnaryOperator cdf() {
      double[] theta = theta();
      double[] below = new double[NODES + 1];
      for (int i = 0; i < NODES; i++) {
        below[i + 1] = below[i] + law.mass(i, theta);
      }
      return z -> {
        double at =
            Math.max(
                0,
                Math.min(
                    NODES - 1e-9,
                    (Math.signum(z) * Math.log(Math.abs(z) + Math.sqrt(z * z + 1)) + REACH)
                        / WIDTH));
        int i = (int) at;
        return (below[i] + (at - i) * (below[i + 1] - below[i])) / below[NODES];
      };
    }

    @Override
    public void fill(UniformRandomProvider random, double[] innovations) {
      double[] theta = theta();
      Arrays.setAll(innovations, i -> law.sampler.draw(random, theta));
    }
  }
}
