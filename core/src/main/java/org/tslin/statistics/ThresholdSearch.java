package org.tslin.statistics;

import org.tslin.NotApplicableException;
import org.tslin.internal.numerics.Cholesky;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Sorter;

/**
 * The largest F for letting the whole autoregression change where x_{t-d} crosses a threshold.
 * Belongs to one thread.
 */
final class ThresholdSearch {
  private static final double TRIM = 0.15;
  private final Sorter sorter = new Sorter();
  private double[] delayed = new double[0];

  /**
   * With S and g the sums of w w' and w e below the threshold, the gain is g' S^-1 g + g' (M I -
   * S)^-1 g. The first row's x_{t-d} is x[start].
   */
  double largestF(LagBasis basis, double[] x, int start) {
    int rows = basis.rows;
    int k = basis.order + 1;
    delayed = Kernels.atLeast(delayed, rows);
    System.arraycopy(x, start, delayed, 0, rows);
    int[] order = sorter.order(delayed, rows);
    int fewest = Math.max((int) Math.ceil(TRIM * rows), k + 1);
    double[][] below = new double[k + 1][k + 1];
    double[][] work = new double[k + 1][k + 1];
    double[] row = new double[k + 1];
    double best = -1;
    for (int count = 1; count <= rows - fewest; count++) {
      int t = order[count - 1];
      for (int i = 0; i <= k; i++) {
        row[i] = i < k ? basis.columns[i][t] : basis.residuals[t];
        for (int j = 0; j <= i; j++) {
          below[i][j] += row[i] * row[j];
        }
      }
      if (count >= fewest && delayed[order[count]] - delayed[t] > 1e-9) {
        best = Math.max(best, gain(below, 0, 1, work) + gain(below, rows, -1, work));
      }
    }
    if (best < 0) {
      throw new NotApplicableException(
          "no threshold leaves enough values in both regimes; lower the order");
    }
    return best / k / (Math.max(basis.rss - best, 1e-12 * basis.rss) / (rows - 2 * k));
  }

  private static double gain(double[][] below, double diagonal, double sign, double[][] work) {
    int k = below.length - 1;
    for (int i = 0; i <= k; i++) {
      for (int j = 0; j <= i; j++) {
        work[i][j] = sign * below[i][j];
      }
      work[i][i] += diagonal;
    }
    Cholesky.factor(work, k + 1, 1e-10);
    return Kernels.dot(work[k], work[k], k);
  }
}
