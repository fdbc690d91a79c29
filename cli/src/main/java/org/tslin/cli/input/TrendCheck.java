package org.tslin.cli.input;

import java.util.Optional;
import org.tslin.internal.numerics.Kernels;

/** Notices a series that looks like prices or a trend, for which no test here is meant. */
final class TrendCheck {
  /** A random walk seldom has n (1 - rho) above this. */
  private static final double UNIT_ROOT = 15;

  private TrendCheck() {}

  static Optional<String> warning(double[] series) {
    int n = series.length;
    if (n < 10) {
      return Optional.empty();
    }
    double mean = Kernels.sum(series, 0, n) / n;
    double squares = 0;
    double steps = 0;
    double slope = 0;
    for (int t = 0; t < n; t++) {
      squares += (series[t] - mean) * (series[t] - mean);
      steps += t == 0 ? 0 : (series[t] - series[t - 1]) * (series[t] - series[t - 1]);
      slope += (series[t] - mean) * (t - (n - 1) / 2.0);
    }
    double decay = steps / squares / 2;
    double explained = slope * slope / squares / (n * ((double) n * n - 1) / 12);
    if (!(explained > 0.4 || (decay < 0.25 && (n * decay < UNIT_ROOT || decay < 0.01)))) {
      return Optional.empty();
    }
    return Optional.of(
        "the series looks like prices or a trend, but the tests need a stationary one; consider"
            + " --transform log-return for prices, or --transform diff");
  }
}
