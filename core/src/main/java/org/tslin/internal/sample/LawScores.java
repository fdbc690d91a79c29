package org.tslin.internal.sample;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.numerics.Kernels;

/**
 * The score of a likelihood is a g_0 + b g_1 for the parameters of the mean and the variance, and
 * g_2, g_3 for those of the law. This holds the g and their moments over the residuals.
 */
public final class LawScores {
  /** s = sd(z^2). */
  public final double s;

  /** c = corr(z, z^2). */
  public final double c;

  /** Row i: how standardised z^(i+1) falls with a and with b. */
  public final double[][] shifts;

  /** Row i: its covariance with g_0 and with g_1. */
  public final double[][] gains;

  /** Minus the expected derivatives of the g, and their second moments. */
  final double[][] hessian;

  final double[][] variance;
  private final double[] z;
  private final int n;
  private final double @Nullable [][] g;

  /** Takes null for the Gaussian scores z and (z^2 - 1) / 2, which keep z standardised. */
  public LawScores(double[] z, int n, double @Nullable [][] g, double[][] hessian) {
    this.z = z;
    this.n = n;
    this.g = g;
    this.hessian = hessian;
    double m1 = Kernels.sum(z, 0, n) / n;
    double m2 = Kernels.dot(z, z, n) / n;
    double sd = Math.sqrt(m2 - m1 * m1);
    double cross = 0;
    double squares = 0;
    for (int t = 0; t < n; t++) {
      double excess = z[t] * z[t] - m2;
      cross += z[t] * excess;
      squares += excess * excess;
    }
    s = Math.sqrt(squares / n);
    c = s == 0 ? 0 : cross / n / s / sd;
    if (g == null) {
      shifts = new double[][] {{1, 0}, {0, 1 / s}};
      gains = new double[][] {{1, s * c / 2}, {c, s / 2}};
      variance = new double[][] {{1, s * c / 2}, {s * c / 2, s * s / 4}};
      return;
    }
    shifts = new double[][] {{1 / sd, m1 / 2 / sd}, {2 * m1 / s, m2 / s}};
    gains = new double[2][2];
    for (int t = 0; t < n; t++) {
      for (int j = 0; j < 2; j++) {
        gains[0][j] += (z[t] - m1) / sd * g[j][t] / n;
        gains[1][j] += (z[t] * z[t] - m2) / s * g[j][t] / n;
      }
    }
    variance = Kernels.moments(g, g.length, n);
  }

  public static LawScores normal(double[] z, int n) {
    return new LawScores(z, n, null, new double[][] {{1, 0}, {0, 0.5}});
  }

  double[][] columns() {
    return g != null
        ? g
        : new double[][] {
          z, IntStream.range(0, n).mapToDouble(t -> (z[t] * z[t] - 1) / 2).toArray()
        };
  }
}
