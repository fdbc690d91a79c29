package org.tslin.benchmarks;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tslin.internal.numerics.ArmaGarchRecursion;

/** Two regimes about a threshold of 0, whose delay is their order. An infinite slope is a step. */
final class RegimeTruth implements FitCheck.Truth {
  private static final double[] NONE = {};

  private final double[] low;
  private final double[] high;
  private final double slope;
  private final ArmaGarchRecursion errors;
  private final int order;

  private RegimeTruth(double[] low, double[] high, double slope, boolean garch) {
    this.low = low;
    this.high = high;
    this.slope = slope;
    order = low.length - 1;
    errors =
        garch
            ? new ArmaGarchRecursion(
                0, NONE, NONE, 0.1, new double[] {0.15}, new double[] {0.75}, 1)
            : ArmaGarchRecursion.linear(0, NONE, NONE, 1);
  }

  static RegimeTruth first(double slope, boolean garch) {
    return new RegimeTruth(new double[] {0.5, 0.6}, new double[] {-0.5, -0.4}, slope, garch);
  }

  static RegimeTruth second(double slope) {
    return new RegimeTruth(
        new double[] {0.3, 0.9, -0.3}, new double[] {-0.3, 0.2, -0.5}, slope, false);
  }

  @Override
  public double[] draw(double[] innovations, int n) {
    double[] x = new double[innovations.length];
    errors.simulate(innovations, 0, 1, x);
    for (int t = order; t < x.length; t++) {
      x[t] += mean(x, t);
    }
    return Arrays.copyOfRange(x, x.length - n, x.length);
  }

  @Override
  public double logLikelihood(double[] x) {
    return FitCheck.logLikelihood(
        IntStream.range(order, x.length).mapToDouble(t -> x[t] - mean(x, t)).toArray(), errors);
  }

  private double mean(double[] x, int t) {
    double share = 1 / (1 + Math.exp(-slope * x[t - order]));
    double sum = 0;
    for (int j = 0; j <= order; j++) {
      sum += (low[j] + share * (high[j] - low[j])) * (j == 0 ? 1 : x[t - j]);
    }
    return sum;
  }
}
