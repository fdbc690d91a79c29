package org.tslin.internal.wider;

import java.util.Arrays;
import org.tslin.internal.numerics.Kernels;

/** The best linear predictor of each value from all before it, one row after another. */
final class DurbinLevinson {
  private final double[] g;

  /**
   * The weights of the values at lags 1..t, and the same in the order of time, ending at the
   * array's end.
   */
  private double[] byLag;

  private double[] spare;
  private final double[] inTime;
  private double variance;
  private int t = -1;

  DurbinLevinson(double[] autocovariances) {
    g = autocovariances;
    byLag = new double[g.length];
    spare = new double[g.length];
    inTime = new double[g.length];
    variance = g[0];
  }

  /** Moves on to the next row, and predicts it from the values of x before it. */
  double next(double[] x) {
    int n = g.length;
    if (++t == 0) {
      return 0;
    }
    int old = t - 1;
    double partial = (g[t] - Kernels.dot(inTime, n - old, g, 1, old)) / variance;
    double[] before = byLag;
    System.arraycopy(before, 0, spare, 0, old);
    Kernels.add(spare, 0, -partial, inTime, n - old, old);
    Kernels.add(inTime, n - old, -partial, before, 0, old);
    byLag = spare;
    spare = before;
    byLag[old] = partial;
    inTime[n - t] = partial;
    variance *= 1 - partial * partial;
    return Kernels.dot(inTime, n - t, x, 0, t);
  }

  /** Returns the variance of this row's error. */
  double variance() {
    return variance;
  }

  /** Returns the weights of so many rows before this one, in the order of time. */
  double[] lastWeights(int count) {
    return Arrays.copyOfRange(inTime, inTime.length - count, inTime.length);
  }
}
