package org.tslin.internal.regimes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tslin.internal.numerics.Cholesky;
import org.tslin.internal.numerics.Kernels;

/** Weighted least squares for both regimes' coefficients, once the rows' shares are given. */
final class RegimeRegression {
  /** A column with less of its square left is a sum of those before it. */
  static final double COLLINEAR = 1e-10;

  private final int rows;
  private final int width;
  private final double[][] weighted;
  private final double[][] columns;
  private final double[][] factor;

  RegimeRegression(Lagged data, double[] weights) {
    rows = data.rows;
    width = data.order + 1;
    weighted = new double[width][rows];
    columns = new double[2 * width + 1][rows];
    factor = new double[columns.length][columns.length];
    for (int t = 0; t < rows; t++) {
      for (int j = 0; j < width; j++) {
        weighted[j][t] = weights[t] * data.regressor(j, t);
      }
      columns[2 * width][t] = weights[t] * data.response(t);
    }
  }

  /** Regresses at these shares in the high regime, and returns the sum of squares. */
  double solve(double[] shares) {
    for (int j = 0; j < width; j++) {
      Kernels.multiply(weighted[j], shares, columns[width + j], rows);
      System.arraycopy(weighted[j], 0, columns[j], 0, rows);
      Kernels.add(columns[j], -1, columns[width + j], rows);
    }
    Kernels.gram(columns, columns.length, rows, factor);
    Cholesky.factor(factor, columns.length, COLLINEAR);
    return factor[2 * width][2 * width] * factor[2 * width][2 * width];
  }

  /** Returns the low regime's coefficients, the high one's, and then these further values. */
  double[] point(double... further) {
    double[] point = Arrays.copyOf(factor[2 * width], 2 * width + further.length);
    Cholesky.solveUpper(factor, 2 * width, point);
    System.arraycopy(further, 0, point, 2 * width, further.length);
    return point;
  }

  /** Returns whether a coefficient of regime 0 or 1 was left at zero for want of variation. */
  boolean collinear(int regime) {
    return IntStream.range(regime * width, (regime + 1) * width).anyMatch(j -> factor[j][j] == 0);
  }
}
