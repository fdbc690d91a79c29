package org.tslin.internal.numerics;

import java.util.Arrays;

/** A centre and a spread that outliers do not move. */
public final class Spread {
  private Spread() {}

  public static double median(double[] values, int from) {
    double[] sorted = Arrays.copyOfRange(values, from, values.length);
    Arrays.sort(sorted);
    return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }

  /**
   * Returns the median absolute deviation, scaled to a normal law's standard deviation; where most
   * values are tied, half the mean one.
   */
  public static double of(double[] values, int from) {
    double median = median(values, from);
    double[] distances =
        Arrays.stream(values, from, values.length).map(x -> Math.abs(x - median)).toArray();
    return Math.max(
        1.4826 * median(distances, 0),
        0.5 * Kernels.sum(distances, 0, distances.length) / distances.length);
  }
}
