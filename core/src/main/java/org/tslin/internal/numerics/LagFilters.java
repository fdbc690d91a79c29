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
    recur(y, from, to - from, 1, c, stride);
  }

  public static void invertBackwards(double[] y, int from, int to, double[] c, int stride) {
    recur(y, to - 1, to - from, -1, c, stride);
  }

  /** Runs over so many values from the first, in a direction of 1 or -1. */
  private static void recur(
      double[] y, int first, int count, int direction, double[] c, int stride) {
    if (stride == 1 && (c.length == 1 || c.length == 2) && count > 0) {
      // The last values stay in registers, which shortens the wait of each step.
      double near = c[0];
      double far = c.length == 2 ? c[1] : 0;
      double last = y[first];
      double before = 0;
      for (int i = 1, t = first + direction; i < count; i++, t += direction) {
        double sum = y[t] + near * last;
        sum = far == 0 ? sum : sum + far * before;
        y[t] = sum;
        before = last;
        last = sum;
      }
      return;
    }
    int[] lags = usedLags(c);
    for (int i = stride; i < count && lags.length > 0; i++) {
      int t = first + direction * i;
      double sum = y[t];
      for (int j = 0; j < lags.length && lags[j] * stride <= i; j++) {
        sum += c[lags[j] - 1] * y[t - direction * lags[j] * stride];
      }
      y[t] = sum;
    }
  }
}
