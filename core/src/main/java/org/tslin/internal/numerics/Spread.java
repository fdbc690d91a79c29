package org.tslin.internal.numerics;

import java.util.Arrays;
import org.apache.commons.math3.util.KthSelector;

/** A centre and a spread that outliers do not move. */
public final class Spread {
  private Spread() {}

  public static double median(double[] values, int from) {
    double[] work = Arrays.copyOfRange(values, from, values.length);
    double upper = new KthSelector().select(work, null, work.length / 2);
    // The selection leaves the smaller values before it.
    double lower = work.length % 2 == 1 ? upper : work[0];
    for (int t = 1; t < work.length / 2; t++) {
      lower = Math.max(lower, work[t]);
    }
    return (upper + lower) / 2;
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
