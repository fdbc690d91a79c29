package org.tslin.bootstrap;

import java.util.ArrayList;
import java.util.List;
import org.tslin.internal.numerics.Kernels;

/**
 * The Cholesky factor L of a banded Toeplitz matrix. Its rows converge, so only those that differ
 * are kept. Immutable.
 */
final class BandedFactor {
  /** Entry d of row t is L[t][t - d]. */
  private final List<double[]> rows = new ArrayList<>();

  /** Factors the n-square matrix with these autocovariances, which must be positive definite. */
  BandedFactor(double[] gamma, int n) {
    int band = gamma.length - 1;
    int unchanged = 0;
    for (int t = 0; t < n && unchanged <= band; t++) {
      int reach = Math.min(t, band);
      double[] row = new double[band + 1];
      for (int d = reach; d > 0; d--) {
        double[] above = rows.get(t - d);
        row[d] = (gamma[d] - Kernels.dot(row, d + 1, above, 1, reach - d)) / above[0];
      }
      row[0] = Math.sqrt(gamma[0] - Kernels.dot(row, 1, row, 1, reach));
      unchanged = t > band && Math.abs(row[0] - rows.get(t - 1)[0]) < 1e-15 ? unchanged + 1 : 0;
      rows.add(row);
    }
  }

  /** Overwrites x with L^-1 x. */
  void solve(double[] x) {
    for (int t = 0; t < x.length; t++) {
      x[t] = (x[t] - past(x, t)) / row(t)[0];
    }
  }

  /** Overwrites x with L x. */
  void multiply(double[] x) {
    for (int t = x.length - 1; t >= 0; t--) {
      x[t] = row(t)[0] * x[t] + past(x, t);
    }
  }

  private double past(double[] x, int t) {
    double[] row = row(t);
    double sum = 0;
    for (int d = Math.min(t, row.length - 1); d > 0; d--) {
      sum += row[d] * x[t - d];
    }
    return sum;
  }

  private double[] row(int t) {
    return rows.get(Math.min(t, rows.size() - 1));
  }
}
