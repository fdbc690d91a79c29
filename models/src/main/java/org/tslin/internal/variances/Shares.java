package org.tslin.internal.variances;

import java.util.List;
import org.tslin.internal.numerics.Kernels;

/** Coefficients that are not negative and sum to less than 1: each is a share of what is left. */
final class Shares {
  static final double LARGEST = 1 - 1e-6;
  static final double SMALLEST_OMEGA = 1e-8;

  /** Sums of alpha and of beta, from the usual to the short-lived and the nearly integrated. */
  static final List<List<Double>> STARTS =
      List.of(
          List.of(0.1, 0.8),
          List.of(0.3, 0.3),
          List.of(0.05, 0.93),
          List.of(0.3, 0.0),
          List.of(0.6, 0.35));

  private Shares() {}

  /** Turns the shares from {@code from} up to {@code to} into coefficients, in place. */
  static double[] spend(double[] values, int from, int to) {
    double left = 1;
    for (int k = from; k < to; k++) {
      values[k] *= left;
      left -= values[k];
    }
    return values;
  }

  /** The unit steps of {@link #spend} from index 1 on, to the bit, without a copy for each. */
  static double[][] jacobian(double[] point) {
    double[][] rows = Kernels.square(point.length);
    rows[0][0] = (point[0] + 1) - point[0];
    for (int k = 1; k < point.length; k++) {
      double left = 1;
      double leftAfterStep = 1;
      for (int j = 1; j < point.length; j++) {
        double spent = point[j] * left;
        double spentAfterStep = (j == k ? point[j] + 1 : point[j]) * leftAfterStep;
        rows[k][j] = spentAfterStep - spent;
        left -= spent;
        leftAfterStep -= spentAfterStep;
      }
    }
    return rows;
  }

  /** The inverse. */
  static double[] of(double[] values, int from, int to) {
    double left = 1;
    for (int k = from; k < to; k++) {
      double coefficient = values[k];
      values[k] /= left;
      left -= coefficient;
    }
    return values;
  }
}
