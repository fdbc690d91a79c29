package org.tslin.internal.regimes;

import java.util.Arrays;
import org.tslin.internal.numerics.Standardised;

/** The values x[first..n) as the rows of an autoregression, whose regime x_{t-delay} decides. */
final class Lagged {
  final double[] x;
  final int first;

  /** The values that decide the regime. */
  private double[] selector;

  final int rows;
  final int order;
  final int delay;

  Lagged(Standardised series, int order, int delay) {
    this(series, order, delay, Math.max(order, delay));
  }

  Lagged(Standardised series, int order, int delay, int first) {
    x = series.values;
    selector = x;
    rows = series.length - first;
    this.first = first;
    this.order = order;
    this.delay = delay;
  }

  /** Returns 1 for j = 0, and else x_{t-j}. */
  double regressor(int j, int t) {
    return j == 0 ? 1 : x[first + t - j];
  }

  double response(int t) {
    return x[first + t];
  }

  double delayed(int t) {
    return selector[first + t - delay];
  }

  /** Keeps each row in its regime, however the values move. */
  void freeze() {
    selector = x.clone();
  }

  /** Writes each row's share in the high regime. */
  void shares(double slope, double threshold, double[] out) {
    for (int t = 0; t < rows; t++) {
      out[t] = share(slope, delayed(t) - threshold);
    }
  }

  /** The logistic function; a step if the slope is infinite. */
  static double share(double slope, double distance) {
    if (slope == Double.POSITIVE_INFINITY) {
      return distance > 0 ? 1 : 0;
    }
    return 1 / (1 + Math.exp(-slope * distance));
  }

  /** Returns the weights of ordinary least squares. */
  double[] equalWeights() {
    double[] weights = new double[rows];
    Arrays.fill(weights, 1);
    return weights;
  }
}
