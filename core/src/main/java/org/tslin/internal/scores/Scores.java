package org.tslin.internal.scores;

import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.Workbench;

/**
 * Squared score statistics (sum u)^2 / v, for u = term times response. The variance v is the usual
 * one, but at least two thirds of sum u^2: so changing variance cannot inflate a score much, and
 * little power is lost to a noisy divisor. Belongs to one thread.
 */
public final class Scores {
  /** Most dependence shows at the first lags, so a later one must do better by this times ln k. */
  public static final double PENALTY = 3;

  private static final double ROBUST_SHARE = 2.0 / 3;

  private double[] term = new double[0];

  public static Scores of(Workbench bench) {
    return bench.workspace(Scores.class, Scores.class, Scores::new);
  }

  /** Returns the array in which the next term is written. */
  public double[] buffer(int rows) {
    term = Kernels.atLeast(term, rows);
    return term;
  }

  /**
   * The score of a term after the basis' lags are projected out of it. A score that cannot exceed
   * {@code toBeat} is not finished.
   */
  public double added(MeanTerm added, Workbench bench, LagBasis basis, double toBeat) {
    int rows = basis.rows;
    double[] g = buffer(rows);
    added.fill(bench, rows, g);
    double left = Kernels.dot(g, g, rows) - basis.explained(g);
    if (left < 1e-10 * rows) {
      return 0;
    }
    double sum = Kernels.dot(g, basis.residuals, rows);
    double variance = left * basis.rss / rows;
    if (sum * sum <= toBeat * variance) {
      return 0;
    }
    basis.removeExplained(g, basis.order + 1);
    Kernels.multiply(g, basis.residuals, g, rows);
    return guarded(rows, variance);
  }

  /**
   * The score of the correlation of later[t] with earlier[offset + t - lag], for a centred later
   * series.
   */
  public double lagged(double[] later, double[] earlier, int offset, int n, int lag) {
    int rows = n - lag;
    term = Kernels.atLeast(term, n);
    Kernels.multiply(earlier, offset, later, lag, term, rows);
    return guarded(
        rows,
        Kernels.dot(earlier, offset, earlier, offset, rows) * Kernels.dot(later, later, n) / n);
  }

  private double guarded(int rows, double variance) {
    double sum = Kernels.sum(term, 0, rows);
    return sum * sum / Math.max(variance, ROBUST_SHARE * Kernels.dot(term, term, rows));
  }
}
