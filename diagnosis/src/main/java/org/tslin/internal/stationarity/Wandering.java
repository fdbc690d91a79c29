package org.tslin.internal.stationarity;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.Symptoms;

/**
 * How the level of a series fails to stay put: by a unit root, or else by a trend.
 *
 * @param drifts whether the series moves one way on average
 */
public record Wandering(boolean unitRoot, boolean drifts, String reason) {
  static final int SHORTEST = 30;
  private static final int LONGEST = 4000;
  private static final double SIGNIFICANT_SLOPE = 3.5;

  /** A trend with less of the variance moves no test, though a long series makes it significant. */
  private static final double LEAST_TREND = 0.01;

  /** A difference that was not needed has a first autocorrelation near -1/2. */
  private static final double OVERDIFFERENCED = -0.45;

  /** Tests a series without gaps; {@code detrended} says that a fitted line was taken from it. */
  static Optional<Wandering> of(double[] series, int period, boolean detrended) {
    if (series.length < SHORTEST) {
      return Optional.empty();
    }
    int season = series.length >= 3 * period ? period : 1;
    double[] all = season > 1 ? Values.deseasonalised(series, season) : series;
    // Every k-th value keeps a unit root, a trend or stationarity, and the whole span.
    int k = (all.length - 1) / LONGEST + 1;
    double[] x = IntStream.range(0, all.length / k).mapToDouble(t -> all[t * k]).toArray();
    if (!Kpss.rejects(x, detrended) || isLine(x)) {
      return Optional.empty();
    }
    DickeyFuller line = DickeyFuller.of(x, true, season);
    double[] steps = Values.diff(x, 1);
    boolean differenceHarms = overdifferenced(x, steps);
    if (line.rejects(!differenceHarms)) {
      return detrended ? Optional.empty() : trend(x, line);
    }
    DickeyFuller test = detrended ? line : DickeyFuller.of(x, false, season);
    if (differenceHarms
        || test.rejects(false)
        || !Double.isFinite(test.tau)
        || Symptoms.swings(x)) {
      return Optional.empty();
    }
    return Optional.of(
        new Wandering(
            true,
            drifts(steps),
            String.format(
                Locale.ROOT,
                "wanders as if it had a unit root (Dickey-Fuller %.2f, not below the 5%% point"
                    + " %.2f)",
                test.tau,
                test.critical(false))));
  }

  private static Optional<Wandering> trend(double[] x, DickeyFuller line) {
    double t =
        (Values.slope(x) + line.slopeCorrection())
            * Math.sqrt(Values.squares(Values.time(x.length)) / line.longRunVariance());
    return Math.abs(t) > SIGNIFICANT_SLOPE
            && Values.squares(Values.detrended(x))
                < (1 - LEAST_TREND) * Values.squares(Values.centred(x))
        ? Optional.of(
            new Wandering(
                false,
                true,
                String.format(
                    Locale.ROOT,
                    "has a trend (t = %.1f) and no unit root (Dickey-Fuller %.2f)",
                    t,
                    line.tau)))
        : Optional.empty();
  }

  /** Nothing would be left of it after a difference or a trend. */
  private static boolean isLine(double[] x) {
    return Values.squares(Values.detrended(x)) <= 1e-24 * Values.squares(x);
  }

  private static boolean overdifferenced(double[] x, double[] steps) {
    double[] e = Values.centred(steps);
    double squares = Values.squares(e);
    return squares >= Values.squares(Values.centred(x))
        || Kernels.dot(e, 1, e, 0, e.length - 1) < OVERDIFFERENCED * squares;
  }

  private static boolean drifts(double[] steps) {
    int n = steps.length;
    double variance = Values.longRunVariance(Values.centred(steps), (int) Math.sqrt(n));
    return Math.abs(Kernels.sum(steps, 0, n)) > 2 * Math.sqrt(n * variance);
  }
}
