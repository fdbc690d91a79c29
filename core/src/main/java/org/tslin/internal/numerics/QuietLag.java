package org.tslin.internal.numerics;

/** Politis' (2003) rule for the lag after which the estimated correlations stay insignificant. */
public final class QuietLag {
  /** So many correlations in a row must be below 2 sqrt(log10(n) / n). */
  public static final int RUN = 5;

  private QuietLag() {}

  /** Returns the autocorrelations 0..highest of a centred series. */
  public static double[] correlations(double[] x, int n, int highest) {
    double[] r = new double[highest + LaggedProducts.BLOCK];
    new LaggedProducts().fill(x, x, n, 0, highest, r);
    Kernels.scale(r, 1 / r[0], r.length);
    return r;
  }

  /** Returns the last loud lag, or one above the widest. It reads r up to widest + RUN. */
  public static int of(double[] r, int n, int widest) {
    double threshold = 2 * Math.sqrt(Math.log10(n) / n);
    int last = 0;
    for (int k = 1; k <= last + RUN && last <= widest; k++) {
      last = Math.abs(r[k]) >= threshold ? k : last;
    }
    return last;
  }
}
