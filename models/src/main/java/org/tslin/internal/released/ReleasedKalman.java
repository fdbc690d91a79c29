package org.tslin.internal.released;

import java.util.Arrays;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Levinson;

/**
 * The loss of {@code KalmanFilter} in the arithmetic of release 1.0, on whose last bits the
 * p-values of arma(method=ml) rest. It has no adjoint. Belongs to one thread.
 */
public final class ReleasedKalman {
  /** The innovations, each divided by its relative standard deviation. */
  public double[] innovations = new double[0];

  public double[] variances = new double[0];

  /** Takes the AR part both as partial autocorrelations and as coefficients. */
  public double value(double[] x, int n, double mean, double[] partials, double[] ar, double[] ma) {
    innovations = Kernels.atLeast(innovations, n);
    variances = Kernels.atLeast(variances, n);
    int size = Math.max(ar.length, ma.length + 1);
    double[] gamma = autocovariances(partials, ma, size);
    double[] state = new double[size];
    double[] gain = Arrays.copyOfRange(gamma, 1, size + 1);
    double[] change = gain.clone();
    double variance = gamma[0];
    double weight = 1 / Math.sqrt(variance);
    double log = Math.log(variance);
    double logs = 0;
    boolean steady = false;
    for (int t = 0; t < n; t++) {
      innovations[t] = (x[t] - mean - state[0]) * weight;
      variances[t] = variance;
      logs += log;
      advance(state, ar);
      for (int i = 0; i < size; i++) {
        state[i] += gain[i] * weight * innovations[t];
      }
      if (!steady) {
        double ratio = change[0] / variance;
        variance -= ratio * change[0];
        advance(change, ar);
        for (int i = 0; i < size; i++) {
          double old = gain[i];
          gain[i] -= ratio * change[i];
          change[i] -= ratio * old;
        }
        weight = 1 / Math.sqrt(variance);
        log = Math.log(variance);
        steady = Kernels.dot(change, change, size) < 1e-20;
      }
    }
    double meanSquare = Kernels.dot(innovations, innovations, n) / n;
    return (Math.log(meanSquare) + logs / n + 1) / 2;
  }

  /**
   * The state holds the forecasts 0..size-1 steps ahead; the new last one follows the AR recursion.
   */
  private static void advance(double[] state, double[] ar) {
    int last = state.length - 1;
    double next = 0;
    for (int i = 0; i < ar.length; i++) {
      next += ar[i] * state[last - i];
    }
    for (int i = 0; i < last; i++) {
      state[i] = state[i + 1];
    }
    state[last] = next;
  }

  /**
   * Those of the AR part come from Durbin-Levinson run backwards, and then pass through the MA
   * filter.
   */
  private static double[] autocovariances(double[] partials, double[] ma, int highest) {
    int count = highest + ma.length;
    double[] pure = new double[count + 1];
    double[] ar = new double[count];
    double variance = 1;
    for (double partial : partials) {
      variance /= 1 - partial * partial;
    }
    pure[0] = variance;
    for (int k = 0; k < count; k++) {
      double partial = k < partials.length ? partials[k] : 0;
      pure[k + 1] = partial * variance;
      for (int j = 0; j < k; j++) {
        pure[k + 1] += ar[j] * pure[k - j];
      }
      Levinson.extend(ar, k, partial);
      variance *= 1 - partial * partial;
    }
    double[] gamma = new double[highest + 1];
    for (int lag = 0; lag <= highest; lag++) {
      for (int i = 0; i <= ma.length; i++) {
        for (int j = 0; j <= ma.length; j++) {
          gamma[lag] +=
              (i == 0 ? 1 : ma[i - 1]) * (j == 0 ? 1 : ma[j - 1]) * pure[Math.abs(lag + i - j)];
        }
      }
    }
    return gamma;
  }
}
