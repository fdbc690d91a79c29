package org.tslin.bootstrap;

import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.QuietLag;

/** The block length of Politis and White (2004), as Patton, Politis and White (2009) correct it. */
final class BlockLength {
  private BlockLength() {}

  /**
   * Scales each correlation by the squares of the rows that overlap, as Patton's program and arch
   * do.
   */
  private static double[] overlapping(double[] r, double[] z) {
    double all = Kernels.dot(z, z, z.length);
    double later = all;
    double earlier = all;
    double[] scaled = new double[r.length];
    for (int k = 0; k < Math.min(r.length, z.length - 1); k++) {
      later -= z[k] * z[k];
      earlier -= Math.pow(z[z.length - 1 - k], 2);
      scaled[k] = r[k] * all / Math.sqrt(later * earlier);
    }
    return scaled;
  }

  /** Returns it for the mean of centred values, before it is rounded. */
  static double of(double[] z, boolean stationary) {
    int n = z.length;
    int widest = Math.min(n - QuietLag.RUN - 1, (int) Math.ceil(Math.sqrt(n)) + QuietLag.RUN);
    double[] r = QuietLag.correlations(z, n, widest + QuietLag.RUN);
    int bandwidth = Math.min(widest, 2 * (QuietLag.of(overlapping(r, z), n, widest) + 1));
    double bias = 0;
    double spectrum = 1;
    for (int k = 1; k <= bandwidth; k++) {
      double term = 2 * Math.min(1, 2 * (1 - (double) k / bandwidth)) * r[k];
      bias += k * term;
      spectrum += term;
    }
    return Math.min(
        Math.ceil(Math.min(3 * Math.sqrt(n), n / 3.0)),
        Math.cbrt((stationary ? 1 : 1.5) * n * Math.pow(bias / spectrum, 2)));
  }
}
