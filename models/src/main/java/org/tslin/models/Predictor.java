package org.tslin.models;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.tslin.Regime;
import org.tslin.Warning;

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

  /**
   * Returns it before the first row, with one parameter changed. That gives the standard errors. By
   * default, and for a value that the parameter cannot take, it returns nothing.
   */
  default Optional<Predictor> with(String parameter, double value) {
    return Optional.empty();
  }

  /** Returns what a reader must know about the estimates; by default nothing. */
  default List<Warning> warnings() {
    return List.of();
  }

  /**
   * Returns whether the data do not determine the estimates, so that no search may name the model;
   * false by default.
   */
  default boolean degenerate() {
    return false;
  }

  /** Returns its regimes over the rows of a series that are not given; by default none. */
  default List<Regime> regimes(double[] series, double[][] regressors) {
    return List.of();
  }

  /** The distribution of one value, given the rows before it. */
  interface Predictive {
    /** Returns the probability of a value of at most x. */
    double cdf(double x);

    /** Returns the log of the density at x, or of the probability of x for a model of counts. */
    double logDensity(double x);

    /**
     * Returns the expected value, which spares a comparison of forecasts some noise. By default it
     * is NaN, and is simulated.
     */
    default double mean() {
      return Double.NaN;
    }

    /** Draws a value, which depends on {@code random} alone. */
    double draw(UniformRandomProvider random);

    /** Returns the predictor that has seen this value too. */
    Predictor after(double x);
  }
}
