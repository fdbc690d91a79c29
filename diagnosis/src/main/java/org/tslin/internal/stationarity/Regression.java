package org.tslin.internal.stationarity;

import java.util.List;
import org.tslin.internal.numerics.Cholesky;
import org.tslin.internal.numerics.Kernels;

/** Least squares of y on columns, and on each leading set of them. */
final class Regression {
  private final double[][] columns;
  private final double[][] factor;
  private final int k;
  private final int n;

  Regression(List<double[]> regressors, double[] y) {
    k = regressors.size();
    n = y.length;
    columns = regressors.toArray(new double[k + 1][]);
    columns[k] = y;
    factor = new double[k + 1][k + 1];
    Kernels.gram(columns, k + 1, n, factor);
    Cholesky.factor(factor, k + 1, 1e-13);
  }

  /** Returns the residual sum of squares on the first columns. */
  double rss(int count) {
    return Kernels.dot(factor[k], count, factor[k], count, k + 1 - count);
  }

  double variance() {
    return rss(k) / (n - k);
  }

  double lastCoefficient() {
    return factor[k][k - 1] / factor[k - 1][k - 1];
  }

  double lastT() {
    return factor[k][k - 1] / Math.sqrt(variance());
  }

  double[] coefficients() {
    double[] coefficients = factor[k].clone();
    Cholesky.solveUpper(factor, k, coefficients);
    return coefficients;
  }

  double[] residuals() {
    double[] coefficients = coefficients();
    double[] e = columns[k].clone();
    for (int j = 0; j < k; j++) {
      Kernels.add(e, -coefficients[j], columns[j], n);
    }
    return e;
  }
}
