package org.tslin.internal.vectors;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tslin.InputException;
import org.tslin.internal.numerics.Cholesky;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Standardised;

/** The regressions of k standardised series on an intercept and p lags of them all. */
final class VarRegression {
  final int k;
  final int p;
  final int rows;

  /** Centred columns: the series at lag 1, then at lag 2 and so on, and last the responses. */
  final double[][] columns;

  final double[] means;

  /** The Cholesky factor of their mean products. */
  final double[][] factor;

  VarRegression(Standardised[] series, int p) {
    this.p = p;
    k = series.length;
    rows = series[0].length - p;
    columns = new double[k * (p + 1)][];
    means = new double[columns.length];
    for (int c = 0; c < columns.length; c++) {
      int first = c / k == p ? p : p - 1 - c / k;
      columns[c] = Arrays.copyOfRange(series[c % k].values, first, first + rows);
      means[c] = Kernels.centre(columns[c], columns[c], rows);
    }
    factor = Kernels.moments(columns, columns.length, rows);
    Cholesky.factor(factor, columns.length, 1e-11);
  }

  VarRegression requireFullRank(List<String> names) {
    for (int c = 0; c < columns.length; c++) {
      if (factor[c][c] == 0) {
        throw new InputException(
            "the series '"
                + names.get(c % k)
                + "' is collinear with the others or with their past, as a sum, a copy or a line"
                + " is; drop it");
      }
    }
    return this;
  }

  /** Returns ln det of the errors' covariance when only the first lags are used. */
  double logDeterminant(int lags) {
    double[][] covariance = new double[k][k];
    for (int i = 0; i < k; i++) {
      for (int j = 0; j <= i; j++) {
        covariance[i][j] =
            Kernels.dot(
                factor[k * p + i], k * lags, factor[k * p + j], k * lags, k * (p - lags) + j + 1);
      }
    }
    Cholesky.factor(covariance, k, 1e-11);
    return 2 * IntStream.range(0, k).mapToDouble(i -> Math.log(covariance[i][i])).sum();
  }

  /** Returns the coefficients of equation i, in the order of the columns. */
  double[] coefficients(int i) {
    double[] coefficients = Arrays.copyOf(factor[k * p + i], k * p);
    Cholesky.solveUpper(factor, k * p, coefficients);
    return coefficients;
  }
}
