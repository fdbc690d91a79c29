package org.tslin.internal.means;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tslin.internal.fitting.Bounds;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Levinson;

/** Lag polynomials 1 - sum c_i B^i, kept stable through their partial autocorrelations. */
final class Polynomials {
  static final double LARGEST_PARTIAL = 0.9999;

  private Polynomials() {}

  /**
   * Writes sign times the coefficients of the partials from {@code from} on, at the same places.
   */
  static void coefficients(double[] point, int from, int order, double sign, double[] theta) {
    double[] c = Levinson.coefficients(point, from, new double[order]);
    for (int i = 0; i < order; i++) {
      theta[from + i] = sign * c[i];
    }
  }

  /** The inverse, after pulling the roots outside the unit circle. */
  static void partials(double[] theta, int from, int order, double sign, double[] point) {
    double[] polynomial = block(theta, from, order, sign);
    Arrays.fill(point, from, from + order, 0);
    for (double radius = 1; radius < 100; radius *= 1.03) {
      double[] partials = Levinson.partialsOf(polynomial, radius);
      if (partials != null) {
        System.arraycopy(partials, 0, point, from, order);
        return;
      }
    }
  }

  static double[] block(double[] theta, int from, int order, double sign) {
    double[] c = Arrays.copyOfRange(theta, from, from + order);
    Kernels.scale(c, sign, order);
    return c;
  }

  /** A root on the unit circle takes its whole polynomial with it. */
  static boolean onBound(double[] point, int from, int order, Bounds bounds) {
    boolean reached =
        IntStream.range(from, from + order).anyMatch(k -> Math.abs(point[k]) == LARGEST_PARTIAL);
    if (reached) {
      Arrays.fill(bounds.fixed, from, from + order, true);
    }
    return reached;
  }
}
