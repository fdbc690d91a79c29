package org.tslin.internal.regimes;

import org.tslin.internal.numerics.Kernels;

/**
 * Two regimes far from their threshold, where intercepts, errors and the transition's width no
 * longer count. The model is stationary if it returns from there, even when one regime alone is
 * explosive.
 */
final class Skeleton {
  private static final int STARTS = 16;
  private static final int STEPS = 200;

  private Skeleton() {}

  /** Returns the largest factor by which a path grows per step, over fixed starts of both signs. */
  static double growth(double[] theta, int order, int delay) {
    double largest = 0;
    for (int start = 0; start < STARTS; start++) {
      double[] past = new double[Math.max(order, delay)];
      for (int j = 0; j < past.length; j++) {
        past[j] = (start % 2 == 0 ? 1 : -1) * Math.cos(0.43 * (start >> 1) * j);
      }
      // The first run lets the path settle.
      run(past, theta, order, delay);
      largest = Math.max(largest, Math.exp(run(past, theta, order, delay) / STEPS));
    }
    return largest;
  }

  /** Advances the past values, keeps their norm at 1, and returns the logarithm of the growth. */
  private static double run(double[] past, double[] theta, int order, int delay) {
    double logarithm = 0;
    for (int step = 0; step < STEPS; step++) {
      double next = Kernels.dot(theta, past[delay - 1] > 0 ? order + 2 : 1, past, 0, order);
      System.arraycopy(past, 0, past, 1, past.length - 1);
      past[0] = next;
      double norm = Math.sqrt(Kernels.dot(past, past, past.length));
      if (norm == 0) {
        return Double.NEGATIVE_INFINITY;
      }
      Kernels.scale(past, 1 / norm, past.length);
      logarithm += Math.log(norm);
    }
    return logarithm;
  }
}
