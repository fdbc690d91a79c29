package org.tslin.internal.numerics;

/**
 * The normal likelihood of GARCH(1,1) about a constant, in few passes over the series, with the
 * bits that the separate kernels give. Theta is the mean, omega, alpha and beta. Belongs to one
 * thread.
 */
public interface GarchPasses {
  /** So many variances can be multiplied without overflow, and then share one logarithm. */
  int FACTORS = 32;

  /** Returns one with buffers of its own. */
  GarchPasses another();

  /**
   * Returns the sum of (log h + e^2 / h) / 2 over n values. Writes h and 1 / h from index 1 on, and
   * the mean of e^2 to h[0].
   */
  double loss(double[] theta, double[] x, int n, double[] h, double[] precision);

  /** Returns the gradient of the last loss. */
  double[] gradient();

  /** Returns its information, divided by n. */
  double[][] information();
}
