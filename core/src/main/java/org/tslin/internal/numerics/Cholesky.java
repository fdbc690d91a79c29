package org.tslin.internal.numerics;

/** A Cholesky factor in place that skips collinear columns, which EJML's accepts. */
public final class Cholesky {
  private Cholesky() {}

  /**
   * Overwrites the lower triangle of the leading k-square with its factor. A column with less than
   * {@code tolerance} of its square left becomes zero. If the last row is a response, its entries
   * are then the response's projections.
   */
  public static void factor(double[][] a, int k, double tolerance) {
    for (int i = 0; i < k; i++) {
      double[] row = a[i];
      for (int j = 0; j < i; j++) {
        row[j] = a[j][j] == 0 ? 0 : reduce(row[j], row, a[j], j) / a[j][j];
      }
      double left = reduce(row[i], row, row, i);
      row[i] = left > tolerance * row[i] && left > 0 ? Math.sqrt(left) : 0;
    }
  }

  /** Solves L x = b in place; skipped columns get zero. */
  public static void solveLower(double[][] factor, int k, double[] b) {
    for (int i = 0; i < k; i++) {
      b[i] = factor[i][i] == 0 ? 0 : reduce(b[i], factor[i], b, i) / factor[i][i];
    }
  }

  /** Solves L' x = b in place; skipped columns get zero. */
  public static void solveUpper(double[][] factor, int k, double[] b) {
    for (int i = k - 1; i >= 0; i--) {
      double sum = b[i];
      for (int j = i + 1; j < k; j++) {
        sum -= factor[j][i] * b[j];
      }
      b[i] = factor[i][i] == 0 ? 0 : sum / factor[i][i];
    }
  }

  private static double reduce(double start, double[] a, double[] b, int n) {
    double sum = start;
    for (int i = 0; i < n; i++) {
      sum -= a[i] * b[i];
    }
    return sum;
  }
}
