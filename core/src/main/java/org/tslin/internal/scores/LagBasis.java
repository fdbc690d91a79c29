package org.tslin.internal.scores;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.NotApplicableException;
import org.tslin.Sample;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.DerivativeColumns;
import org.tslin.internal.sample.Workbench;

/**
 * A regression on an intercept and lags of a series, with the lags made orthonormal so that their
 * products stay well conditioned. Belongs to one thread.
 */
public final class LagBasis {
  private double[][] columns = new double[0][];
  private boolean orthonormal;

  private double[] x = new double[0];
  private int n;

  /** The regression by its normal equations, or null where they are badly conditioned. */
  @Nullable LagEquations equations;

  private final LagEquations solver = new LagEquations();

  /** The response less its projection on the columns. */
  public double[] residuals = new double[0];

  public int order;

  /** The number of columns: the intercept, the lags, then any derivatives. */
  public int width;

  public int rows;
  public int rank;
  public double rss;
  private double[] products = new double[0];

  /** A derivative with less of its square left is a sum of the columns before it. */
  private static final double COLLINEAR = 1e-10;

  private static final double[][] NONE = {};

  private record Key(int order, boolean onResiduals, boolean derivatives) {}

  /**
   * Regresses the series, or the fit's residuals, on lags of the standardised series. The rows are
   * the last that have all lags.
   */
  public static LagBasis of(Workbench bench, int order, boolean onResiduals) {
    return of(bench, new Key(order, onResiduals, false));
  }

  /**
   * Returns the regression to which a test adds terms. Under a linear mean it is the
   * autoregression. Otherwise it is that of z on the lags and the derivatives of the mean, which
   * absorb the error of estimation (Eitrheim and Terasvirta 1996).
   */
  public static LagBasis underTheNull(Workbench bench, int order) {
    boolean nonlinear = !bench.structure().linearMean();
    return of(bench, new Key(order, nonlinear, nonlinear));
  }

  /** Returns the columns a that the fit offers. */
  public static double[][] meanDerivatives(Workbench bench) {
    try {
      return bench.fit().derivatives().orElse(null) instanceof DerivativeColumns found
          ? Arrays.stream(found.a).filter(column -> column.length > 0).toArray(double[][]::new)
          : NONE;
    } catch (InputException e) {
      throw new NotApplicableException(String.valueOf(e.getMessage()));
    }
  }

  private static LagBasis of(Workbench bench, Key key) {
    return bench.memo(
        key,
        LagBasis.class,
        () ->
            bench
                .workspace(key, LagBasis.class, LagBasis::new)
                .load(
                    bench.x(),
                    bench.xLength(),
                    key.order,
                    key.onResiduals ? bench.z() : bench.x(),
                    key.onResiduals ? bench.residualCount() : bench.xLength(),
                    key.derivatives ? meanDerivatives(bench) : NONE));
  }

  private LagBasis load(
      double[] series, int length, int p, double[] response, int count, double[][] derivatives) {
    x = series;
    n = length;
    order = p;
    rows = Math.min(n - p, count);
    if (rows < p + derivatives.length + 3) {
      throw new NotApplicableException(
          "too few values for a regression on " + p + " lags; use fewer");
    }
    if (residuals.length < rows || columns.length <= p + derivatives.length) {
      residuals = new double[n];
      columns = new double[p + 1 + derivatives.length][n];
      Arrays.fill(columns[0], 1);
    }
    orthonormal = false;
    width = p + 1;
    rank = width;
    equations = derivatives.length == 0 && solver.factor(x, n, p, rows) ? solver : null;
    if (equations == null) {
      columns();
    }
    for (double[] derivative : derivatives) {
      double[] column = columns[width];
      System.arraycopy(derivative, count - rows, column, 0, rows);
      double whole = Kernels.dot(column, column, rows);
      double squares = project(column, width);
      if (squares > COLLINEAR * whole) {
        Kernels.scale(column, Math.sqrt(rows / squares), rows);
        width++;
        rank++;
      }
    }
    System.arraycopy(response, count - rows, residuals, 0, rows);
    if (equations == null) {
      rss = project(residuals, width);
    } else {
      solver.project(residuals);
      rss = Kernels.dot(residuals, residuals, rows);
    }
    if (rss < 1e-18 * rows) {
      throw new NotApplicableException("the series is perfectly predictable from " + p + " lags");
    }
    return this;
  }

  /**
   * Returns the shared columns. The first is 1; the others have mean 0 and mean square 1, or are
   * zero where collinear.
   */
  public double[][] columns() {
    if (!orthonormal) {
      orthonormal = true;
      rank = 1;
      for (int i = 1; i <= order; i++) {
        System.arraycopy(x, n - rows - i, columns[i], 0, rows);
        double squares = project(columns[i], i);
        boolean kept = squares > 1e-18 * rows;
        Kernels.scale(columns[i], kept ? Math.sqrt(rows / squares) : 0, rows);
        rank += kept ? 1 : 0;
      }
    }
    return columns;
  }

  /** Returns the sum of squares of a vector's projection on the columns. */
  public double explained(double[] vector) {
    products = Kernels.atLeast(products, width);
    Kernels.dots(vector, columns(), width, rows, products);
    double sum = 0;
    for (int j = 0; j < width; j++) {
      sum += products[j] * products[j];
    }
    return sum / rows;
  }

  /** Removes the first columns from the vector that was last {@link #explained}. */
  public void removeExplained(double[] vector, int count) {
    for (int j = 0; j < count; j++) {
      Kernels.add(vector, -products[j] / rows, columns[j], rows);
    }
  }

  /** Removes all the columns from a vector. */
  void clear(double[] vector) {
    if (equations == null) {
      project(vector, width);
    } else {
      equations.project(vector);
    }
  }

  /**
   * Removes the first columns from a vector by modified Gram-Schmidt, and returns the sum of
   * squares left.
   */
  private double project(double[] vector, int count) {
    columns();
    for (int j = 0; j < count; j++) {
      Kernels.add(vector, -Kernels.dot(vector, columns[j], rows) / rows, columns[j], rows);
    }
    return Kernels.dot(vector, vector, rows);
  }

  /** Returns how many linear lags a test of the mean over so many lags must allow for. */
  public static int depth(Sample observed, int lags) {
    int order = observed.fit().arOrder();
    // A long sieve cuts off a tail of linear terms, which skewness would pass on to the added ones.
    int tail =
        Workbench.of(observed).structure().isSieve() && order >= 3
            ? Math.min(3 * order, observed.length() / 10)
            : 0;
    return Math.max(Math.max(lags, (int) Math.log(observed.length())), Math.max(order, tail));
  }
}
