package org.tslin.internal.dependence;

import java.util.Arrays;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Sorter;

/**
 * Squared distance correlations of a series with its lags, each in n log n (Huo and Szekely 2016).
 * Belongs to one thread.
 */
public final class DistanceCovariance {
  private final Sorter sorter = new Sorter();
  private int[] order = new int[0];
  private int[] rank = new int[0];
  private double[] later = new double[0];
  private double[] earlier = new double[0];

  /** A Fenwick tree over the ranks, with four sums at each node: of 1, x, y and x y. */
  private double[] tree = new double[0];

  /** Returns them at index 1..lags. */
  public double[] of(double[] z, int n, int lags) {
    order = sorter.order(z, n);
    if (rank.length < n) {
      rank = new int[n];
      later = new double[n];
      earlier = new double[n];
      tree = new double[4 * n + 4];
    }
    for (int i = 0; i < n; i++) {
      rank[order[i]] = i + 1;
    }
    double[] squares = new double[lags + 1];
    for (int lag = 1; lag <= lags; lag++) {
      int m = n - lag;
      double variances = rowSums(z, n, lag, m, later) * rowSums(z, n, 0, m, earlier);
      double covariance = centred(products(z, n, lag), later, earlier, m);
      squares[lag] = variances > 0 ? covariance / Math.sqrt(variances) : 0;
    }
    return squares;
  }

  /**
   * Returns the mean product of two doubly centred matrices, from the sum of their plain products
   * and their row sums.
   */
  private static double centred(double products, double[] a, double[] b, int m) {
    return (products
            - 2 * Kernels.dot(a, b, m) / m
            + Kernels.sum(a, 0, m) * Kernels.sum(b, 0, m) / m / m)
        / m
        / m;
  }

  /**
   * Writes each value's summed distance from the m values, and returns their squared distance
   * variance.
   */
  private double rowSums(double[] z, int n, int from, int m, double[] sums) {
    double total = Kernels.sum(z, from, from + m);
    double below = 0;
    for (int i = 0, count = 0; i < n; i++) {
      int t = order[i];
      if (t >= from && t < from + m) {
        sums[t - from] = (2 * count++ - m) * z[t] + total - 2 * below;
        below += z[t];
      }
    }
    return centred(2 * (m * Kernels.dot(z, from, z, from, m) - total * total), sums, sums, m);
  }

  /** Returns the sum over all s and t of |x_s - x_t| |y_s - y_t|, where y is x at the lag. */
  private double products(double[] z, int n, int lag) {
    Arrays.fill(tree, 0);
    double concordant = 0;
    for (int i = 0; i < n; i++) {
      int t = order[i];
      if (t < lag) {
        continue;
      }
      double x = z[t];
      double y = z[t - lag];
      for (int node = rank[t - lag]; node > 0; node &= node - 1) {
        concordant +=
            tree[4 * node] * x * y
                - tree[4 * node + 1] * y
                - tree[4 * node + 2] * x
                + tree[4 * node + 3];
      }
      for (int node = rank[t - lag]; node <= n; node += node & -node) {
        tree[4 * node]++;
        tree[4 * node + 1] += x;
        tree[4 * node + 2] += y;
        tree[4 * node + 3] += x * y;
      }
    }
    // The signed products add up to the concordant pairs less the others.
    int m = n - lag;
    return 2
        * (2 * concordant
            - m * Kernels.dot(z, lag, z, 0, m)
            + Kernels.sum(z, lag, n) * Kernels.sum(z, 0, m));
  }
}
