package org.tslin.internal.stationarity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.tslin.internal.numerics.Kernels;

/**
 * Whether the errors of a positive series grow with its level. The likelihood alone would take
 * skewed errors for that, and the ranks alone a growth too slow for logs to mend.
 */
final class GrowingErrors {
  private static final int LONGEST = 4000;
  private static final int ORDER = 4;
  private static final int MOST_SEASONAL_MEANS = 24;
  private static final double LEAST_RATIO = 6.63;
  private static final double LEAST_T = 3;
  private static final double LEAST_CORRELATION = 0.85;

  private GrowingErrors() {}

  /** Returns the evidence, if they do. The regressors end where the series does. */
  static Optional<String> of(double[] series, int period, List<double[]> regressors) {
    int n =
        regressors.stream()
            .mapToInt(r -> r.length)
            .reduce(Math.min(series.length, LONGEST), Math::min);
    if (n < Wandering.SHORTEST + 4 * regressors.size()) {
      return Optional.empty();
    }
    int season = n >= 4 * period ? period : 1;
    double[] x = Values.last(series, n, 0);
    double[] logs = Arrays.stream(x).map(Math::log).toArray();
    double[] plain = errors(x, season, regressors);
    double[] logged = errors(logs, season, regressors);
    int rows = plain.length;
    // Twice the Box-Cox log-likelihood at 0 less that at 1; the sum of logs is the Jacobian.
    double ratio =
        rows * Math.log(Values.squares(plain) / Values.squares(logged))
            - 2 * Kernels.sum(logs, n - rows, n);
    if (!(ratio > LEAST_RATIO) || Values.squares(logged) < 1e-20 * rows) {
      return Optional.empty();
    }
    double[] level = ranks(level(x, plain, season));
    double t = spreadOnLevel(plain, level);
    if (t > LEAST_T && Math.abs(spreadOnLevel(logged, level)) < t) {
      return evidence("the errors grow with the level (t = %.1f", t, ratio);
    }
    double r = season >= 4 ? swingOnLevel(x, season) : 0;
    return r > LEAST_CORRELATION
        ? evidence(
            "the swings within a period grow with the level (rank correlation %.2f", r, ratio)
        : Optional.empty();
  }

  /**
   * The fitted values, or with a season the sum over the last period: one large skewed error raises
   * both the fitted mean of its season and the size of that season's residuals.
   */
  private static double[] level(double[] x, double[] errors, int period) {
    int rows = errors.length;
    if (period == 1) {
      double[] fitted = Values.last(x, rows, 0);
      Kernels.add(fitted, -1, errors, rows);
      return fitted;
    }
    return IntStream.range(x.length - rows, x.length)
        .mapToDouble(t -> Kernels.sum(x, t - period, t))
        .toArray();
  }

  private static Optional<String> evidence(String opening, double figure, double ratio) {
    return Optional.of(
        String.format(Locale.ROOT, opening + "; likelihood ratio for logs %.1f)", figure, ratio));
  }

  /**
   * The rank correlation of each period's spread with the level of the one before, which its own
   * skewed errors cannot raise. It is 0 for few periods, or levels so close that logs are linear.
   */
  private static double swingOnLevel(double[] x, int period) {
    int count = x.length / period - 1;
    double[] spreads = new double[count];
    double[] levels = new double[count];
    for (int i = 0; i < count; i++) {
      spreads[i] = Values.squares(Values.detrended(Values.last(x, period, i * period)));
      levels[i] = Kernels.sum(Values.last(x, period, (i + 1) * period), 0, period);
    }
    DoubleSummaryStatistics range = Arrays.stream(levels).summaryStatistics();
    if (count < 6 || range.getMax() < 1.5 * range.getMin()) {
      return 0;
    }
    double[] a = ranks(spreads);
    double[] b = ranks(levels);
    return Kernels.dot(a, b, count) / Math.sqrt(Values.squares(a) * Values.squares(b));
  }

  /** The residuals on the past, a line, the season and the regressors. */
  private static double[] errors(double[] series, int period, List<double[]> regressors) {
    double[] x = Values.centred(series);
    int[] lags =
        IntStream.concat(IntStream.rangeClosed(1, ORDER), IntStream.of(period, period + 1))
            .distinct()
            .toArray();
    int rows = x.length - Math.max(ORDER, period + 1);
    List<double[]> columns = new ArrayList<>(List.of(Values.ones(rows), Values.time(rows)));
    for (int lag : lags) {
      columns.add(Values.last(x, rows, lag));
    }
    for (int season = 1; season < period && period <= MOST_SEASONAL_MEANS; season++) {
      double[] dummy = new double[rows];
      for (int t = season; t < rows; t += period) {
        dummy[t] = 1;
      }
      columns.add(dummy);
    }
    for (double[] regressor : regressors) {
      columns.add(Values.centred(Values.last(regressor, rows, 0)));
      columns.add(Values.centred(Values.last(regressor, rows, 1)));
    }
    return new Regression(columns, Values.last(x, rows, 0)).residuals();
  }

  /** The t of the ranks of |e| on those of the level, allowing for clusters of volatility. */
  private static double spreadOnLevel(double[] e, double[] level) {
    int n = e.length;
    double[] scores = ranks(Arrays.stream(e).map(Math::abs).toArray());
    double product = Kernels.dot(scores, level, n);
    Kernels.add(scores, -product / Values.squares(level), level, n);
    Kernels.multiply(scores, level, scores, n);
    double variance =
        Math.max(Values.squares(scores) / n, Values.longRunVariance(scores, (int) Math.sqrt(n)));
    return product / Math.sqrt(n * variance);
  }

  private static double[] ranks(double[] x) {
    return Values.centred(new NaturalRanking().rank(x));
  }
}
