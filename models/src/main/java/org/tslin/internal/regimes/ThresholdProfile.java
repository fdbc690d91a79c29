package org.tslin.internal.regimes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tslin.InputException;
import org.tslin.internal.numerics.Cholesky;
import org.tslin.internal.numerics.Sorter;
import org.tslin.internal.numerics.Ties;

/**
 * The sum of squares of two autoregressions at every observed threshold that leaves 15% of the rows
 * on each side. One pass of running sums gives it for every order up to the highest.
 */
final class ThresholdProfile {
  private static final double TRIM = 0.15;

  /** Standardised values this close are equal but for rounding. */
  private static final double TIE = 1e-9;

  /** -2 ln(1 - sqrt(0.95)), the 95% point of the likelihood ratio's law (Hansen 2000). */
  private static final double CRITICAL = -2 * Math.log(1 - Math.sqrt(0.95));

  final int count;

  /** In ascending order; one more follows the last, the next value observed. */
  final double[] thresholds;

  /** By order, then by threshold. */
  private final double[][] squares;

  private final Lagged data;

  /** Each row is multiplied by its weight, which is 1 / sqrt(h_t). */
  ThresholdProfile(Lagged data, double[] weights) {
    this.data = data;
    int rows = data.rows;
    int size = data.order + 2;
    double[] delayed = new double[rows];
    Arrays.setAll(delayed, data::delayed);
    int[] sorted = new Sorter().order(delayed, rows);
    int fewest = Math.max((int) Math.ceil(TRIM * rows), size);
    thresholds = new double[rows];
    squares = new double[data.order + 1][rows];
    int[] sizes = new int[rows];
    int found = 0;
    for (int below = fewest; below <= rows - fewest; below++) {
      if (delayed[sorted[below]] - delayed[sorted[below - 1]] > TIE) {
        sizes[found] = below;
        thresholds[found++] = delayed[sorted[below - 1]];
        thresholds[found] = delayed[sorted[below]];
      }
    }
    count = found;
    if (count == 0) {
      throw new InputException(
          "no threshold leaves 15 percent of the rows in each regime, as too many values are equal;"
              + " use a model without regimes");
    }
    double[] row = new double[size];
    double[][] factor = new double[size][size];
    double[][] low = new double[size][size];
    for (int i = 0, next = 0; i < count; i++) {
      for (; next < sizes[i]; next++) {
        addRow(sorted[next], weights, row, low);
      }
      addSquares(low, factor, i);
    }
    double[][] high = new double[size][size];
    for (int i = count - 1, next = rows - 1; i >= 0; i--) {
      for (; next >= sizes[i]; next--) {
        addRow(sorted[next], weights, row, high);
      }
      addSquares(high, factor, i);
    }
  }

  private void addRow(int t, double[] weights, double[] row, double[][] sums) {
    for (int i = 0; i < row.length; i++) {
      row[i] = weights[t] * (i <= data.order ? data.regressor(i, t) : data.response(t));
      for (int j = 0; j <= i; j++) {
        sums[i][j] += row[i] * row[j];
      }
    }
  }

  /** The factor's last row holds what each further lag explains. */
  private void addSquares(double[][] sums, double[][] factor, int at) {
    int last = sums.length - 1;
    for (int i = 0; i <= last; i++) {
      System.arraycopy(sums[i], 0, factor[i], 0, i + 1);
    }
    Cholesky.factor(factor, last + 1, RegimeRegression.COLLINEAR);
    double left = sums[last][last];
    for (int order = 0; order < last; order++) {
      left -= factor[last][order] * factor[last][order];
      squares[order][at] += Math.max(0, left);
    }
  }

  double least(int order) {
    return Arrays.stream(squares[order], 0, count).min().orElseThrow();
  }

  /** Returns the indices of at most so many thresholds, the best first; of equals, the lowest. */
  int[] best(int most) {
    double[] left = Arrays.copyOf(squares[data.order], count);
    int[] best = new int[Math.min(most, count)];
    for (int k = 0; k < best.length; k++) {
      for (int i = 1; i < count; i++) {
        best[k] = left[i] < Ties.floor(left[best[k]]) ? i : best[k];
      }
      left[best[k]] = Double.MAX_VALUE;
    }
    return best;
  }

  double lowest() {
    return thresholds[0];
  }

  double highest() {
    return thresholds[count - 1];
  }

  /**
   * Returns the hull of the thresholds at which N (S - S_estimate) / S_estimate stays below its 95%
   * point. S is constant up to the next observed value, so the interval ends there.
   */
  double[] interval(double estimate) {
    double[] own = squares[data.order];
    double limit =
        own[Arrays.binarySearch(thresholds, 0, count, estimate)] * (1 + CRITICAL / data.rows);
    int[] inside = IntStream.range(0, count).filter(i -> own[i] <= limit).toArray();
    return new double[] {thresholds[inside[0]], thresholds[inside[inside.length - 1] + 1]};
  }
}
