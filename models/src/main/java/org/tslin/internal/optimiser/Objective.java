package org.tslin.internal.optimiser;

/** A mean loss on a box. Derivatives are taken at the point last valued. */
public interface Objective {
  Box box();

  /** Returns the number of rows averaged, which turns a loss into standard errors. */
  int rows();

  /** Returns the value, or infinity where there is none. The point must not change afterwards. */
  double value(double[] point);

  double[] gradient();

  /** Returns a positive semidefinite stand-in for the Hessian. */
  double[][] information();

  /** Returns how many of the first coordinates the gradient may jump in, even at the optimum. */
  int kinked();
}
