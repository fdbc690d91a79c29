package org.tslin.internal.fitting;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.numerics.LinearForm;

/** A mean applied to one series. Belongs to one thread. */
public interface MeanFilter {
  /** Returns the unit in which the errors are measured. */
  double unit();

  /** Returns the number of errors. */
  int rows();

  /** Writes the errors to the path. */
  void errors(double[] theta, ErrorPath path);

  /** Returns the gradient, from the path's derivatives by the errors, which it overwrites. */
  double[] gradient(double[] theta, ErrorPath path);

  /** Writes d mu_t / d theta_k, at the path's indices. */
  void derivative(int k, double[] theta, ErrorPath path, double[] out);

  /** Returns starting points, the most promising first. */
  List<double[]> starts();

  /** Returns a rough variance of the errors, once the starts are known. */
  double startVariance();

  /** Returns the theta of another series' fit in the units of this series. */
  double[] carried(double[] theta, MeanFilter from);

  Reported reported(double[] theta);

  /** Returns the fitted mean as a recursion in the data's units, for errors of this scale. */
  Dynamic simulator(double[] theta, double scale);

  /** Returns the exact likelihood, if that is what is to be maximised. */
  default @Nullable ExactFilter exact() {
    return null;
  }

  /** Returns the fitted mean as a linear filter, if it is one. */
  default @Nullable LinearForm linearForm(double[] theta) {
    return null;
  }

  /** Returns whether it has differences or a regression, which statistics must not see. */
  default boolean adjusts() {
    return false;
  }

  /** Writes the change in the errors for this change in the series, which is in their unit. */
  default void errorResponse(double[] theta, double[] change, ErrorPath path, double[] out) {
    throw new UnsupportedOperationException("a linear mean has its own regression");
  }

  /**
   * Returns the products of the derivatives with each other, if it has a quicker way than through
   * all their columns.
   */
  default double @Nullable [][] products(double[] theta, ErrorPath path) {
    return null;
  }
}
