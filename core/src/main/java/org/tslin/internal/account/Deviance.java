package org.tslin.internal.account;

import org.apache.commons.math3.special.Gamma;
import org.tslin.internal.numerics.Kernels;

/** Minus twice the log-likelihood of errors with known relative variances. */
final class Deviance {
  private static final double[] FREEDOMS = {4, 8};

  /** Under it no t law pays for its parameter. */
  private static final double KURTOSIS = 3.4;

  private Deviance() {}

  static double normal(double[] e, double[] h) {
    int n = e.length;
    double sum = 0;
    for (int t = 0; t < n; t++) {
      sum += e[t] * e[t] / h[t];
    }
    return n * (Math.log(2 * Math.PI * Math.max(sum / n, 1e-300)) + 1)
        + Kernels.sumOfLogs(h, 0, n, 8);
  }

  /** Returns the least over the normal law and the t laws, which are charged ln N. */
  static double of(double[] e, double[] h) {
    int n = e.length;
    double[] squares = new double[n];
    for (int t = 0; t < n; t++) {
      squares[t] = e[t] * e[t] / h[t];
    }
    double variance = Math.max(Kernels.sum(squares, 0, n) / n, 1e-300);
    double logs = Kernels.sumOfLogs(h, 0, n, 8);
    double least = n * (Math.log(2 * Math.PI * variance) + 1);
    if (Kernels.dot(squares, squares, n) > KURTOSIS * n * variance * variance) {
      double[] work = new double[n];
      for (double nu : FREEDOMS) {
        least = Math.min(least, student(squares, nu, variance, work) + Math.log(n));
      }
    }
    return least + logs;
  }

  private static double student(double[] squares, double nu, double variance, double[] work) {
    int n = squares.length;
    double scale = variance * (nu - 2) / nu;
    // Newton's method in the log of the scale, on (nu + 1) mean(s / (nu scale + s)) = 1.
    for (int step = 0; step < 8; step++) {
      for (int t = 0; t < n; t++) {
        work[t] = squares[t] / (nu * scale + squares[t]);
      }
      double sum = Kernels.sum(work, 0, n);
      double move = (sum - n / (nu + 1)) / Math.max(1e-9, sum - Kernels.dot(work, work, n));
      scale *= Math.exp(Math.max(-1.5, Math.min(1.5, move)));
      if (Math.abs(move) < 0.1) {
        break;
      }
    }
    for (int t = 0; t < n; t++) {
      work[t] = 1 + squares[t] / (nu * scale);
    }
    return n
            * (Math.log(nu * Math.PI * scale)
                + 2 * (Gamma.logGamma(nu / 2) - Gamma.logGamma((nu + 1) / 2)))
        + (nu + 1) * Kernels.sumOfLogs(work, 0, n, 8);
  }
}
