package org.tslin;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tslin.internal.sample.DerivativeColumns;

/**
 * The derivatives of a fit, a_t = (d mu_t / d theta) / sqrt(h_t) and b_t = (d h_t / d theta) / h_t,
 * and what follows from them. Below, s = sd(z^2) and c = corr(z, z^2). Parameters on a bound are
 * left out of theta. Make one with {@link #of}; do not implement this interface.
 */
public interface Derivatives {
  /**
   * Copies a model's derivatives.
   *
   * @param names the free parameters
   * @param residuals the N standardised residuals
   * @param a {@code a[k][t]}, for parameter k and residual t
   * @param b {@code b[k][t]}, likewise
   */
  static Derivatives of(List<String> names, double[] residuals, double[][] a, double[][] b) {
    return DerivativeColumns.copyOf(names, residuals, a, b);
  }

  /** Returns the names of the free parameters, in the order of every matrix here. */
  List<String> names();

  /** Returns {@code score[k][t]} = a_t z_t + b_t (z_t^2 - 1) / 2. */
  double[][] scores();

  /** Returns the information J = avg(a a' + b b' / 2). */
  double[][] information();

  /** Returns K = avg(a a' + (s^2 / 4) b b' + (s c / 2)(a b' + b a')), the variance of the score. */
  double[][] scoreVariance();

  /**
   * Returns J^-1 K J^-1 / N, which holds for any law of the innovations, or nothing if J is
   * singular.
   */
  Optional<double[][]> covariance();

  /** Returns the roots of the diagonal of {@link #covariance()}; empty if J is singular. */
  Map<String, Double> standardErrors();
}
