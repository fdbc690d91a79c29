package org.tslin.models;

import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A {@link WholeModel} at its estimates, with what it knows after some rows. It must be immutable,
 * since several threads use it at once.
 *
 * @since 1.3
 */
public interface Predictor {
  /** Returns the estimates by name. */
  Map<String, Double> parameters();

  /**
   * Returns the distribution of the next value.
   *
   * @param regressors their values in the next row; empty if the model has none
   */
  Predictive next(double[] regressors);

  /** The distribution of one value, given the rows before it. */
  interface Predictive {
    /** Returns the probability of a value of at most x. */
    double cdf(double x);

    /** Returns the log of the density at x, or of the probability of x for a model of counts. */
    double logDensity(double x);

    /** Draws a value, which depends on {@code random} alone. */
    double draw(UniformRandomProvider random);

    /** Returns the predictor that has seen this value too. */
    Predictor after(double x);
  }
}
