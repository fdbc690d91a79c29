package org.tslin.internal.means;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.fitting.ErrorPath;
import org.tslin.internal.numerics.Kernels;

/**
 * The products of the derivatives of an ARIMA with a sparse regression, a row for each backward
 * pass. Belongs to one thread.
 */
final class DerivativeProducts {
  /** The regression's block depends only on these, and every replicate starts from the same. */
  private @Nullable ArimaMean mean;

  private double[] coefficients = new double[0];
  private double[][] block = new double[0][];

  @SuppressWarnings("ReferenceEquality") // Designs are equal by their names alone.
  double[][] of(ArimaFilter filter, double[] theta, ErrorPath path) {
    int first = filter.mean.orders().coefficients();
    double[] column = new double[path.e.length];
    double[] own = Arrays.copyOf(theta, first);
    if (mean == null
        || mean.design() != filter.design
        || !mean.equals(filter.mean)
        || !Arrays.equals(own, coefficients)) {
      mean = filter.mean;
      coefficients = own;
      block = new double[theta.length - first][];
      for (int j = 0; j < block.length; j++) {
        filter.derivative(first + j, theta, path, column);
        block[j] = filter.withRegression(column, theta, path);
      }
    }
    double[][] products = Kernels.square(theta.length);
    double[][] columns = new double[first][path.e.length];
    for (int k = 0; k < first; k++) {
      filter.derivative(k, theta, path, columns[k]);
      for (int j = 0; j <= k; j++) {
        products[k][j] = Kernels.dot(columns[k], path.pad, columns[j], path.pad, path.rows);
        products[j][k] = products[k][j];
      }
      System.arraycopy(
          filter.withRegression(columns[k], theta, path), 0, products[k], first, block.length);
    }
    for (int j = 0; j < block.length; j++) {
      System.arraycopy(block[j], 0, products[first + j], first, block.length);
      for (int k = 0; k < first; k++) {
        products[first + j][k] = products[k][first + j];
      }
    }
    return products;
  }
}
