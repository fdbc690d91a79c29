package org.tslin.internal.charts;

import java.util.Arrays;

/** A local linear regression with a Gaussian kernel, on a grid over the middle 96% of x. */
final class Smooth {
  private static final int POINTS = 41;
  private static final int BINS = 400;

  final double[] grid = new double[POINTS];
  private final double bandwidth;

  Smooth(double[] x) {
    double[] sorted = Arrays.stream(x).sorted().toArray();
    double low = quantile(sorted, 0.02);
    double span = quantile(sorted, 0.98) - low;
    Arrays.setAll(grid, i -> low + span * i / (POINTS - 1));
    // About 1.6 sd n^(-1/5) for a normal x.
    bandwidth = 0.4 * span * Math.pow(x.length, -0.2);
  }

  static double quantile(double[] sorted, double share) {
    return sorted[(int) Math.round(share * (sorted.length - 1))];
  }

  /** Returns whether x has enough spread to smooth over. */
  boolean exists() {
    return bandwidth > 0;
  }

  /** Returns the curve on the grid. Binning keeps the cost linear in the length. */
  double[] of(double[] x, double[] y) {
    double from = grid[0] - 4 * bandwidth;
    double width = (grid[POINTS - 1] + 4 * bandwidth - from) / BINS;
    double mean = Arrays.stream(y).average().orElse(0);
    double[] counts = new double[BINS];
    double[] sums = new double[BINS];
    for (int t = 0; t < x.length; t++) {
      double bin = (x[t] - from) / width;
      if (bin >= 0 && bin < BINS) {
        counts[(int) bin]++;
        sums[(int) bin] += y[t] - mean;
      }
    }
    double[] curve = new double[POINTS];
    for (int i = 0; i < POINTS; i++) {
      // A ridge pulls the line to the mean where there are hardly any points.
      double s0 = 0.1;
      double s1 = 0;
      double s2 = 0.5;
      double t0 = 0;
      double t1 = 0;
      for (int bin = 0; bin < BINS; bin++) {
        if (counts[bin] > 0) {
          double u = (from + (bin + 0.5) * width - grid[i]) / bandwidth;
          double weight = Math.exp(-u * u / 2);
          s0 += weight * counts[bin];
          s1 += weight * counts[bin] * u;
          s2 += weight * counts[bin] * u * u;
          t0 += weight * sums[bin];
          t1 += weight * sums[bin] * u;
        }
      }
      curve[i] = mean + (s2 * t0 - s1 * t1) / (s0 * s2 - s1 * s1);
    }
    return curve;
  }
}
