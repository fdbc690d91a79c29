package org.tslin.internal.fitting;

/** A law of the innovations z, with mean 0 and variance 1. */
public interface LawPart extends ModelPart {
  /** Returns the option that names it in a variance's spec. */
  String option();

  double[] start();

  /** Returns the sum of -ln f(z_t) over the path, less N ln(2 pi) / 2. */
  double loss(double[] theta, ErrorPath path);

  /** Writes the path's direct derivatives at the last loss, and returns the gradient. */
  double[] gradient(double[] theta, ErrorPath path);

  /**
   * Returns the second moments of the scores for the mean, for the log variance and for each of its
   * parameters.
   */
  double[][] information(double[] theta, ErrorPath path);
}
