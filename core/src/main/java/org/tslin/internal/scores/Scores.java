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
  private double[] bounds = new double[0];
  private double[] variances = new double[0];
  private double[][] products = new double[0][];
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
    bounds = Kernels.atLeast(bounds, penalties.length);
    variances = Kernels.atLeast(variances, penalties.length);
    if (products.length < penalties.length || products[0].length <= basis.order) {
      products = new double[Math.max(products.length, penalties.length)][basis.order + 1];
    }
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
          moving.shift(equations, basis);
        } else {
          moving.load(added, bench, equations, basis);
        }
        System.arraycopy(moving.products, 0, products[i], 0, basis.order + 1);
        left = moving.squares - equations.explained(moving.products);
        sum = moving.score;
      }
      variances[i] = left * basis.rss / rows;
      bounds[i] = left < 1e-10 * rows ? 0 : sum * sum / variances[i] - penalties[i];
    }
    // The guard only lowers a score, so terms are finished from the top until none can win.
    Best best = new Best(0, 1);
    for (int i = highest(penalties.length); bounds[i] > best.score; i = highest(penalties.length)) {
      bounds[i] = 0;
      terms.get(i).fill(bench, rows, g);
      if (equations == null) {
        basis.explained(g);
        basis.removeExplained(g, basis.order + 1);
      } else {
        equations.explained(products[i]);
        equations.remove(g);
      }
      Kernels.multiply(g, basis.residuals, g, rows);
      double score = guarded(rows, variances[i]) - penalties[i];
      best = score > best.score ? new Best(score, terms.get(i).other()) : best;
    }
    return best;
  }

  private int highest(int count) {
    int highest = 0;
    for (int i = 1; i < count; i++) {
      highest = bounds[i] > bounds[highest] ? i : highest;
    }
    return highest;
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
