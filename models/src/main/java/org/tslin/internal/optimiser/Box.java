package org.tslin.internal.optimiser;

import java.util.Arrays;

/** A lower and an upper bound for each coordinate. It owns its arrays. */
public final class Box {
  public final double[] lower;
  public final double[] upper;

  /** Starts with no bounds. */
  public Box(int size) {
    lower = new double[size];
    upper = new double[size];
    limit(0, size, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  public Box limit(int from, int to, double low, double high) {
    Arrays.fill(lower, from, to, low);
    Arrays.fill(upper, from, to, high);
    return this;
  }

  /** Moves a point into the box, and onto a bound that it misses only by rounding. */
  public double[] clamp(double[] point) {
    for (int k = 0; k < point.length; k++) {
      if (point[k] < lower[k] + 1e-13) {
        point[k] = lower[k];
      } else if (point[k] > upper[k] - 1e-13) {
        point[k] = upper[k];
      }
    }
    return point;
  }

  public boolean touches(double[] point, int k) {
    return point[k] == lower[k] || point[k] == upper[k];
  }

  /** Returns a copy that holds the first coordinates where they are. */
  Box holding(double[] point, int count) {
    Box held = new Box(point.length);
    for (int k = 0; k < point.length; k++) {
      held.limit(k, k + 1, k < count ? point[k] : lower[k], k < count ? point[k] : upper[k]);
    }
    return held;
  }

  /** Returns a copy with further coordinates, all between these bounds. */
  public Box extended(int count, double low, double high) {
    Box longer = new Box(lower.length + count).limit(lower.length, lower.length + count, low, high);
    System.arraycopy(lower, 0, longer.lower, 0, lower.length);
    System.arraycopy(upper, 0, longer.upper, 0, upper.length);
    return longer;
  }
}
