package org.tslin.models;

import java.util.Arrays;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Levinson;

/**
 * Maps a box onto the stationary, invertible models. A point holds the intercept, the partial
 * autocorrelations of both polynomials, omega, and for each alpha and beta its share of what the
 * earlier ones left of 1.
 */
final class Constraints {
  private static final double LARGEST_PARTIAL = 0.9999;
  private static final double SMALLEST_OMEGA = 1e-8;
  private static final double LARGEST_SHARE = 1 - 1e-6;

  final Orders orders;
  final double[] lower;
  final double[] upper;

  Constraints(Orders orders) {
    this.orders = orders;
    lower = new double[orders.size()];
    upper = new double[orders.size()];
    Arrays.fill(upper, LARGEST_SHARE);
    for (int k = 0; k < orders.meanSize(); k++) {
      upper[k] = k == 0 ? Double.POSITIVE_INFINITY : LARGEST_PARTIAL;
      lower[k] = -upper[k];
    }
    if (orders.garch()) {
      lower[orders.meanSize()] = SMALLEST_OMEGA;
      upper[orders.meanSize()] = Double.POSITIVE_INFINITY;
    }
  }

  double[] theta(double[] point) {
    double[] theta = point.clone();
    int p = orders.p();
    System.arraycopy(Levinson.coefficients(point, 1, new double[p]), 0, theta, 1, p);
    double[] ma = Levinson.coefficients(point, 1 + p, new double[orders.q()]);
    for (int j = 0; j < ma.length; j++) {
      theta[1 + p + j] = -ma[j];
    }
    double left = 1;
    for (int k = orders.meanSize() + 1; k < theta.length; k++) {
      theta[k] = left * point[k];
      left -= theta[k];
    }
    return theta;
  }

  /** Returns the point of theta, after pulling its roots inside the unit circle. */
  double[] point(double[] theta) {
    double[] point = theta.clone();
    System.arraycopy(partials(orders.ar(theta)), 0, point, 1, orders.p());
    System.arraycopy(partials(orders.inverseMa(theta)), 0, point, 1 + orders.p(), orders.q());
    double left = 1;
    for (int k = orders.meanSize() + 1; k < theta.length; k++) {
      point[k] = theta[k] / left;
      left -= theta[k];
    }
    return clamp(point);
  }

  private static double[] partials(double[] polynomial) {
    for (double radius = 1; radius < 100; radius *= 1.03) {
      double[] partials = Levinson.partialsOf(polynomial, radius);
      if (partials != null) {
        return partials;
      }
    }
    return new double[polynomial.length];
  }

  /**
   * Row k is d theta / d point_k. Theta is affine in each coordinate, so a unit step gives it
   * exactly.
   */
  double[][] jacobian(double[] point) {
    double[] base = theta(point);
    double[][] rows = new double[point.length][];
    for (int k = 0; k < rows.length; k++) {
      double[] moved = point.clone();
      moved[k] += 1;
      rows[k] = theta(moved);
      Kernels.add(rows[k], -1, base, base.length);
    }
    return rows;
  }

  /** Moves a point into the box, and onto a bound that it misses only by rounding. */
  double[] clamp(double[] point) {
    for (int k = 0; k < point.length; k++) {
      if (point[k] < lower[k] + 1e-13) {
        point[k] = lower[k];
      } else if (point[k] > upper[k] - 1e-13) {
        point[k] = upper[k];
      }
    }
    return point;
  }
}
