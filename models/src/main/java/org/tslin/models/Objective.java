package org.tslin.models;

import java.util.Arrays;
import org.tslin.internal.numerics.Kernels;

/**
 * A likelihood as a function on the box of {@link Constraints}. Derivatives are taken at the point
 * last valued.
 */
final class Objective {
  private static final double DIFFERENCE = 1e-6;

  final Constraints box;
  private final Workspace work;
  private final boolean exact;
  private double[] point = new double[0];
  private double value;

  /** Takes the series that the workspace's conditional likelihood has loaded. */
  Objective(Workspace work, boolean exact) {
    this.work = work;
    this.exact = exact;
    box = new Constraints(work.conditional.orders);
  }

  int rows() {
    return work.conditional.rows + (exact ? box.orders.p() : 0);
  }

  /**
   * Returns the value, or infinity where it does not exist. The point must not change afterwards.
   */
  double value(double[] at) {
    if (!Arrays.equals(at, point)) {
      point = at;
      value = exact ? exactValue(at) : work.conditional.value(box.theta(at));
    }
    return Double.isFinite(value) ? value : Double.POSITIVE_INFINITY;
  }

  private double exactValue(double[] at) {
    return work.exact.value(work.conditional.x, rows(), box.orders, at, box.theta(at));
  }

  double[] gradient() {
    if (!exact) {
      return times(box.jacobian(point), work.conditional.gradient());
    }
    double[] at = point;
    double[] gradient = new double[at.length];
    for (int k = 0; k < at.length; k++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        double[] moved = at.clone();
        moved[k] += sign * DIFFERENCE;
        gradient[k] += sign * exactValue(moved) / (2 * DIFFERENCE);
      }
    }
    value = exactValue(at);
    return gradient;
  }

  /**
   * Returns the information. That of the conditional likelihood is close enough to steer the exact
   * one.
   */
  double[][] information() {
    if (exact) {
      work.conditional.value(box.theta(point));
    }
    work.sensitivities.load(work.conditional);
    double[][] natural = work.sensitivities.information(box.orders, work.conditional.rows);
    double[][] jacobian = box.jacobian(point);
    double[][] information = new double[point.length][];
    for (int k = 0; k < information.length; k++) {
      information[k] = times(jacobian, times(natural, jacobian[k]));
    }
    return information;
  }

  static double[] times(double[][] matrix, double[] vector) {
    double[] product = new double[matrix.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = Kernels.dot(matrix[i], vector, vector.length);
    }
    return product;
  }
}
