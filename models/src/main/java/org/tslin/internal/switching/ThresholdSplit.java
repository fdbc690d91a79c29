package org.tslin.internal.switching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.tslin.InputException;
import org.tslin.Warning;
import org.tslin.internal.numerics.Cholesky;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Sorter;
import org.tslin.internal.numerics.Standardised;

/**
 * The thresholds with the highest normal likelihood. Sums of products up to each cut give any
 * regime's regression at once.
 */
final class ThresholdSplit {
  private static final int MOST_CUTS = 1000;

  /** Two thresholds are first sought among so many cuts, and then each alone among all. */
  private static final int COARSE = 30;

  /** The least share of the rows in a regime, of two and of three. */
  private static final double[] LEAST = {0.15, 0.1};

  /** No variance may fall below this share of the whole sum of squares' mean. */
  private static final double FLOOR = 1e-4;

  private final Standardised series;
  private final List<Integer> orders;
  private final boolean ownVariances;
  private final int rows;
  private final int top;
  private final int fewest;

  /**
   * For each cut: the rows up to it, their largest selector, and the products of 1, the lags and
   * the value.
   */
  private final List<Integer> counts = new ArrayList<>(List.of(0));

  private final List<Double> ends = new ArrayList<>(List.of(Double.NaN));
  private final List<double[][]> sums = new ArrayList<>();

  /** The cuts that bound the regimes, with the first and the last. */
  private int[] best = new int[0];

  private double least = Double.POSITIVE_INFINITY;

  ThresholdSplit(double[] u, double[] selector, List<Integer> orders, boolean ownVariances) {
    this.orders = orders;
    this.ownVariances = ownVariances;
    series = new Standardised().load(u);
    rows = selector.length;
    top = Collections.max(orders);
    fewest = Math.max(top + 3, (int) Math.ceil(LEAST[orders.size() - 2] * rows));
    accumulate(selector);
    int last = sums.size() - 1;
    int stride = orders.size() == 2 ? 1 : Math.max(1, last / COARSE);
    for (int a = stride; a < last; a += stride) {
      for (int b = orders.size() == 2 ? last : a + stride; b <= last; b += stride) {
        offer(orders.size() == 2 ? new int[] {0, a, last} : new int[] {0, a, b, last});
      }
    }
    if (best.length == 0) {
      throw new InputException(
          "the values that decide the regime are too few or too alike to fill "
              + orders.size()
              + " regimes");
    }
    for (int turn = 0; turn < 4 && stride > 1; turn++) {
      int[] start = best;
      int moved = 1 + turn % 2;
      for (int cut = Math.max(1, start[moved] - stride);
          cut < Math.min(last, start[moved] + stride);
          cut++) {
        int[] other = start.clone();
        other[moved] = cut;
        offer(other);
      }
    }
  }

  private void accumulate(double[] selector) {
    int[] order = new Sorter().order(selector, rows);
    double[][] sum = Kernels.square(top + 2);
    sums.add(Kernels.square(top + 2));
    double[] row = new double[top + 2];
    for (int i = 0; i < rows; i++) {
      int t = order[i] + series.length - rows;
      Arrays.setAll(row, j -> j == 0 ? 1 : series.values[j > top ? t : t - j]);
      for (int j = 0; j < row.length; j++) {
        Kernels.add(sum[j], row[j], row, j + 1);
      }
      // Differences of rounded values tie only to within the last bits.
      if (i == rows - 1
          || (selector[order[i + 1]] - selector[order[i]] > 1e-9 * Math.abs(selector[order[i]])
              && i + 1 - counts.get(counts.size() - 1) > rows / MOST_CUTS)) {
        counts.add(i + 1);
        ends.add(selector[order[i]]);
        sums.add(Arrays.stream(sum).map(double[]::clone).toArray(double[][]::new));
      }
    }
  }

  private int count(int[] cuts, int regime) {
    return counts.get(cuts[regime + 1]) - counts.get(cuts[regime]);
  }

  private double[][] factor(int[] cuts, int regime) {
    int size = orders.get(regime) + 2;
    double[][] from = sums.get(cuts[regime]);
    double[][] to = sums.get(cuts[regime + 1]);
    double[][] factor = Kernels.square(size);
    for (int i = 0; i < size; i++) {
      int row = i == size - 1 ? top + 1 : i;
      for (int j = 0; j <= i; j++) {
        int column = j == i ? row : j;
        factor[i][j] = to[row][column] - from[row][column];
      }
    }
    Cholesky.factor(factor, size, 1e-10);
    return factor;
  }

  private double squares(int[] cuts, int regime) {
    int last = orders.get(regime) + 1;
    return Math.max(
        FLOOR * FLOOR * count(cuts, regime), Math.pow(factor(cuts, regime)[last][last], 2));
  }

  private void offer(int[] cuts) {
    double loss = 0;
    for (int s = 0; s < orders.size(); s++) {
      if (count(cuts, s) < fewest) {
        return;
      }
    }
    for (int s = 0; s < orders.size(); s++) {
      loss +=
          ownVariances
              ? count(cuts, s) * Math.log(squares(cuts, s) / count(cuts, s))
              : squares(cuts, s);
    }
    if (loss < least) {
      least = loss;
      best = cuts;
    }
  }

  /** Returns the intercept and the slopes in the data's units. */
  double[] coefficients(int regime) {
    int size = orders.get(regime) + 1;
    double[][] factor = factor(best, regime);
    double[] own = Arrays.copyOf(factor[size], size);
    Cholesky.solveUpper(factor, size, own);
    own[0] = series.unit * own[0] + series.level * (1 - Kernels.sum(own, 1, size));
    return own;
  }

  /** Returns the largest selector below a regime. */
  double threshold(int regime) {
    return ends.get(best[regime]);
  }

  double variance(int regime) {
    return series.unit
        * series.unit
        * (ownVariances ? squares(best, regime) / count(best, regime) : least / rows);
  }

  boolean degenerate() {
    return IntStream.range(0, orders.size())
        .anyMatch(
            s ->
                variance(s)
                    < FLOOR
                        * IntStream.range(0, orders.size())
                            .mapToDouble(this::variance)
                            .max()
                            .orElseThrow());
  }

  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (degenerate()) {
      warnings.add(
          Warning.of(
              "variance-on-floor",
              "a regime is fitted almost exactly, so the likelihood is not a true maximum; look for"
                  + " repeated values"));
    }
    if (IntStream.range(0, orders.size()).anyMatch(s -> count(best, s) <= fewest)) {
      warnings.add(
          Warning.of(
              "threshold-at-edge",
              "a regime has the fewest rows that are allowed; a better threshold may lie beyond, or"
                  + " there may be a regime less"));
    }
    return warnings;
  }
}
