package org.tslin.statistics;

import org.tslin.internal.numerics.Kernels;

/**
 * Squared score statistics (sum u)^2 / v, for u = term times response. The variance v is the usual
 * one, but at least two thirds of sum u^2: so changing variance cannot inflate a score much, and
 * little power is lost to a noisy divisor. Belongs to one thread.
 */
final class Scores {
  private static final double ROBUST_SHARE = 2.0 / 3;

  private double[] term = new double[0];

  /**
   * The score of g(x_{t-lag}), or of x_{t-lag} x_{t-other}, after the basis' lags are projected out
   * of it. A score that cannot exceed {@code toBeat} is not finished.
   */
  double added(
      ScoreTest.Term kind, int lag, int other, LagBasis basis, double[] x, int n, double toBeat) {
    int rows = basis.rows;
    term = Kernels.atLeast(term, n);
    double[] g = term;
    System.arraycopy(x, n - rows - lag, g, 0, rows);
    switch (kind) {
      case QUADRATIC -> Kernels.multiply(g, g, g, rows);
      case EVEN -> absolute(g, rows);
      case ODD -> bounded(g, rows);
      default -> multiply(g, x, n - rows - other, rows);
    }
    double left = Kernels.dot(g, g, rows) - basis.explained(g);
    if (left < 1e-10 * rows) {
      return 0;
    }
    double sum = Kernels.dot(g, basis.residuals, rows);
    double variance = left * basis.rss / rows;
    if (sum * sum <= toBeat * variance) {
      return 0;
    }
    basis.project(g, basis.order + 1);
    return guarded(basis.residuals, 0, rows, variance);
  }

  /**
   * The score of the correlation of later[t] with earlier[offset + t - lag], for a centred later
   * series.
   */
  double lagged(double[] later, double[] earlier, int offset, int n, int lag) {
    int rows = n - lag;
    term = Kernels.atLeast(term, n);
    System.arraycopy(earlier, offset, term, 0, rows);
    return guarded(
        later, lag, rows, Kernels.dot(term, term, rows) * Kernels.dot(later, later, n) / n);
  }

  private double guarded(double[] response, int from, int rows, double variance) {
    multiply(term, response, from, rows);
    double sum = Kernels.sum(term, 0, rows);
    return sum * sum / Math.max(variance, ROBUST_SHARE * Kernels.dot(term, term, rows));
  }

  private static void absolute(double[] g, int rows) {
    for (int t = 0; t < rows; t++) {
      g[t] = Math.abs(g[t]);
    }
  }

  private static void bounded(double[] g, int rows) {
    for (int t = 0; t < rows; t++) {
      g[t] /= 1 + g[t] * g[t];
    }
  }

  private static void multiply(double[] g, double[] by, int from, int rows) {
    for (int t = 0; t < rows; t++) {
      g[t] *= by[from + t];
    }
  }
}
