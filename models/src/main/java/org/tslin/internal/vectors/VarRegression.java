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

  private final Standardised[] series;

  /**
   * The means of the columns: the series at lag 1, then at lag 2 and so on, and last the responses.
   */
  final double[] means;

  /** The Cholesky factor of their mean products. */
  final double[][] factor;

  VarRegression(Standardised[] series, int p) {
    this.p = p;
    k = series.length;
    rows = series[0].length - p;
    this.series = series;
    means = new double[k * (p + 1)];
    Arrays.setAll(means, c -> Kernels.sum(series[c % k].values, first(c), first(c) + rows) / rows);
    factor = Kernels.square(means.length);
    for (int i = 0; i < k; i++) {
      for (int j = 0; j < k; j++) {
        for (int gap = j > i ? 1 : 0; gap <= p; gap++) {
          addMoments(i, j, gap);
        }
      }
    }
    Cholesky.factor(factor, means.length, 1e-11);
  }

  /** Returns where a column starts in its series. */
  private int first(int column) {
    return column / k == p ? p : p - 1 - column / k;
  }

  /** Shifting both lags by one adds a row at the start and drops one at the end. */
  private void addMoments(int i, int j, int gap) {
    double[] x = series[i].values;
    double[] y = series[j].values;
    double product = Kernels.dot(x, p, y, p - gap, rows);
    for (int lag = 0; lag + gap <= p; lag++) {
      if (lag > 0) {
        int t = p - lag;
        product += x[t] * y[t - gap] - x[t + rows] * y[t + rows - gap];
      }
      int a = k * Math.floorMod(lag - 1, p + 1) + i;
      int b = k * Math.floorMod(lag + gap - 1, p + 1) + j;
      double moment = product / rows - means[a] * means[b];
      // What rounding leaves of a constant column is no variance.
      factor[Math.max(a, b)][Math.min(a, b)] = a == b && moment < 1e-12 ? 0 : moment;
    }
  }

  /** Returns the errors of equation i. */
  double[] errors(int i, double intercept, double[] coefficients) {
    double[] e = new double[rows];
    Kernels.affine(e, 0, -intercept, 1, series[i].values, p, rows);
    for (int c = 0; c < k * p; c++) {
      Kernels.add(e, 0, -coefficients[c], series[c % k].values, first(c), rows);
    }
    return e;
  }

  VarRegression requireFullRank(List<String> names) {
    for (int c = 0; c < means.length; c++) {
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

  /**
   * Returns (X'X)^-1 X' for the centred lags: entry [c][t] is the weight of row t in coefficient c.
   */
  double[][] weights() {
    int count = k * p;
    double[][] weights = new double[count][rows];
    double[] row = new double[count];
    for (int t = 0; t < rows; t++) {
      int at = t;
      Arrays.setAll(row, c -> (series[c % k].values[first(c) + at] - means[c]) / rows);
      Cholesky.solveLower(factor, count, row);
      Cholesky.solveUpper(factor, count, row);
      for (int c = 0; c < count; c++) {
        weights[c][t] = row[c];
      }
    }
    return weights;
  }
}
