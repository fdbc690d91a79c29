package org.tslin.internal.sample;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.tslin.Derivatives;
import org.tslin.InputException;
import org.tslin.internal.numerics.Cholesky;
import org.tslin.internal.numerics.Kernels;

/**
 * A fit's derivatives as columns over time, in units near 1. An empty column stands for zeros. It
 * keeps the arrays that it is given.
 */
public final class DerivativeColumns implements Derivatives {
  public static final double[] ZERO = {};
  private static final double SINGULAR = 1e-11;
  public final double[][] a;
  public final double[][] b;

  /** s = sd(z^2). */
  public final double s;

  /** c = corr(z, z^2). */
  public final double c;

  public final DMatrixRMaj information;
  public final DMatrixRMaj scoreVariance;

  /**
   * A generalised inverse of the information. Omega needs no more, since it depends only on the
   * columns' span.
   */
  public final DMatrixRMaj inverse;

  private final List<String> names;
  private final double[] units;
  private final double[] z;
  private final int n;
  private final boolean singular;

  /**
   * Parameter k in the data's units is units[k] times the one that the columns differentiate by.
   */
  public DerivativeColumns(
      List<String> names, double[] units, double[] z, int n, double[][] a, double[][] b) {
    this.names = List.copyOf(names);
    this.units = units;
    this.z = z;
    this.n = n;
    this.a = a;
    this.b = b;
    double m1 = Kernels.sum(z, 0, n) / n;
    double m2 = Kernels.dot(z, z, n) / n;
    double cross = 0;
    double squares = 0;
    for (int t = 0; t < n; t++) {
      double excess = z[t] * z[t] - m2;
      cross += z[t] * excess;
      squares += excess * excess;
    }
    s = Math.sqrt(squares / n);
    c = s == 0 ? 0 : cross / n / s / Math.sqrt(m2 - m1 * m1);
    int k = names.size();
    information = new DMatrixRMaj(k, k);
    scoreVariance = new DMatrixRMaj(k, k);
    for (int i = 0; i < k; i++) {
      for (int j = 0; j <= i; j++) {
        double aa = average(a[i], a[j]);
        double bb = average(b[i], b[j]);
        setBoth(information, i, j, aa + bb / 2);
        setBoth(
            scoreVariance,
            i,
            j,
            aa + s * s / 4 * bb + s * c / 2 * (average(a[i], b[j]) + average(b[i], a[j])));
      }
    }
    inverse = new DMatrixRMaj(k, k);
    singular = invert(information, inverse) < k;
  }

  public static DerivativeColumns copyOf(
      List<String> names, double[] z, double[][] a, double[][] b) {
    for (double[][] side : List.of(a, b)) {
      if (names.isEmpty()
          || side.length != names.size()
          || !Arrays.stream(side)
              .allMatch(
                  column ->
                      column.length == z.length
                          && Double.isFinite(Kernels.sum(column, 0, z.length)))) {
        throw new InputException(
            "derivatives need a[k][t] and b[k][t], finite, for each of the "
                + names.size()
                + " names and "
                + z.length
                + " residuals");
      }
    }
    double[] units = new double[names.size()];
    Arrays.fill(units, 1);
    return new DerivativeColumns(
        names,
        units,
        z.clone(),
        z.length,
        Arrays.stream(a).map(double[]::clone).toArray(double[][]::new),
        Arrays.stream(b).map(double[]::clone).toArray(double[][]::new));
  }

  private double average(double[] x, double[] y) {
    return x.length == 0 || y.length == 0 ? 0 : Kernels.dot(x, y, n) / n;
  }

  private static void setBoth(DMatrixRMaj matrix, int i, int j, double value) {
    matrix.set(i, j, value);
    matrix.set(j, i, value);
  }

  /** Inverts on the columns that are not collinear with earlier ones, and returns their number. */
  private static int invert(DMatrixRMaj matrix, DMatrixRMaj inverse) {
    int k = matrix.numRows;
    double[][] factor = matrix.get2DData();
    Cholesky.factor(factor, k, SINGULAR);
    int rank = 0;
    for (int j = 0; j < k; j++) {
      double[] column = new double[k];
      column[j] = 1;
      Cholesky.solveLower(factor, k, column);
      Cholesky.solveUpper(factor, k, column);
      System.arraycopy(column, 0, inverse.data, j * k, k);
      rank += factor[j][j] > 0 ? 1 : 0;
    }
    return rank;
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public double[][] scores() {
    double[][] scores = new double[units.length][n];
    for (int k = 0; k < scores.length; k++) {
      for (int t = 0; t < n; t++) {
        scores[k][t] =
            ((a[k].length == 0 ? 0 : a[k][t] * z[t])
                    + (b[k].length == 0 ? 0 : b[k][t] * (z[t] * z[t] - 1) / 2))
                / units[k];
      }
    }
    return scores;
  }

  @Override
  public double[][] information() {
    return inUnits(information, -1);
  }

  @Override
  public double[][] scoreVariance() {
    return inUnits(scoreVariance, -1);
  }

  @Override
  public Optional<double[][]> covariance() {
    return singular ? Optional.empty() : Optional.of(inUnits(sandwich(), 1));
  }

  @Override
  public Map<String, Double> standardErrors() {
    Map<String, Double> errors = new LinkedHashMap<>();
    DMatrixRMaj covariance = sandwich();
    for (int k = 0; k < units.length && !singular; k++) {
      errors.put(names.get(k), units[k] * Math.sqrt(Math.max(0, covariance.get(k, k))));
    }
    return errors;
  }

  private DMatrixRMaj sandwich() {
    DMatrixRMaj product =
        CommonOps_DDRM.mult(CommonOps_DDRM.mult(inverse, scoreVariance, null), inverse, null);
    CommonOps_DDRM.divide(product, n);
    return product;
  }

  private double[][] inUnits(DMatrixRMaj matrix, int power) {
    double[][] scaled = matrix.get2DData();
    for (int i = 0; i < units.length; i++) {
      for (int j = 0; j < units.length; j++) {
        scaled[i][j] *= Math.pow(units[i] * units[j], power);
      }
    }
    return scaled;
  }
}
