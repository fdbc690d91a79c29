package org.tslin.internal.sample;

import java.util.Map;
import java.util.Optional;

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
}
