package org.tslin.internal.whole;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Warning;
import org.tslin.internal.fitting.Orders;
import org.tslin.internal.numerics.Cholesky;
import org.tslin.internal.numerics.Kernels;
import org.tslin.models.Predictor;
import org.tslin.models.WholeModel;

/** A built-in whole model. Each takes regressors, and needs their names. */
public abstract class BuiltInWhole extends WholeModel {
  @Override
  public final Predictor estimate(double[] series, double[][] regressors) {
    return estimate(series, regressors, Orders.names("regressor", regressors[0].length), null);
  }

  @Override
  public abstract Predictor estimate(
      double[] series, double[][] regressors, List<String> names, @Nullable Predictor original);

  @Override
  public final boolean takesRegressors() {
    return true;
  }

  /** A predictor that reads all that is said of it from its estimates. */
  public interface Estimated extends Predictor {
    NamedEstimates estimates();

    @Override
    default Map<String, Double> parameters() {
      return estimates().map();
    }

    @Override
    default List<Warning> warnings() {
      return estimates().warnings();
    }

    @Override
    default boolean degenerate() {
      return estimates().degenerate();
    }
  }

  /** Returns the least-squares coefficients of the regressors, beside a constant. */
  public static double[] regression(double[] series, double[][] regressors, List<String> names) {
    int k = names.size();
    int n = series.length;
    double[][] columns = new double[k + 1][n];
    for (int j = 0; j <= k; j++) {
      int column = j;
      Arrays.setAll(columns[j], t -> column == k ? series[t] : regressors[t][column]);
      Kernels.centre(columns[j], columns[j], n);
    }
    double[][] factor = Kernels.square(k + 1);
    Kernels.gram(columns, k + 1, n, factor);
    Cholesky.factor(factor, k + 1, 1e-10);
    for (int j = 0; j < k; j++) {
      if (factor[j][j] == 0) {
        throw new InputException(
            "the term '" + names.get(j) + "' is constant, or collinear with earlier ones; drop it");
      }
    }
    double[] coefficients = Arrays.copyOf(factor[k], k);
    Cholesky.solveUpper(factor, k, coefficients);
    return coefficients;
  }

  /** Returns the regression in one row, whose coefficients end the parameters. */
  public static double regressed(double[] parameters, double[] row) {
    double sum = 0;
    for (int j = 0; j < row.length; j++) {
      sum += parameters[parameters.length - row.length + j] * row[j];
    }
    return sum;
  }

  /** Returns the past with one more value at its front, and without its oldest. */
  public static double[] pushed(double[] past, double value) {
    double[] next = new double[past.length];
    if (past.length > 0) {
      System.arraycopy(past, 0, next, 1, past.length - 1);
      next[0] = value;
    }
    return next;
  }
}
