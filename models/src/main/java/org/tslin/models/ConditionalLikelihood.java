package org.tslin.models;

import java.util.Arrays;
import org.tslin.internal.numerics.Filters;
import org.tslin.internal.numerics.Kernels;

/**
 * Minus the mean Gaussian log-likelihood of an ARMA-GARCH, without its constant, given the first p
 * values. Earlier errors are zero; earlier e^2 and h equal the mean of e^2. A linear model's
 * variance is concentrated out. Belongs to one thread.
 */
final class ConditionalLikelihood {
  /** So many variances can be multiplied without overflow, and then share one logarithm. */
  private static final int FACTORS = 32;

  // Time t is at index pad + t of e, squares and h.
  double[] x = new double[0];
  double[] e = new double[0];
  double[] squares = new double[0];
  double[] h = new double[0];
  Orders orders = Orders.arma(0, 0);
  double[] theta = new double[0];
  int pad;
  int rows;
  double meanSquare;

  private double[] precision = new double[0];
  private double[] byVariance = new double[0];
  private double[] byError = new double[0];

  void load(double[] series, int n, Orders model) {
    x = series;
    orders = model;
    rows = n - model.p();
    pad = Math.max(1, Math.max(model.q(), Math.max(model.a(), model.b())));
    int size = n + 2 * pad;
    e = Kernels.atLeast(e, size);
    byError = Kernels.atLeast(byError, size);
    Arrays.fill(e, 0, pad, 0);
    Arrays.fill(byError, pad + rows, 2 * pad + rows, 0);
    if (model.garch()) {
      squares = Kernels.atLeast(squares, size);
      h = Kernels.atLeast(h, size);
      precision = Kernels.atLeast(precision, size);
      byVariance = Kernels.atLeast(byVariance, size);
      Arrays.fill(byVariance, pad + rows, 2 * pad + rows, 0);
    }
  }

  double value(double[] parameters) {
    theta = parameters;
    Filters.residuals(x, rows + orders.p(), theta[0], orders.ar(theta), e, pad);
    Filters.forward(e, pad, pad + rows, orders.inverseMa(theta));
    meanSquare = Kernels.dot(e, pad, e, pad, rows) / rows;
    if (!orders.garch()) {
      return (Math.log(meanSquare) + 1) / 2;
    }
    variances();
    return (sumOfLogs(h, pad, pad + rows) + Kernels.dot(squares, pad, precision, pad, rows))
        / (2 * rows);
  }

  private void variances() {
    int end = pad + rows;
    Kernels.multiply(e, e, squares, end);
    Arrays.fill(squares, 0, pad, meanSquare);
    Arrays.fill(h, 0, pad, meanSquare);
    Arrays.fill(h, pad, end, theta[orders.meanSize()]);
    for (int i = 1; i <= orders.a(); i++) {
      Kernels.add(h, pad, theta[orders.meanSize() + i], squares, pad - i, rows);
    }
    Filters.forward(h, pad, end, orders.beta(theta));
    invert(h, precision, end);
  }

  private static void invert(double[] from, double[] to, int end) {
    for (int t = 0; t < end; t++) {
      to[t] = 1 / from[t];
    }
  }

  private static double sumOfLogs(double[] values, int from, int to) {
    double sum = 0;
    int t = from;
    for (; t <= to - FACTORS; t += FACTORS) {
      double even = 1;
      double odd = 1;
      for (int i = 0; i < FACTORS; i += 2) {
        even *= values[t + i];
        odd *= values[t + i + 1];
      }
      sum += Math.log(even * odd);
    }
    double rest = 1;
    for (; t < to; t++) {
      rest *= values[t];
    }
    return sum + Math.log(rest);
  }

  /**
   * Returns the gradient at the last theta. Running the recursions backwards gives all of it for
   * the price of one pass.
   */
  double[] gradient() {
    double[] gradient = new double[theta.length];
    if (orders.garch()) {
      varianceGradient(gradient);
    } else {
      System.arraycopy(e, pad, byError, pad, rows);
    }
    Filters.backward(byError, pad, pad + rows, orders.inverseMa(theta));
    int p = orders.p();
    gradient[0] = -Kernels.sum(byError, pad, pad + rows);
    for (int i = 1; i <= p; i++) {
      gradient[i] = -Kernels.dot(byError, pad, x, p - i, rows);
    }
    for (int j = 1; j <= orders.q(); j++) {
      gradient[p + j] = -Kernels.dot(byError, pad, e, pad - j, rows);
    }
    Kernels.scale(gradient, orders.garch() ? 1.0 / rows : 1 / (rows * meanSquare), gradient.length);
    return gradient;
  }

  /**
   * Leaves d(sum ln h + e^2 / h) / d h_t in byVariance, and half its derivative by e_t in byError.
   */
  private void varianceGradient(double[] gradient) {
    int end = pad + rows;
    int first = orders.meanSize();
    directEffect(squares, precision, byVariance, end);
    Filters.backward(byVariance, pad, end, orders.beta(theta));
    gradient[first] = Kernels.sum(byVariance, pad, end) / 2;
    double byStart = 0;
    for (int k = 1; k <= orders.a() + orders.b(); k++) {
      int lag = k <= orders.a() ? k : k - orders.a();
      gradient[first + k] =
          Kernels.dot(byVariance, pad, k <= orders.a() ? squares : h, pad - lag, rows) / 2;
      byStart += theta[first + k] * Kernels.sum(byVariance, pad, pad + lag);
    }
    Arrays.fill(byError, pad, end, byStart / rows);
    for (int i = 1; i <= orders.a(); i++) {
      Kernels.add(byError, pad, theta[first + i], byVariance, pad + i, rows);
    }
    throughSquares(e, precision, byError, end);
  }

  private static void directEffect(double[] squares, double[] precision, double[] out, int end) {
    for (int t = 0; t < end; t++) {
      out[t] = (1 - squares[t] * precision[t]) * precision[t];
    }
  }

  private static void throughSquares(double[] e, double[] precision, double[] out, int end) {
    for (int t = 0; t < end; t++) {
      out[t] = (out[t] + precision[t]) * e[t];
    }
  }

  /** Writes 1 / sqrt(h_t) at the last theta, from index 0. */
  void inverseVolatility(double[] out) {
    if (!orders.garch()) {
      Arrays.fill(out, 0, rows, 1 / Math.sqrt(meanSquare));
      return;
    }
    System.arraycopy(precision, pad, out, 0, rows);
    for (int t = 0; t < rows; t++) {
      out[t] = Math.sqrt(out[t]);
    }
  }
}
