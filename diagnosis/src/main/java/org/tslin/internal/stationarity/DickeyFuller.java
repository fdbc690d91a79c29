package org.tslin.internal.stationarity;

import java.util.ArrayList;
import java.util.List;

/** The augmented Dickey-Fuller test: the t of g in dx_t = a [+ b t] + g x_{t-1} + lags of dx. */
final class DickeyFuller {
  private static final int MOST_LAGS = 60;

  /** MacKinnon's (2010) response surfaces in 1/n: without and with a trend, at 1% and 5%. */
  private static final double[][] SURFACES = {
    {-3.43035, -6.5393, -16.786, -79.433},
    {-2.86154, -2.8903, -4.234, -40.040},
    {-3.95877, -9.0531, -28.428, -134.155},
    {-3.41049, -4.3904, -9.036, -45.374}
  };

  final double tau;
  private final Regression regression;
  private final boolean trend;
  private final int rows;

  DickeyFuller(double[] x, boolean trend, int lags) {
    this.trend = trend;
    rows = x.length - 1 - lags;
    regression = regression(x, trend, lags, true);
    tau = regression.lastT();
  }

  /** Chooses the lags by Hannan and Quinn's criterion, up to Schwert's bound or past the season. */
  static DickeyFuller of(double[] x, boolean trend, int period) {
    int schwert = (int) (12 * Math.pow(x.length / 100.0, 0.25));
    int top = Math.min(x.length / 4, Math.max(schwert, period < MOST_LAGS ? period + 1 : 0));
    int rows = x.length - 1 - top;
    Regression all = regression(x, trend, top, false);
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int lags = 0; lags <= top; lags++) {
      double score =
          rows * Math.log(all.rss((trend ? 3 : 2) + lags)) + 2 * lags * Math.log(Math.log(rows));
      if (score < least) {
        least = score;
        best = lags;
      }
    }
    return new DickeyFuller(x, trend, best);
  }

  private static Regression regression(
      double[] series, boolean trend, int lags, boolean levelLast) {
    double[] x = trend ? Values.detrended(series) : Values.centred(series);
    double[] steps = Values.diff(x, 1);
    int rows = steps.length - lags;
    List<double[]> columns = new ArrayList<>();
    columns.add(Values.ones(rows));
    if (trend) {
      columns.add(Values.time(rows));
    }
    for (int lag = 1; lag <= lags; lag++) {
      columns.add(Values.last(steps, rows, lag));
    }
    columns.add(columns.size() - (levelLast ? 0 : lags), Values.last(x, rows, 1));
    return new Regression(columns, Values.last(steps, rows, 0));
  }

  /** Returns the critical value at 1% if {@code strict}, else at 5%. */
  double critical(boolean strict) {
    double[] c = SURFACES[(trend ? 2 : 0) + (strict ? 0 : 1)];
    return c[0] + (c[1] + (c[2] + c[3] / rows) / rows) / rows;
  }

  boolean rejects(boolean strict) {
    return tau < critical(strict);
  }

  /**
   * Returns what the least-squares slope misses, -b / g. Under autocorrelation near a unit root of
   * any frequency, that slope rests mostly on the two ends of the series.
   */
  double slopeCorrection() {
    return -regression.coefficients()[1] / regression.lastCoefficient();
  }

  /** Returns sigma^2 / g^2 for a stationary x, with g freed of its bias of about -6/n. */
  double longRunVariance() {
    double g = Math.min(regression.lastCoefficient() + 6.0 / rows, -1.0 / rows);
    return regression.variance() / (g * g);
  }
}
