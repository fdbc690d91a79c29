package org.tslin.internal.means;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tslin.Law;
import org.tslin.internal.numerics.Autoregression;
import org.tslin.internal.numerics.Filters;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Standardised;

/**
 * A quick look for a season, as a fixed pattern or as correlation at the period, after a short
 * autoregression.
 */
public final class SeasonScreen {
  /** The periods tried when the series states none. */
  private static final int[] USUAL = {4, 5, 6, 7, 12, 24, 48, 52};

  private static final int LONGEST = 20_000;
  private static final int ORDER = 3;

  private final double[] x;
  private final Autoregression regression = new Autoregression();

  /** Takes the last values of a series without gaps. */
  public SeasonScreen(double[] series) {
    x =
        new Standardised()
            .load(Arrays.copyOfRange(series, Math.max(0, series.length - LONGEST), series.length))
            .values;
    int n = x.length;
    double[] time = IntStream.range(0, n).mapToDouble(t -> t - (n - 1) / 2.0).toArray();
    Kernels.add(x, -Kernels.dot(x, time, n) / Kernels.dot(time, time, n), time, n);
  }

  /** Returns a rough p-value for a season of a known period. */
  double pValue(int period) {
    return bears(period)
        ? 2
            * Math.min(
                pValue(pattern(period), period), Law.twoSidedNormal().survival(new Echo(period).t))
        : 1;
  }

  /**
   * Returns the period of a plain season, or 0. A cycle has no sharp peak at one lag, and drifts.
   */
  public int period() {
    int best = 0;
    double most = 0;
    double penalty = Math.log(x.length);
    for (int period : USUAL) {
      if (!bears(period)) {
        break;
      }
      double pattern = pattern(period);
      Echo echo = new Echo(period);
      double gain =
          Math.max(
              pattern > 2 * period && pValue(pattern, period) < 1e-7
                  ? Math.max(1, pattern - (period - 1) * penalty)
                  : 0,
              echo.t > 4.5 && echo.sharp ? -x.length * Math.log1p(-echo.r * echo.r) - penalty : 0);
      best = gain > most ? period : best;
      most = Math.max(most, gain);
    }
    return best;
  }

  private boolean bears(int period) {
    return period > 1 && x.length >= Math.max(3 * period, period + 24);
  }

  private double pValue(double ratio, int period) {
    int left = x.length - period - 2 * ORDER - 2;
    return Law.f(period - 1, left)
        .survival(Math.expm1(Math.max(0, ratio) / x.length) * left / (period - 1));
  }

  /** The likelihood ratio for seasonal means; of the differences where the level wanders. */
  private double pattern(int period) {
    boolean wanders = Kernels.dot(x, 1, x, 0, x.length - 1) > 0.9 * Kernels.dot(x, x, x.length);
    double[] y =
        wanders
            ? IntStream.range(1, x.length).mapToDouble(t -> x[t] - x[t - 1]).toArray()
            : x.clone();
    double before = squares(y, order(period));
    for (int season = 0; season < period; season++) {
      double sum = 0;
      for (int t = season; t < y.length; t += period) {
        sum += y[t];
      }
      double mean = sum / ((y.length - 1 - season) / period + 1);
      for (int t = season; t < y.length; t += period) {
        y[t] -= mean;
      }
    }
    return y.length * Math.log(before / Math.max(1e-12 * before, squares(y, order(period))));
  }

  /** With period - 1 lags an autoregression could take up the whole season. */
  private static int order(int period) {
    return Math.max(1, Math.min(ORDER, period - 2));
  }

  private double squares(double[] y, int order) {
    regression.load(y, y.length, order);
    regression.factor(order);
    return regression.rss(order);
  }

  /** The residuals' correlation at the period, with a t that allows for changing variance. */
  private final class Echo {
    final double r;
    final double t;
    final boolean sharp;

    Echo(int period) {
      int order = order(period);
      int n = x.length - order;
      regression.load(x, x.length, order);
      regression.factor(order);
      double[] ar = regression.coefficients();
      double[] e = new double[n];
      Filters.residuals(x, x.length, regression.intercept(ar), ar, e, 0);
      double total = Kernels.dot(e, e, n);
      double sum = Kernels.dot(e, period, e, 0, n - period);
      r = sum / total;
      sharp =
          sum
              > 2
                  * Math.max(
                      Kernels.dot(e, period - 1, e, 0, n - period + 1),
                      Kernels.dot(e, period + 1, e, 0, n - period - 1));
      Kernels.multiply(e, e, e, n);
      t = sum / Math.sqrt(Kernels.dot(e, period, e, 0, n - period));
    }
  }
}
