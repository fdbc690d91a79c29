package org.tslin.internal.numerics;

import java.io.Serializable;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The frequencies that a filter has left, in cycles a row. Elsewhere the series has almost no
 * power, so no short autoregression whitens it.
 */
public record Passband(double low, double high) implements Serializable {
  private static final int SHORTEST = 256;

  /**
   * An empty band lies 35 dB below the strongest tenth of the spectrum, over a tenth of all
   * frequencies.
   */
  private static final double EMPTY = 3e-4;

  /** A band ends 20 dB below the peak. */
  private static final double EDGE = 0.01;

  /** Returns the band of a series that has an empty one. */
  public static Optional<Passband> of(double[] series) {
    int n = series.length;
    if (n < SHORTEST || Gaps.of(series).length > 0) {
      return Optional.empty();
    }
    Segments segments = new Segments(Math.min(256, Integer.highestOneBit(n / 4)), 4);
    double[] x = new double[n];
    Kernels.centre(series, x, n);
    double[] left = segments.spectrum(shortResiduals(x), n - 2);
    double[] sorted = left.clone();
    Arrays.sort(sorted);
    double limit = EMPTY * sorted[(int) (0.9 * sorted.length)];
    int longest = 0;
    for (int k = 0, run = 0; k < left.length; k++) {
      run = left[k] < limit ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    if (10 * longest < left.length) {
      return Optional.empty();
    }
    double[] power = segments.spectrum(x, n);
    double edge = EDGE * Arrays.stream(power).max().orElseThrow();
    IntSummaryStatistics inside =
        IntStream.range(0, power.length).filter(k -> power[k] >= edge).summaryStatistics();
    return Optional.of(
        new Passband(
            inside.getMin() / (2.0 * power.length), inside.getMax() / (2.0 * power.length)));
  }

  /** A unit root or one cycle makes a steep spectrum too, but two lags flatten that. */
  private static double[] shortResiduals(double[] x) {
    Autoregression regression = new Autoregression();
    regression.load(x, x.length, 2);
    regression.factor(2);
    double[] left = new double[x.length];
    Filters.residuals(x, x.length, 0, regression.coefficients(), left, 0);
    return left;
  }

  /**
   * Returns the highest order of an autoregression for a filtered series, whose band's edges need
   * many lags.
   */
  public static int longestSieve(int n) {
    return Math.min(40, n / 10);
  }

  /** Returns the share of all frequencies that it covers. */
  public double share() {
    return 2 * (high - low);
  }
}
