package org.tslin.statistics;

import java.util.Arrays;
import org.tslin.internal.numerics.Parallel;
import org.tslin.internal.numerics.Sorter;

/**
 * Counts close pairs of points and of histories in linear memory, 64 pairs to a machine word.
 * Belongs to one thread.
 */
final class NeighbourCounts {
  private final Sorter sorter = new Sorter();

  /** The neighbours of point t have the ranks low[t] up to high[t]. */
  private int[] low = new int[0];

  private int[] high = new int[0];
  private int[] rank = new int[0];
  private long[] prefix = new long[0];
  private long[] rows = new long[0];
  private int n;

  void load(double[] z, int count, double radius) {
    n = count;
    if (low.length < n) {
      low = new int[n];
      high = new int[n];
      rank = new int[n];
      prefix = new long[n + 1];
      rows = new long[n];
    }
    int[] order = sorter.order(z, n);
    int from = 0;
    int to = 0;
    for (int r = 0; r < n; r++) {
      int t = order[r];
      while (z[t] - z[order[from]] > radius) {
        from++;
      }
      while (to < n && z[order[to]] - z[t] <= radius) {
        to++;
      }
      rank[t] = r;
      low[t] = from;
      high[t] = to;
    }
  }

  /** Returns how many others among the first {@code points} are close to point t. */
  int neighbours(int t, int points) {
    int count = high[t] - low[t] - 1;
    for (int late = points; late < n; late++) {
      count -= rank[late] >= low[t] && rank[late] < high[t] ? 1 : 0;
    }
    return count;
  }

  /** Returns the pairs i &lt; j whose next {@code dimension} values are all close. */
  long closeHistories(int dimension) {
    int points = n - dimension + 1;
    int width = Long.SIZE - dimension + 1;
    long total = 0;
    for (int first = 0; first < points; first += width) {
      Parallel.checkInterrupt();
      int last = Math.min(points, first + width);
      // Bit j of prefix[r] says that point first + j ranks below r, so a range of ranks is one
      // exclusive or.
      Arrays.fill(prefix, 0);
      for (int j = first; j < last + dimension - 1; j++) {
        prefix[rank[j] + 1] = 1L << (j - first);
      }
      for (int r = 0; r < n; r++) {
        prefix[r + 1] |= prefix[r];
      }
      for (int i = 0; i < last + dimension - 1; i++) {
        rows[i] = prefix[high[i]] ^ prefix[low[i]];
      }
      for (int i = 0; i < last; i++) {
        long close = i < first ? rows[i] : rows[i] & (-2L << (i - first));
        for (int d = 1; d < dimension; d++) {
          close &= rows[i + d] >>> d;
        }
        total += Long.bitCount(close);
      }
    }
    return total;
  }
}
