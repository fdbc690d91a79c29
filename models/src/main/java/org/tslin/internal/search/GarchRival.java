package org.tslin.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.tslin.internal.densities.Deviance;
import org.tslin.internal.numerics.Kernels;

/**
 * A GARCH(1,1) or an EGARCH from a grid, against which events and variance profiles must hold their
 * own.
 *
 * @param gamma the EGARCH's weight on the sign, or 0 for a GARCH
 */
record GarchRival(double alpha, double persistence, double gamma, double charge)
    implements ErrorVariance {
  private static final double CHARGE = 1.2;
  private static final double[] ALPHAS = {0.04, 0.09, 0.17, 0.32, 0.55};
  private static final double[] PERSISTENCES = {0.4, 0.65, 0.88, 0.96, 0.99};
  private static final double[][] SIZE_AND_SIGN = {{0.15, 0.1}, {0.25, 0.3}, {0.3, 0.7}};

  static GarchRival best(double[] e) {
    double charge = CHARGE * Math.log(e.length);
    List<GarchRival> grid = new ArrayList<>();
    for (double persistence : PERSISTENCES) {
      for (double alpha : ALPHAS) {
        if (alpha < persistence) {
          grid.add(new GarchRival(alpha, persistence, 0, charge));
        }
      }
    }
    double level = level(e);
    double lean = 0;
    for (int t = 1; t < e.length; t++) {
      lean += Math.signum(e[t - 1]) * Math.min(e[t] * e[t], 9 * level);
    }
    for (double[] pair : SIZE_AND_SIGN) {
      for (double persistence : new double[] {0.8, 0.93}) {
        grid.add(new GarchRival(pair[0], persistence, Math.copySign(pair[1], lean), charge + 2));
      }
    }
    GarchRival best = grid.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (GarchRival rival : grid) {
      double score = Deviance.normal(e, rival.of(e, level)) + rival.charge;
      if (score < least) {
        least = score;
        best = rival;
      }
    }
    return best;
  }

  /** The mean square, with the largest values held down. */
  private static double level(double[] e) {
    double level = Kernels.dot(e, e, e.length) / e.length;
    for (int pass = 0; pass < 2; pass++) {
      double sum = 0;
      for (double error : e) {
        sum += Math.min(error * error, 12 * level);
      }
      level = sum / e.length;
    }
    return Math.max(level, 1e-30);
  }

  @Override
  public double[] of(double[] e) {
    return of(e, level(e));
  }

  private double[] of(double[] e, double level) {
    double[] h = new double[e.length];
    h[0] = level;
    if (gamma == 0) {
      for (int t = 1; t < h.length; t++) {
        h[t] =
            (1 - persistence) * level
                + alpha * e[t - 1] * e[t - 1]
                + (persistence - alpha) * h[t - 1];
      }
      return h;
    }
    // The log of the variance swings about a centre below that of the mean square.
    double spread = (0.36 * alpha * alpha + gamma * gamma) / (1 - persistence * persistence);
    double root = Math.sqrt(level * Math.exp(-spread / 2.5));
    double log = 0;
    double sd = root;
    for (int t = 0; t < h.length; t++) {
      h[t] = sd * sd;
      double z = Math.max(-5, Math.min(5, e[t] / sd));
      log =
          Math.max(-12, Math.min(12, persistence * log + alpha * (Math.abs(z) - 0.8) + gamma * z));
      sd = root * Math.exp(log / 2);
    }
    return h;
  }
}
