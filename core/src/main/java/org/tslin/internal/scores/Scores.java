package org.tslin.internal.scores;

import java.util.List;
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
  private final TermProducts moving = new TermProducts();

  public static Scores of(Workbench bench) {
    return bench.workspace(Scores.class, Scores.class, Scores::new);
  }

  /** Returns the array in which the next term is written. */
  public double[] buffer(int rows) {
    term = Kernels.atLeast(term, rows);
    return term;
  }

  /** The best of some terms, by its score less its penalty; 0 at lag 1 if none is positive. */
  public record Best(double score, int lag) {}

  /**
   * Scores each term after the basis' lags are projected out of it. They should be {@link
   * MeanTerm#chained}.
   */
  public Best best(List<MeanTerm> terms, double[] penalties, Workbench bench, LagBasis basis) {
    LagEquations equations = basis.equations;
    int rows = basis.rows;
    double[] g = buffer(rows);
    Best best = new Best(0, 1);
    for (int i = 0; i < penalties.length; i++) {
      MeanTerm added = terms.get(i);
      double left;
      double sum;
      if (equations == null) {
        added.fill(bench, rows, g);
        left = Kernels.dot(g, g, rows) - basis.explained(g);
        sum = Kernels.dot(g, basis.residuals, rows);
      } else {
        if (i > 0 && added.follows(terms.get(i - 1))) {
          moving.shift(equations);
        } else {
          moving.load(added, bench, equations, basis);
        }
        left = moving.squares - equations.explained(moving.products);
        sum = Kernels.dot(moving.values, moving.from, basis.residuals, 0, rows);
      }
      double variance = left * basis.rss / rows;
      // The guard only lowers a score, so one that cannot win is not finished.
      if (left < 1e-10 * rows || sum * sum <= (best.score + penalties[i]) * variance) {
        continue;
      }
      if (equations == null) {
        basis.removeExplained(g, basis.order + 1);
      } else {
        System.arraycopy(moving.values, moving.from, g, 0, rows);
        equations.remove(g);
      }
      Kernels.multiply(g, basis.residuals, g, rows);
      double score = guarded(rows, variance) - penalties[i];
      best = score > best.score ? new Best(score, added.other()) : best;
    }
    return best;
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
