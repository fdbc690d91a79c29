package org.tslin.internal.fitting;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.TimeSeries;
import org.tslin.internal.numerics.Cholesky;
import org.tslin.internal.numerics.DoubleList;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LagFilters;

/**
 * The regressors of a mean, differenced as the series is and made orthonormal. Designs are equal if
 * their columns have the same names. Immutable.
 */
public final class RegressionDesign implements Serializable {
  private static final int FEWEST_SPARSE = 20;

  public final List<Effect.Column> columns = new ArrayList<>();

  /** x_t = u_t + sum differences_i x_{t-1-i}. */
  public final double[] differences;

  /** Columns of mean square 1, or zero where collinear. */
  public final double[][] basis;

  /** Differenced column k is the sum of loadings[k][j] basis[j] over j up to k. */
  public final double[][] loadings;

  public final int rows;
  private final @Nullable TimeSeries frame;

  /** The rows that the likelihood skips. */
  public final int[] gaps;

  /** The columns as they are. */
  public final double[][] values;

  private final int n;

  /** The columns as they are and differenced, if the design {@link #isSparse}. */
  private final @Nullable SparseColumns sparseValues;

  private final @Nullable SparseColumns sparse;

  /** Returns a constant, and then the terms as distances from it. */
  public static RegressionDesign aboutConstant(LinearTerms terms, int n) {
    return new RegressionDesign(terms, new double[0], true, n);
  }

  public RegressionDesign(LinearTerms terms, double[] differences, int n) {
    this(terms, differences, false, n);
  }

  private RegressionDesign(LinearTerms terms, double[] differences, boolean contrasts, int n) {
    this.n = n;
    frame = terms.isEmpty() && !terms.gaps() ? null : terms.frame();
    if (frame != null && frame.length() != n) {
      throw new InputException(
          "the model was prepared for " + frame.length() + " values, not " + n);
    }
    this.differences = differences;
    gaps = frame != null && terms.gaps() ? Gaps.of(frame.values()) : new int[0];
    rows = n - differences.length;
    addColumns(terms, contrasts, frame == null ? TimeSeries.of("x", new double[n]) : frame);
    values = new double[columns.size()][];
    basis = new double[columns.size()][];
    loadings = new double[columns.size()][columns.size()];
    for (int k = 0; k < basis.length; k++) {
      values[k] = IntStream.range(0, n).mapToDouble(columns.get(k).values()::at).toArray();
      basis[k] = differenced(values[k]);
      double size = Kernels.dot(values[k], values[k], n);
      // A second pass removes what rounding left of a regressor far from zero.
      project(basis[k], k, loadings[k]);
      project(basis[k], k, loadings[k]);
      double left = Kernels.dot(basis[k], basis[k], rows);
      loadings[k][k] = left > 1e-20 * size ? Math.sqrt(left / rows) : 0;
      Kernels.scale(basis[k], loadings[k][k] == 0 ? 0 : 1 / loadings[k][k], rows);
    }
    // The loadings then stand in for the basis, so they must be well conditioned.
    boolean wide =
        basis.length >= FEWEST_SPARSE
            && IntStream.range(0, basis.length)
                .allMatch(k -> loadings[k][k] > 1e-3 * Kernels.norm(loadings[k]));
    SparseColumns found =
        wide
            ? new SparseColumns(
                Arrays.stream(values).map(this::differenced).toArray(double[][]::new))
            : null;
    sparse = found != null && 3 * found.size() < (long) rows * basis.length ? found : null;
    sparseValues = sparse == null ? null : new SparseColumns(values);
  }

  /**
   * Returns whether it has many columns that are mostly zero, so that a pass over all costs little
   * more than one over a few.
   */
  public boolean isSparse() {
    return sparse != null;
  }

  /** Returns the product of y with each column of the basis. */
  public double[] products(double[] y) {
    if (sparse == null) {
      double[] products = new double[basis.length];
      Kernels.dots(y, basis, basis.length, rows, products);
      return products;
    }
    double[] products = sparse.products(y);
    Cholesky.solveLower(loadings, products.length, products);
    return products;
  }

  /** Subtracts the basis from y, with the weights from an index on. */
  public void subtract(double[] y, double[] weights, int first) {
    if (sparse == null) {
      for (int j = 0; j < basis.length; j++) {
        Kernels.add(y, -weights[first + j], basis[j], rows);
      }
      return;
    }
    double[] own = coefficients(Arrays.copyOfRange(weights, first, first + basis.length));
    Kernels.scale(own, -1, own.length);
    sparse.addTo(y, own);
  }

  /** Removes the whole basis from y, and returns its weights. */
  public double[] removed(double[] y) {
    double[] weights = sparse == null ? new double[basis.length] : products(y);
    if (sparse == null) {
      project(y, weights.length, weights);
    } else {
      Kernels.scale(weights, 1.0 / rows, weights.length);
      subtract(y, weights, 0);
    }
    return weights;
  }

  private void addColumns(LinearTerms terms, boolean contrasts, TimeSeries series) {
    if (contrasts
        || (differences.length == 0 && terms.effects().stream().noneMatch(Effect::seasonal))) {
      columns.add(new Effect.Column("mean", true, row -> 1));
    }
    terms
        .effects()
        .forEach(
            effect ->
                columns.addAll(
                    effect.columns(series, terms.period(), contrasts || differences.length > 0)));
    for (String name : series.regressorNames()) {

      // A row without its regressor is a gap, so any value serves.
      columns.add(
          new Effect.Column(
              name,
              false,
              new Effect.Lagged(name, 0, new DoubleList(Gaps.joined(series.regressor(name))))));
    }
  }

  public boolean serves(LinearTerms terms, int length) {
    return n == length && (frame == null || frame.equals(terms.frame()));
  }

  public boolean hasFullRank() {
    return IntStream.range(0, basis.length).allMatch(k -> loadings[k][k] > 0);
  }

  /** Refuses a term that the others, or the differences, leave nothing of. */
  public void requireFullRank() {
    for (int k = 0; k < basis.length; k++) {
      if (loadings[k][k] == 0) {
        double[] own = loadings[k];
        double size = Kernels.dot(own, own, k);
        List<String> others =
            IntStream.range(0, k)
                .filter(j -> own[j] * own[j] > 1e-12 * size)
                .mapToObj(names()::get)
                .limit(4)
                .toList();
        throw new InputException(
            "the term '"
                + names().get(k)
                + "' "
                + (size > 1e-20 * Kernels.dot(values[k], values[k], n) / n
                    ? "is collinear with earlier ones (" + String.join(", ", others) + ")"
                    : differences.length > 0
                        ? "vanishes when the series is differenced"
                        : "is zero throughout")
                + "; drop it");
      }
    }
  }

  public List<String> names() {
    return columns.stream().map(Effect.Column::name).toList();
  }

  /** Returns whether the mean is more than a constant. */
  public boolean adjusts() {
    return differences.length > 0 || columns.size() > 1;
  }

  public double[] differenced(double[] x) {
    double[] y = Arrays.copyOf(x, n);
    LagFilters.apply(y, n, differences, 1);
    return Arrays.copyOfRange(y, differences.length, n);
  }

  /** Removes the first columns of the basis from y, and adds their weights to {@code weights}. */
  private void project(double[] y, int count, double[] weights) {
    for (int j = 0; j < count; j++) {
      double weight = Kernels.dot(y, basis[j], rows) / rows;
      Kernels.add(y, -weight, basis[j], rows);
      weights[j] += weight;
    }
  }

  /** Turns weights on the basis into coefficients of the columns, in place. */
  public double[] coefficients(double[] weights) {
    Cholesky.solveUpper(loadings, weights.length, weights);
    return weights;
  }

  /** Returns the regression over so many rows, not differenced. */
  public double[] level(double[] coefficients, int length) {
    double[] level = new double[length];
    if (sparseValues != null && length == n) {
      sparseValues.addTo(level, coefficients);
      return level;
    }
    for (int k = 0; k < coefficients.length; k++) {
      Kernels.add(level, coefficients[k], values[k], Math.min(n, length));
      for (int t = n; t < length; t++) {
        level[t] += coefficients[k] * columns.get(k).values().at(t);
      }
    }
    return level;
  }

  /** Returns the regression over the rows after the last, given each regressor there. */
  public double[] ahead(double[] coefficients, int horizon, Map<String, double[]> regressors) {
    double[] level = new double[horizon];
    for (int k = 0; k < coefficients.length; k++) {
      Effect.Values column = columns.get(k).values();
      for (int t = 0; t < horizon; t++) {
        level[t] +=
            coefficients[k]
                * (column instanceof Effect.Lagged lagged
                    ? lagged.at(n + t, regressors)
                    : column.at(n + t));
      }
    }
    return level;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof RegressionDesign that && names().equals(that.names()));
  }

  @Override
  public int hashCode() {
    return columns.size();
  }

  /** Returns the least-squares coefficients of a series. */
  public double[] regress(double[] x) {
    return coefficients(removed(differenced(x)));
  }
}
