package org.tslin.internal.search;

import java.util.Arrays;
import org.tslin.internal.means.QuickArma;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LagFilters;

/**
 * The differences, the ARMA and the rows' weights as one linear map, from a series to errors of one
 * variance.
 */
final class Whitener {
  final QuickArma arma;
  final double[] differences;

  /** One over each row's standard deviation, or 0 for a row that is not scored. */
  final double[] roots;

  Whitener(QuickArma arma, double[] differences, double[] roots) {
    this.arma = arma;
    this.differences = differences;
    this.roots = roots;
  }

  double[] differenced(double[] x) {
    double[] w = x.clone();
    LagFilters.apply(w, w.length, differences, 1);
    Arrays.fill(w, 0, differences.length, 0);
    return w;
  }

  /** Returns the errors before they are weighted. */
  double[] errors(double[] x) {
    return arma.errors(differenced(x));
  }

  double[] weighted(double[] errors) {
    double[] z = new double[errors.length];
    Kernels.multiply(errors, roots, z, z.length);
    return z;
  }

  /**
   * Returns, for each row, the product of a weighted vector with the weighted errors of a pulse
   * there.
   */
  double[] adjoint(double[] z) {
    double[] x = weighted(z);
    arma.backwards(x);
    Arrays.fill(x, 0, differences.length, 0);
    LagFilters.applyBackwards(x, x.length, differences, 1);
    return x;
  }

  /** Returns the change in the series for a change in its errors, in place. */
  double[] response(double[] e) {
    arma.disturbances(e);
    LagFilters.invert(e, 0, e.length, differences, 1);
    return e;
  }
}
