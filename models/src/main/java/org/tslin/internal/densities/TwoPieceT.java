package org.tslin.internal.densities;

import org.apache.commons.math3.special.Gamma;
import org.tslin.internal.numerics.Kernels;

/**
 * A quick fit of the skewed t of Fernandez and Steel (1998): a t with a scale on each side of its
 * mode.
 */
final class TwoPieceT {
  /** The t ratio of the skewness under which the law cannot pay for its parameters. */
  private static final double SKEWED = 3;

  /** Where the mode is looked for, in mean absolute errors from 0. */
  private static final double[] MODES = {0.2, 0.4, 0.6, 0.8, 0.95, 1.1, 1.3};

  /** No side may be narrower than this share of the other, or a few values would set its scale. */
  private static final double NARROWEST = 0.1;

  private static final int[] FREEDOMS = {4, 12};

  private TwoPieceT() {}

  /**
   * Returns minus twice the log-likelihood of e / sqrt(h), or infinity where they are not plainly
   * skewed.
   */
  static double deviance(double[] e, double[] h, double variance, double floor) {
    int n = e.length;
    double[] z = new double[n];
    double limit = 3 * Math.sqrt(variance);
    double size = 0;
    double squares = 0;
    double cubes = 0;
    for (int t = 0; t < n; t++) {
      z[t] = e[t] / Math.sqrt(h[t]);
      double held = Math.max(-limit, Math.min(limit, z[t]));
      size += Math.abs(z[t]) / n;
      squares += held * held / n;
      cubes += held * held * held / n;
    }
    if (!(Math.abs(cubes) > SKEWED * Math.sqrt(6.0 / n * squares) * squares)) {
      return Double.POSITIVE_INFINITY;
    }
    Kernels.scale(z, Math.signum(cubes), n);
    double mode = mode(z, size);
    double least = Double.POSITIVE_INFINITY;
    for (int nu : FREEDOMS) {
      least = Math.min(least, about(z, mode, nu, size, floor));
    }
    return least;
  }

  /**
   * Under the two-piece Laplace law the mode has the least sum of the roots of each side's
   * distances.
   */
  private static double mode(double[] z, double size) {
    double sum = Kernels.sum(z, 0, z.length);
    double best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (double step : MODES) {
      double mode = -step * size;
      double below = 0;
      for (double value : z) {
        below += Math.max(0, mode - value);
      }
      double above = Math.max(0, sum - z.length * mode + below);
      double loss = Math.sqrt(Math.max(below, NARROWEST * NARROWEST * above)) + Math.sqrt(above);
      best = loss < least ? mode : best;
      least = Math.min(least, loss);
    }
    return best;
  }

  /**
   * EM steps: with weighted squares L and R on each side, the scales are in the ratio of their cube
   * roots.
   */
  private static double about(double[] z, double mode, int nu, double size, double floor) {
    int n = z.length;
    double left = size / 2;
    double right = 1.3 * size;
    double[] work = new double[n];
    for (int step = 0; step < 4; step++) {
      double below = 0;
      double above = 0;
      for (double value : z) {
        double square = (value - mode) * (value - mode);
        if (value < mode) {
          below += square / (nu + square / (left * left));
        } else {
          above += square / (nu + square / (right * right));
        }
      }
      double ratio = Math.max(NARROWEST, Math.cbrt(below / Math.max(above, 1e-300)));
      right = Math.sqrt(Math.max(floor, (nu + 1) * (above + below / (ratio * ratio)) / n));
      left = Math.max(Math.sqrt(floor), ratio * right);
    }
    for (int t = 0; t < n; t++) {
      double u = (z[t] - mode) / (z[t] < mode ? left : right);
      work[t] = 1 + u * u / nu;
    }
    return n
            * (Math.log(nu * Math.PI)
                + 2
                    * (Math.log((left + right) / 2)
                        + Gamma.logGamma(nu / 2.0)
                        - Gamma.logGamma((nu + 1) / 2.0)))
        + (nu + 1) * Kernels.sumOfLogs(work, 0, n, 8);
  }
}
