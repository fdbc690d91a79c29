package org.tslin.internal.stationarity;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tslin.internal.numerics.Kernels;

/** Small operations on series. Each returns a new array. */
final class Values {
  private Values() {}

  static double[] diff(double[] x, int lag) {
    return IntStream.range(lag, x.length).mapToDouble(t -> x[t] - x[t - lag]).toArray();
  }

  /** Returns the last n values of x as it was {@code lag} rows earlier. */
  static double[] last(double[] x, int n, int lag) {
    return Arrays.copyOfRange(x, x.length - n - lag, x.length - lag);
  }

  static double[] ones(int n) {
    double[] ones = new double[n];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** Returns the rows, counted from the middle one. */
  static double[] time(int n) {
    return IntStream.range(0, n).mapToDouble(t -> t - (n - 1) / 2.0).toArray();
  }

  static double[] centred(double[] x) {
    double[] y = new double[x.length];
    Kernels.centre(x, y, x.length);
    return y;
  }

  static double[] detrended(double[] x) {
    double[] y = centred(x);
    Kernels.add(y, -slope(y), time(x.length), x.length);
    return y;
  }

  static double slope(double[] x) {
    double[] time = time(x.length);
    return Kernels.dot(x, time, x.length) / squares(time);
  }

  static double squares(double[] x) {
    return Kernels.dot(x, x, x.length);
  }

  /** Removes a fixed pattern. It is estimated from the differences, where no trend biases it. */
  static double[] deseasonalised(double[] x, int period) {
    double[] steps = new double[period];
    for (int season = 0; season < period; season++) {
      int count = 0;
      for (int t = season == 0 ? period : season; t < x.length; t += period) {
        steps[season] += x[t] - x[t - 1];
        count++;
      }
      steps[season] /= count;
    }
    double[] pattern = centred(steps);
    for (int season = 1; season < period; season++) {
      pattern[season] += pattern[season - 1];
    }
    return IntStream.range(0, x.length).mapToDouble(t -> x[t] - pattern[t % period]).toArray();
  }

  /** Newey and West's estimate, with Bartlett weights, for a series of mean 0. */
  static double longRunVariance(double[] e, int lags) {
    double sum = squares(e);
    for (int lag = 1; lag <= lags; lag++) {
      sum += 2 * (1 - lag / (lags + 1.0)) * Kernels.dot(e, lag, e, 0, e.length - lag);
    }
    return sum / e.length;
  }
}
