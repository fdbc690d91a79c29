package org.tslin;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** A model fitted to one series: x_t = mu_t + sqrt(h_t) z_t. Arrays returned are the caller's. */
public interface FittedModel {
  /** Returns the standardised residuals z_t of the last N of the n observations. */
  double[] residuals();

  /**
   * Simulates the model in the data's units. Several threads call this at once.
   *
   * @param innovations {@code burnIn() + series.length} values of mean 0 and variance 1; may be
   *     overwritten
   * @param series receives the values that follow the burn-in
   */
  void simulate(double[] innovations, double[] series);

  /** Returns how many simulated values it takes to forget the start; 500 by default. */
  default int burnIn() {
    return 500;
  }

  /** Returns the estimates by name, in the data's units. */
  default Map<String, Double> parameters() {
    return Map.of();
  }

  /**
   * Returns k, the number of parameters that were estimated; by default all of them.
   *
   * @since 1.2
   */
  default int freeParameters() {
    return parameters().size();
  }

  /**
   * Returns the lower and upper 95% bounds, by name and in the data's units, of estimates that have
   * an interval in place of a standard error, such as a threshold.
   *
   * @since 1.1
   */
  default Map<String, double[]> intervals() {
    return Map.of();
  }

  /** Returns the model with the orders that were chosen, if any were. Subsampling refits it. */
  default Optional<NullModel> selected() {
    return Optional.empty();
  }

  /** Returns the log-likelihood under the model's law of the errors, with its constant. */
  default OptionalDouble logLikelihood() {
    return OptionalDouble.empty();
  }

  /** Returns whether the optimiser converged. A replicate that did not is counted as failed. */
  default boolean converged() {
    return true;
  }

  /** Returns the number of autoregressive coefficients, the default order of regression tests. */
  default int arOrder() {
    return 0;
  }

  /** Returns d = p + q, the degrees of freedom that the fit takes from the autocorrelations. */
  default int armaParameters() {
    return arOrder();
  }

  /**
   * Returns what kind of model this is. Without it, {@link #heteroscedastic} and {@link #selected}
   * say so, and the mean is linear if {@link #simulate} is.
   *
   * @since 1.1
   */
  default Optional<Structure> structure() {
    return Optional.empty();
  }

  /**
   * Returns the spec of the next model to try when this departure is found.
   *
   * @param lag the lag at which it shows, or 0 if none stands out
   * @since 1.1
   */
  default Optional<String> enlarged(Departure departure, int lag) {
    return Optional.empty();
  }

  /** Returns whether h_t varies. */
  default boolean heteroscedastic() {
    return false;
  }

  /** Returns sqrt(h_t) for each residual, in the data's units. */
  default Optional<double[]> volatility() {
    return Optional.empty();
  }

  /**
   * Returns the derivatives behind standard errors, Omega, the mixed statistics and {@link
   * Asymptotic#corrected()}.
   */
  default Optional<Derivatives> derivatives() {
    return Optional.empty();
  }

  /** Returns what a reader of the results must know about this fit, such as a bound reached. */
  default List<String> warnings() {
    return List.of();
  }

  /**
   * Returns {@link #warnings()} with their codes.
   *
   * @since 1.2
   */
  default List<Warning> codedWarnings() {
    return Released.coded(warnings());
  }

  /**
   * Returns its regimes; by default none.
   *
   * @since 1.3
   */
  default List<Regime> regimes() {
    return List.of();
  }

  /** Adds what a reader must know about series simulated from this fit. */
  default void remarkOnSimulation(Remarks remarks) {}
}
