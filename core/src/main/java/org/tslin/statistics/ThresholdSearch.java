package org.tslin.statistics;

import java.util.Arrays;
import org.tslin.NotApplicableException;
import org.tslin.internal.numerics.Cholesky;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Sorter;
import org.tslin.internal.numerics.Ties;
import org.tslin.internal.scores.LagBasis;

/**
 * The largest F for letting the whole autoregression change where x_{t-d} crosses a threshold.
 * Belongs to one thread.
 */
final class ThresholdSearch {
  private static final double TRIM = 0.15;
  private final Sorter sorter = new Sorter();
  private double[] delayed = new double[0];

  /** The largest F, and the index in x of the last value that its lower regime takes. */
  record Split(double f, int index) {}

  /**
   * With S and g the sums of w w' and w e below the threshold, the gain is g' S^-1 g + g' (M I -
   * S)^-1 g. The first row's x_{t-d} is x[start].
   */
  Split largestF(LagBasis basis, double[] x, int start) {
    int rows = basis.rows;
    int k = basis.order + 1;
    delayed = Kernels.atLeast(delayed, rows);
    System.arraycopy(x, start, delayed, 0, rows);
    int[] order = sorter.order(delayed, rows);
    int fewest = Math.max((int) Math.ceil(TRIM * rows), k + 1);
    int width = basis.width;
    int size = width == k ? k + 1 : width + k + 1;
    double[][] below = new double[width + 1][width + 1];
    double[][] work = new double[size][size];
    double[] row = new double[width + 1];
    double best = -1;
    int at = 0;
    for (int count = 1; count <= rows - fewest; count++) {
      int t = order[count - 1];
      for (int i = 0; i <= width; i++) {
        row[i] = i < width ? basis.columns()[i][t] : basis.residuals[t];
        for (int j = 0; j <= i; j++) {
          below[i][j] += row[i] * row[j];
        }
      }
      if (count >= fewest && delayed[order[count]] - delayed[t] > 1e-9) {
        double gain =
            width == k
                ? gain(below, 0, 1, work) + gain(below, rows, -1, work)
                : partialGain(below, k, rows, work);
        at = Ties.floor(gain) > best ? t : at;
        best = Math.max(best, gain);
      }
    }
    if (best < 0 || rows <= width + k) {
      throw new NotApplicableException(
          "no threshold leaves enough values in both regimes; lower the order");
    }
    return new Split(
        best / k / (Math.max(basis.rss - best, 1e-12 * basis.rss) / (rows - width - k)),
        start + at);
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

  /**
   * The gain when only the first k columns change, as derivatives do not. It factors the products
   * of the basis, of those k columns below the threshold, and of e.
   */
  private static double partialGain(double[][] below, int k, int rows, double[][] work) {
    int width = below.length - 1;
    int last = width + k;
    for (double[] line : work) {
      Arrays.fill(line, 0);
    }
    for (int j = 0; j < width; j++) {
      work[j][j] = rows;
    }
    for (int i = 0; i < k; i++) {
      for (int j = 0; j < width; j++) {
        work[width + i][j] = below[Math.max(i, j)][Math.min(i, j)];
      }
      System.arraycopy(below[i], 0, work[width + i], width, i + 1);
      work[last][width + i] = below[width][i];
    }
    Cholesky.factor(work, last + 1, 1e-10);
    return Kernels.dot(work[last], work[last], last);
  }
}
