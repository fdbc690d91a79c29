package org.tslin.internal.scores;

import java.util.Arrays;
import org.tslin.internal.numerics.Cholesky;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LaggedProducts;

/**
 * The normal equations of a regression on an intercept and lags. Moving two columns one lag back
 * adds a row at the start and drops one at the end, so most products follow from others without a
 * pass over the rows. Belongs to one thread.
 */
final class LagEquations {
  /** With less of a lag's square left, the equations would lose more than five digits. */
  private static final double LEAST_LEFT = 1e-4;

  private double[] x = new double[0];
  private int n;
  private int rows;
  private int order;
  private double[][] factor = new double[0][];

  /** The inverse of the Cholesky factor, whose rows do not wait for each other. */
  private double[][] inverse = new double[0][];

  private double[] products = new double[0];
  private double[] coordinates = new double[0];
  private double[] padded = new double[0];

  /** Takes the last rows of x, and returns whether the equations are well conditioned. */
  boolean factor(double[] series, int length, int lags, int count) {
    x = series;
    n = length;
    order = lags;
    rows = count;
    if (factor.length != order + 1) {
      factor = Kernels.square(order + 1);
      inverse = new double[order + 4][order + 1];
      products = new double[order + 1 + LaggedProducts.BLOCK];
      coordinates = new double[order + 4];
    }
    padded = Kernels.atLeast(padded, n);
    factor[0][0] = rows;
    if (order > 0) {
      products(x, n - rows - 1, products);
    }
    for (int i = 1; i <= order; i++) {
      if (i > 1) {
        shift(products, x[n - rows - i], x[n - i], factor[1][i]);
      }
      System.arraycopy(products, 0, factor[i], 0, order + 1);
    }
    Cholesky.factor(factor, order + 1, LEAST_LEFT);
    for (int i = 0; i <= order; i++) {
      if (factor[i][i] == 0) {
        return false;
      }
      double[] row = inverse[i];
      Arrays.fill(row, 0);
      row[i] = 1;
      for (int j = 0; j < i; j++) {
        for (int k = 0; k <= j; k++) {
          row[k] -= factor[i][j] * inverse[j][k];
        }
      }
      for (int k = 0; k <= i; k++) {
        row[k] /= factor[i][i];
      }
    }
    return true;
  }

  /**
   * Writes the products of the vector from an index on with the intercept and with each lag. The
   * output needs room for a further block of lags.
   */
  void products(double[] vector, int from, double[] out) {
    out[0] = Kernels.sum(vector, from, from + rows);
    withLags(vector, from, out);
  }

  /** The same without the intercept. */
  void withLags(double[] vector, int from, double[] out) {
    Arrays.fill(padded, 0, n - rows, 0);
    System.arraycopy(vector, from, padded, n - rows, rows);
    if (order > 0) {
      LaggedProducts.upTo(padded, x, n, order, out);
    }
  }

  /**
   * Moves a vector's products one lag back, given the value that enters, the one that leaves, and
   * the new product with lag 1.
   */
  void shift(double[] own, double entering, double leaving, double withFirst) {
    for (int j = order; j > 1; j--) {
      own[j] = own[j - 1] + entering * x[n - rows - j] - leaving * x[n - j];
    }
    own[0] += entering - leaving;
    if (order > 0) {
      own[1] = withFirst;
    }
  }

  /** Writes a vector's sum, and its products with lag 1 and with another vector. */
  void sumAndDots(double[] vector, int from, double[] other, double[] out) {
    Kernels.sumAndDots(vector, from, x, n - rows - Math.min(1, order), other, 0, rows, out);
  }

  /** Removes its projection from a vector. */
  void project(double[] vector) {
    products(vector, 0, products);
    explained(products);
    remove(vector);
  }

  /** Returns the sum of squares of the projection of a vector that has these products. */
  double explained(double[] own) {
    double squares = 0;
    // Four rows at a time, since each sum waits for its last term. They are zero past the diagonal.
    for (int i = 0; i <= order; i += 4) {
      double[] first = inverse[i];
      double[] second = inverse[i + 1];
      double[] third = inverse[i + 2];
      double[] fourth = inverse[i + 3];
      double a = 0;
      double b = 0;
      double c = 0;
      double d = 0;
      for (int j = 0, last = Math.min(order, i + 3); j <= last; j++) {
        a += first[j] * own[j];
        b += second[j] * own[j];
        c += third[j] * own[j];
        d += fourth[j] * own[j];
      }
      coordinates[i] = a;
      coordinates[i + 1] = b;
      coordinates[i + 2] = c;
      coordinates[i + 3] = d;
      squares = squares + a * a + b * b + c * c + d * d;
    }
    return squares;
  }

  /** Removes the projection that was last {@link #explained} from its vector. */
  void remove(double[] vector) {
    for (int j = 0; j <= order; j++) {
      double coefficient = 0;
      for (int i = j; i <= order; i++) {
        coefficient += inverse[i][j] * coordinates[i];
      }
      if (j == 0) {
        Kernels.affine(vector, 0, -coefficient, 1, vector, 0, rows);
      } else {
        Kernels.add(vector, 0, -coefficient, x, n - rows - j, rows);
      }
    }
  }
}
