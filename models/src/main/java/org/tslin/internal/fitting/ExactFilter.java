package org.tslin.internal.fitting;

/** The exact Gaussian likelihood of a linear mean, with the variance concentrated out. */
public interface ExactFilter {
  int rows();

  /** Returns minus the mean log-likelihood, without its constant. */
  double value(double[] point);

  /** Returns the gradient at the point last valued. */
  double[] gradient(double[] point);

  /** Returns the innovations, each over its relative standard deviation. */
  double[] innovations();

  /** Returns the conditional mean on the same rows, which stands in for it in the derivatives. */
  MeanFilter conditional(double[] theta);

  /** Returns the variance of each one-step error at a point, over that of a late one. */
  double[] relativeVariances(double[] point);

  /** Returns the rows without an innovation, at the point last valued. */
  default int[] skipped() {
    return new int[0];
  }
}
