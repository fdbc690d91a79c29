package org.tslin.internal.stationarity;

/** The test of stationarity of Kwiatkowski, Phillips, Schmidt and Shin (1992). */
final class Kpss {
  private Kpss() {}

  /** Whether it rejects at 10%, about a level or about a line. */
  static boolean rejects(double[] x, boolean trend) {
    return statistic(x, trend, (int) (3 * Math.pow(x.length / 100.0, 0.25)))
        > (trend ? 0.119 : 0.347);
  }

  static double statistic(double[] x, boolean trend, int lags) {
    double[] e = trend ? Values.detrended(x) : Values.centred(x);
    double sum = 0;
    double squares = 0;
    for (double value : e) {
      sum += value;
      squares += sum * sum;
    }
    return squares / e.length / e.length / Values.longRunVariance(e, lags);
  }
}
