package org.tslin.internal.numerics;

import java.util.Arrays;

/**
 * The filter 1 - sum c_i B^(i stride), its inverse, and their adjoints, in place. Values outside
 * the range count as zero, and zero coefficients cost nothing.
 */
public final class LagFilters {
  private LagFilters() {}

  /** Returns the lags, counted from 1, whose coefficients are not zero. */
  public static int[] usedLags(double[] c) {
    int[] lags = new int[c.length];
    int count = 0;
    for (int i = 0; i < c.length; i++) {
      lags[count] = i + 1;
      count += c[i] == 0 ? 0 : 1;
    }
    return Arrays.copyOf(lags, count);
  }

  public static void apply(double[] y, int n, double[] c, int stride) {
    double[] x = c.length == 0 ? y : Arrays.copyOf(y, n);
    for (int lag : usedLags(c)) {
      Kernels.add(y, lag * stride, -c[lag - 1], x, 0, n - lag * stride);
    }
  }

  public static void applyBackwards(double[] y, int n, double[] c, int stride) {
    double[] x = c.length == 0 ? y : Arrays.copyOf(y, n);
    for (int lag : usedLags(c)) {
      Kernels.add(y, 0, -c[lag - 1], x, lag * stride, n - lag * stride);
    }
  }

  public static void invert(double[] y, int from, int to, double[] c, int stride) {
    int[] lags = usedLags(c);
    for (int t = from + stride; t < to && lags.length > 0; t++) {
      double sum = y[t];
      for (int i = 0; i < lags.length && t - lags[i] * stride >= from; i++) {
        sum += c[lags[i] - 1] * y[t - lags[i] * stride];
      }
      y[t] = sum;
    }
  }

  public static void invertBackwards(double[] y, int from, int to, double[] c, int stride) {
    int[] lags = usedLags(c);
    for (int t = to - 1 - stride; t >= from && lags.length > 0; t--) {
      double sum = y[t];
      for (int i = 0; i < lags.length && t + lags[i] * stride < to; i++) {
        sum += c[lags[i] - 1] * y[t + lags[i] * stride];
      }
      y[t] = sum;
    }
  }
}
