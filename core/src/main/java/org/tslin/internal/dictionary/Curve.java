package org.tslin.internal.dictionary;

import java.io.Serializable;
import org.tslin.internal.numerics.Kernels;

/**
 * A bend of a source at every row, which directions share at their several lags.
 *
 * @param memory the rate of an exponential average of it, or 0
 * @param straightened whether its regression on the source is taken out, so that autocorrelation at
 *     a late lag is not taken for a nonlinear mean
 */
record Curve(Source source, Bend bend, double memory, boolean straightened)
    implements Serializable {
  static Curve plain(Source source) {
    return new Curve(source, new Bend(Bend.Kind.LINE, 0), 0, false);
  }

  /** Writes it, centred. */
  void fill(double[] s, double[] y, int n) {
    bend.apply(s, y, n);
    Kernels.centre(y, y, n);
    if (straightened) {
      Kernels.add(y, -Kernels.dot(y, s, n) / Kernels.dot(s, s, n), s, n);
    }
    for (int t = 1; memory > 0 && t < n; t++) {
      y[t] += memory * y[t - 1];
    }
  }
}
