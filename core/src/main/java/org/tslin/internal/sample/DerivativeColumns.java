package org.tslin.internal.sample;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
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
  private static final double FEWEST_ROWS = 3;

  public final double[][] a;
  public final double[][] b;
  public final LawScores law;
  public final DMatrixRMaj information;
  public final DMatrixRMaj scoreVariance;

  /**
   * A generalised inverse of the information. Omega needs no more, since it depends only on the
   * columns' span.
   */
  public final DMatrixRMaj inverse;

  private final Reporting reporting;
  private final int[] shapes;
  private final @Nullable Supplier<double[][]> hessian;
  private final @Nullable ExactCurvature exact;
  private final int n;
  private final boolean singular;

  /**
   * So many first rows are one draw from the stationary law, whose size says nothing of its
   * variance.
   */
  private int startRows;

  private final BitSet regression = new BitSet();

  private Supplier<DerivativeColumns> forErrors = () -> this;

  /**
   * Takes the columns of each free parameter.
   *
   * @param shapes for a parameter of the law, the index of its score; else 0
   * @param hessian gives the observed Hessian of the mean loss; without it the expected one serves
   * @param exact corrects the covariances where the columns only stand in for an exact likelihood's
   */
  public DerivativeColumns(
      Reporting reporting,
      int n,
      double[][] a,
      double[][] b,
      int[] shapes,
      LawScores law,
      @Nullable Supplier<double[][]> hessian,
      @Nullable ExactCurvature exact) {
    this.reporting = reporting;
    this.n = n;
    this.a = a;
    this.b = b;
    this.shapes = shapes;
    this.law = law;
    this.hessian = hessian;
    this.exact = exact;
    int k = a.length;
    information = new DMatrixRMaj(k, k);
    scoreVariance = new DMatrixRMaj(k, k);
    double[] ones = new double[law.hessian.length > 2 ? n : 0];
    Arrays.fill(ones, 1);
    for (int i = 0; i < k; i++) {
      for (int j = 0; j <= i; j++) {
        addMoments(i, j, ones);
      }
    }
    inverse = new DMatrixRMaj(k, k);
    singular = invert(information, inverse) < k;
  }

  /** Returns whether some change in the parameters leaves the fit as it is. */
  public boolean singular() {
    return singular;
  }

  /** Lets other columns give the covariances, while tests keep these. */
  public DerivativeColumns withErrorsFrom(Supplier<DerivativeColumns> other) {
    forErrors = Suppliers.memoize(other::get);
    return this;
  }

  /**
   * Returns it with the exact derivatives by some parameters, in which so many rows start the
   * series.
   */
  public DerivativeColumns withMeans(double[][] means, int[] exactOnes, int start) {
    DerivativeColumns other =
        new DerivativeColumns(reporting, n, means, b, shapes, law, hessian, exact);
    other.startRows = Math.min(start, n);
    Arrays.stream(exactOnes).forEach(other.regression::set);
    return other;
  }

  private void addMoments(int i, int j, double[] ones) {
    double second = 0;
    double variance = 0;
    for (int c = 0; c < law.hessian.length; c++) {
      for (int d = 0; d < law.hessian.length; d++) {
        double[] x = factor(i, c, ones);
        double[] y = factor(j, d, ones);
        double average = x.length == 0 || y.length == 0 ? 0 : Kernels.dot(x, y, n) / n;
        second += law.hessian[c][d] * average;
        variance += law.variance[c][d] * average;
      }
    }
    information.set(i, j, second);
    information.set(j, i, second);
    scoreVariance.set(i, j, variance);
    scoreVariance.set(j, i, variance);
  }

  /** Returns what multiplies g_c in the score of parameter k. */
  private double[] factor(int k, int c, double[] ones) {
    return c == 0 ? a[k] : c == 1 ? b[k] : shapes[k] == c ? ones : ZERO;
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
    return new DerivativeColumns(
        Reporting.plain(names),
        z.length,
        Arrays.stream(a).map(double[]::clone).toArray(double[][]::new),
        Arrays.stream(b).map(double[]::clone).toArray(double[][]::new),
        new int[names.size()],
        LawScores.normal(z.clone(), z.length),
        null,
        null);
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
    return reporting.names;
  }

  @Override
  public double[][] scores() {
    return reporting.scores(innerScores());
  }

  private double[][] innerScores() {
    double[][] g = law.columns();
    double[][] scores = new double[a.length][];
    for (int k = 0; k < scores.length; k++) {
      scores[k] = shapes[k] > 0 ? Arrays.copyOf(g[shapes[k]], n) : new double[n];
      Kernels.addProducts(scores[k], a[k], g[0], Math.min(n, a[k].length));
      Kernels.addProducts(scores[k], b[k], g[1], Math.min(n, b[k].length));
    }
    return scores;
  }

  @Override
  public double[][] information() {
    return reporting.information(information);
  }

  @Override
  public double[][] scoreVariance() {
    return reporting.information(scoreVariance);
  }

  @Override
  public Optional<double[][]> covariance() {
    return forErrors.get().robust().map(covariance -> reporting.scaled(covariance, 1));
  }

  @Override
  public Map<String, Double> standardErrors() {
    return forErrors.get().robustErrors();
  }

  private Map<String, Double> robustErrors() {
    Map<String, Double> errors = errors(robust());
    if (errors.isEmpty()) {
      return errors;
    }
    DMatrixRMaj influence =
        CommonOps_DDRM.mult(reporting.inverseSteps().orElseThrow(), inverse, null);
    IntStream.range(0, a.length)
        .filter(k -> restsOnFewRows(influence, k))
        .mapToObj(names()::get)
        .forEach(errors::remove);
    return errors;
  }

  /** A pulse fits its own row exactly, so the squared scores there say nothing of its error. */
  private boolean restsOnFewRows(DMatrixRMaj influence, int k) {
    double[] weights = new double[n];
    for (int j = 0; j < a.length; j++) {
      Kernels.add(weights, influence.get(k, j), a[j], Math.min(n, a[j].length));
    }
    Kernels.multiply(weights, weights, weights, n);
    return Math.pow(Kernels.sum(weights, 0, n), 2)
        < FEWEST_ROWS * Kernels.dot(weights, startRows, weights, startRows, n - startRows);
  }

  @Override
  public Map<String, Double> iidStandardErrors() {
    return errors(forErrors.get().independent());
  }

  Optional<double[][]> iidCovariance() {
    return forErrors.get().independent().map(covariance -> reporting.scaled(covariance, 1));
  }

  private Optional<DMatrixRMaj> independent() {
    return singular ? Optional.empty() : sandwich(inverse, scoreVariance);
  }

  private Optional<DMatrixRMaj> robust() {
    DMatrixRMaj bread = inverse.copy();
    if (singular || (hessian != null && invert(new DMatrixRMaj(hessian.get()), bread) < a.length)) {
      return Optional.empty();
    }
    double[][] scores = innerScores();
    for (int k = 0; k < scores.length; k++) {
      System.arraycopy(a[k], 0, scores[k], 0, regression.get(k) ? startRows : 0);
    }
    return sandwich(bread, new DMatrixRMaj(Kernels.moments(scores, a.length, n)));
  }

  private Optional<DMatrixRMaj> sandwich(DMatrixRMaj bread, DMatrixRMaj meat) {
    DMatrixRMaj product = Reporting.around(bread, meat);
    CommonOps_DDRM.divide(product, n);
    return (exact == null ? Optional.of(product) : exact.corrected(product, information))
        .flatMap(reporting::stepCovariance);
  }

  private Map<String, Double> errors(Optional<DMatrixRMaj> covariance) {
    Map<String, Double> errors = new LinkedHashMap<>();
    for (int k = 0; k < a.length && covariance.isPresent(); k++) {
      errors.put(
          names().get(k), reporting.units[k] * Math.sqrt(Math.max(0, covariance.get().get(k, k))));
    }
    return errors;
  }
}
