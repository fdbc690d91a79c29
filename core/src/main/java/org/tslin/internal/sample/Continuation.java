package org.tslin.internal.sample;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.tslin.FittedModel;
import org.tslin.Warning;

/**
 * A fit carried on from the end of its data. Several series lie one after another in every array.
 */
public interface Continuation {
  /** A fit that has one. */
  interface Source {
    /**
     * Takes the data with their gaps filled, and the values of each regressor in the rows ahead.
     */
    Continuation after(double[] series, int horizon, Map<String, double[]> regressors);

    /** The same for a fit to a replicate, which takes the data's errors from the fit to those. */
    default Continuation after(
        double[] series, int horizon, Map<String, double[]> regressors, FittedModel ofData) {
      return after(series, horizon, regressors);
    }

    /** Returns the effect, so many rows on, of each outlier and shift in its regression. */
    default List<IntToDoubleFunction> events() {
      return List.of();
    }
  }

  /** Returns one whose values are affine in the innovations, and whose variances are known. */
  static Continuation linear(double[] variances, UnaryOperator<double[]> values) {
    return new LinearContinuation(variances, values);
  }

  /**
   * Returns one whose model draws its own values, from a stream that the innovations seed. It
   * writes only an unbiased guess of each variance.
   */
  static Continuation drawn(BinaryOperator<double[]> values) {
    return new DrawnContinuation(values);
  }

  /** Returns whether the innovations only seed its draws. */
  default boolean isDrawn() {
    return false;
  }

  /**
   * Returns the values that independent innovations of variance 1 give, and writes the variance of
   * each one-step error.
   */
  double[] path(double[] innovations, double[] variances);

  /** Returns whether the values are an affine function of the errors. */
  boolean linearMean();

  /** Returns whether no variance depends on the innovations. */
  boolean knownVariance();

  /** Returns E h for each row, if a formula gives it. */
  Optional<double[]> expectedVariances();

  /** Returns whether the variance is the exponential of a function of the past innovations. */
  default boolean exponentialVariance() {
    return false;
  }

  /**
   * Returns how many standard normal values follow the innovations of a path. They stand for what
   * is not known of the gaps in the data.
   */
  default int unknowns() {
    return 0;
  }

  /** Returns what the reader of its forecasts must know. */
  default Optional<Warning> caveat() {
    return Optional.empty();
  }
}
