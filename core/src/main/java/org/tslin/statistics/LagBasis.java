package org.tslin.statistics;

import java.util.Arrays;
import org.tslin.NotApplicableException;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.Workbench;

/**
 * A regression on an intercept and lags of a series, with the lags made orthonormal so that their
 * products stay well conditioned. Belongs to one thread.
 */
final class LagBasis {
  /** Column 0 is 1; the others have mean 0 and mean square 1, or are zero where collinear. */
  double[][] columns = new double[0][];

  /** The response less its projection on the columns. */
  double[] residuals = new double[0];

  int order;
  int rows;
  int rank;
  double rss;

  private record Key(int order, boolean onResiduals) {}

  /**
   * Regresses the series, or the fit's residuals, on lags of the standardised series. The rows are
   * the last that have all lags.
   */
  static LagBasis of(Workbench bench, int order, boolean onResiduals) {
    Key key = new Key(order, onResiduals);
    return bench.memo(
        key,
        LagBasis.class,
        () ->
            bench
                .workspace(key, LagBasis.class, LagBasis::new)
                .load(
                    bench.x(),
                    bench.length(),
                    order,
                    onResiduals ? bench.z() : bench.x(),
                    onResiduals ? bench.residualCount() : bench.length()));
  }

  private LagBasis load(double[] x, int n, int p, double[] response, int count) {
    order = p;
    rows = Math.min(n - p, count);
    if (rows < p + 3) {
      throw new NotApplicableException(
          "too few values for a regression on " + p + " lags; use fewer");
    }
    if (residuals.length < rows) {
      residuals = new double[n];
      columns = new double[p + 1][n];
      Arrays.fill(columns[0], 1);
    }
    rank = 1;
    for (int i = 1; i <= p; i++) {
      System.arraycopy(x, n - rows - i, columns[i], 0, rows);
      double squares = project(columns[i], i);
      boolean kept = squares > 1e-18 * rows;
      Kernels.scale(columns[i], kept ? Math.sqrt(rows / squares) : 0, rows);
      rank += kept ? 1 : 0;
    }
    System.arraycopy(response, count - rows, residuals, 0, rows);
    rss = project(residuals, p + 1);
    if (rss < 1e-18 * rows) {
      throw new NotApplicableException("the series is perfectly predictable from " + p + " lags");
    }
    return this;
  }

  /** Returns the sum of squares of a vector's projection on the columns. */
  double explained(double[] vector) {
    double sum = 0;
    for (double[] column : columns) {
      double product = Kernels.dot(vector, column, rows);
      sum += product * product;
    }
    return sum / rows;
  }

  /**
   * Removes the first columns from a vector by modified Gram-Schmidt, and returns the sum of
   * squares left.
   */
  double project(double[] vector, int count) {
    for (int j = 0; j < count; j++) {
      Kernels.add(vector, -Kernels.dot(vector, columns[j], rows) / rows, columns[j], rows);
    }
    return Kernels.dot(vector, vector, rows);
  }
}
