package org.tslin.bispectrum;

import java.util.Arrays;
import org.tslin.internal.numerics.Autoregression;
import org.tslin.internal.numerics.Filters;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Levinson;

/** A centred series, prewhitened or not. Belongs to one thread. */
final class Whitened {
  double[] values = new double[0];
  int length;
  int order;

  private final Autoregression autoregression = new Autoregression();

  /** Takes a series that is centred if it is to be prewhitened. */
  Whitened load(double[] x, int n, boolean prewhiten) {
    double[] ar = prewhiten ? coefficients(x, n) : new double[0];
    order = ar.length;
    length = n - order;
    values = Kernels.atLeast(values, n);
    Filters.residuals(x, n, 0, ar, values, 0);
    Kernels.centre(values, values, length);
    return this;
  }

  /** Yule-Walker, at the first order that minimises n ln(v_p) + 2p. */
  private double[] coefficients(double[] x, int n) {
    int highest = Math.min((int) (10 * Math.log10(n)), n / 4);
    autoregression.load(x, n, highest);
    double[] partials = autoregression.partials(highest);
    return Levinson.coefficients(partials, 0, new double[Levinson.order(partials, n, 2)]);
  }

  double[] copy() {
    return Arrays.copyOf(values, length);
  }
}
