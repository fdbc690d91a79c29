package org.tslin.internal.numerics;

/** Linear recursions, in place. */
public final class Filters {
  private Filters() {}

  /**
   * y[t] += sum c[j] y[t - 1 - j] for t from {@code from} up to {@code to}; the values before are
   * the start.
   */
  public static void forward(double[] y, int from, int to, double[] c) {
    int order = c.length;
    if (order == 0) {
      return;
    }
    int t = from;
    if (order == 1) {
      // Four steps hang on one product of the last value, which cuts the chain of latencies.
      double c1 = c[0];
      double c2 = c1 * c1;
      double c3 = c2 * c1;
      double c4 = c2 * c2;
      double last = y[t - 1];
      for (; t < to - 3; t += 4) {
        double u0 = y[t];
        double u1 = y[t + 1] + c1 * u0;
        double u2 = y[t + 2] + c1 * u1;
        double u3 = y[t + 3] + c1 * u2;
        y[t] = u0 + c1 * last;
        y[t + 1] = u1 + c2 * last;
        y[t + 2] = u2 + c3 * last;
        last = u3 + c4 * last;
        y[t + 3] = last;
      }
    }
    double previous = y[t - 1];
    for (; t < to; t++) {
      double sum = y[t];
      for (int j = order - 1; j > 0; j--) {
        sum += c[j] * y[t - 1 - j];
      }
      previous = sum + c[0] * previous;
      y[t] = previous;
    }
  }

  /**
   * y[t] += sum c[j] y[t + 1 + j] for t from {@code to - 1} down to {@code from}: the adjoint of
   * {@link #forward}.
   */
  public static void backward(double[] y, int from, int to, double[] c) {
    int order = c.length;
    if (order == 0) {
      return;
    }
    int t = to - 1;
    if (order == 1) {
      double c1 = c[0];
      double c2 = c1 * c1;
      double c3 = c2 * c1;
      double c4 = c2 * c2;
      double last = y[to];
      for (; t >= from + 3; t -= 4) {
        double u0 = y[t];
        double u1 = y[t - 1] + c1 * u0;
        double u2 = y[t - 2] + c1 * u1;
        double u3 = y[t - 3] + c1 * u2;
        y[t] = u0 + c1 * last;
        y[t - 1] = u1 + c2 * last;
        y[t - 2] = u2 + c3 * last;
        last = u3 + c4 * last;
        y[t - 3] = last;
      }
    }
    for (; t >= from; t--) {
      double sum = y[t];
      for (int j = order - 1; j >= 0; j--) {
        sum += c[j] * y[t + 1 + j];
      }
      y[t] = sum;
    }
  }

  /**
   * out[at + t] = x[p + t] - intercept - sum ar[i] x[p + t - 1 - i], for the n - p values that have
   * p before them.
   */
  public static void residuals(
      double[] x, int n, double intercept, double[] ar, double[] out, int at) {
    int p = ar.length;
    System.arraycopy(x, p, out, at, n - p);
    for (int t = at; t < at + n - p; t++) {
      out[t] -= intercept;
    }
    // Two lags a pass halve the stores, and keep the order of the sum.
    for (int i = 0; i < p - 1; i += 2) {
      double near = ar[i];
      double far = ar[i + 1];
      int shift = p - 1 - i - at;
      for (int t = at; t < at + n - p; t++) {
        out[t] = out[t] - near * x[t + shift] - far * x[t + shift - 1];
      }
    }
    if (p % 2 == 1) {
      Kernels.add(out, at, -ar[p - 1], x, 0, n - p);
    }
  }
}
