package org.tslin.internal.means;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LagFilters;
import org.tslin.internal.numerics.Levinson;

/**
 * Minus the mean exact Gaussian log-likelihood of an ARMA, without its constant and with the
 * variance concentrated out. The filter runs in Chandrasekhar's form, which updates two vectors in
 * place of a matrix. Belongs to one thread.
 */
public final class KalmanFilter {
  private static final double DIED_OUT = 1e-8;

  /** At time t, entry t + i is the forecast i steps ahead, so that nothing is ever shifted. */
  private double[] state = new double[0];

  private double[] change = new double[0];
  private double[] spareState = new double[0];
  private double[] spareErrors = new double[0];

  /** The gains of each step, until they are steady. */
  private double[] gains = new double[0];

  private double[] errors = new double[0];
  private double[] precision = new double[0];
  private double[] weighted = new double[0];
  private double[] ar = new double[0];
  private int[] arLags = new int[0];
  private int n;
  private int size;
  private int unsteady;
  private @Nullable KalmanFilter spare;

  /** Returns a second filter, for trials that must leave this one as it is. */
  KalmanFilter spare() {
    if (spare == null) {
      spare = new KalmanFilter();
    }
    return spare;
  }

  /** Takes the AR part both as partial autocorrelations and as coefficients. */
  double value(
      double[] x, int length, double mean, double[] partials, double[] arPart, double[] ma) {
    n = length;
    ar = arPart;
    arLags = LagFilters.usedLags(ar);
    size = Math.max(ar.length, ma.length + 1);
    double[] gamma = Levinson.autocovariances(partials, ma, size);
    state = Kernels.atLeast(state, n + size + 1);
    change = Kernels.atLeast(change, n + size + 1);
    errors = Kernels.atLeast(errors, n);
    precision = Kernels.atLeast(precision, n);
    weighted = Kernels.atLeast(weighted, n);
    gains = Kernels.atLeast(gains, 2 * size);
    Arrays.fill(state, 0, size, 0);
    System.arraycopy(gamma, 1, change, 0, size);
    System.arraycopy(gamma, 1, gains, 0, size);
    double variance = gamma[0];
    boolean steady = false;
    unsteady = 0;
    for (int t = 0; t < n; t++) {
      double inverse = 1 / variance;
      precision[t] = inverse;
      errors[t] = x[t] - mean - state[t];
      weighted[t] = errors[t] * inverse;
      extend(state, t + size);
      if (steady) {
        Kernels.add(state, t + 1, weighted[t], gains, unsteady * size, size);
      } else {
        double ratio = change[t] * inverse;
        variance -= ratio * change[t];
        update(t, ratio);
        steady = diedOut(t + 1);
      }
    }
    return lossOnLast(n);
  }

  /** Updates the state, the gain and its change. */
  private void update(int t, double ratio) {
    int from = unsteady++ * size;
    if (gains.length < from + 2 * size) {
      gains = Arrays.copyOf(gains, 2 * (from + size));
    }
    extend(change, t + size);
    double[] g = gains;
    double[] c = change;
    double[] s = state;
    double weight = weighted[t];
    for (int i = 0; i < size; i++) {
      double gain = g[from + i];
      double old = c[t + 1 + i];
      double next = old - ratio * gain;
      s[t + 1 + i] += gain * weight;
      g[from + size + i] = gain - ratio * old;
      c[t + 1 + i] = next;
    }
  }

  private boolean diedOut(int from) {
    double squares = 0;
    for (int i = 0; i < size && squares < 1e-20; i++) {
      squares += change[from + i] * change[from + i];
    }
    return squares < 1e-20;
  }

  /** The furthest forecast follows the AR recursion. */
  private void extend(double[] forecasts, int at) {
    double next = 0;
    for (int lag : arLags) {
      next += ar[lag - 1] * forecasts[at - lag];
    }
    forecasts[at] = next;
  }

  /** Returns the last loss on the last rows alone, given the earlier ones. */
  double lossOnLast(int rows) {
    double squares = Kernels.dot(errors, n - rows, weighted, n - rows, rows);
    return (Math.log(squares / rows) - Kernels.sumOfLogs(precision, n - rows, n, 16) / rows + 1)
        / 2;
  }

  /** Returns the last innovations, each over its relative standard deviation. */
  double[] innovations() {
    double[] innovations = new double[n];
    Arrays.setAll(innovations, t -> errors[t] * Math.sqrt(precision[t]));
    return innovations;
  }

  /** Returns the derivatives of the last loss by the values, from one backward pass. */
  double[] gradient() {
    double[] adjoint = new double[n + size + 1];
    double[] byValue = new double[n];
    for (int t = n - 1; t >= 0; t--) {
      byValue[t] =
          weighted[t]
              + precision[t]
                  * Kernels.dot(gains, Math.min(t, unsteady) * size, adjoint, t + 1, size);
      for (int lag : arLags) {
        adjoint[t + size - lag] += ar[lag - 1] * adjoint[t + size];
      }
      adjoint[t] -= byValue[t];
    }
    Kernels.scale(byValue, 1 / Kernels.dot(errors, weighted, n), n);
    return byValue;
  }

  double[] variances() {
    return Arrays.stream(precision, 0, n).map(inverse -> 1 / inverse).toArray();
  }

  /**
   * Returns the innovations that an input leaves from its first row on, until they have died out.
   */
  double[] response(int first, double[] input) {
    spareState = Kernels.atLeast(spareState, n + size + 1);
    double[] forecasts = spareState;
    Arrays.fill(forecasts, first, first + size + 1, 0);
    spareErrors = Kernels.atLeast(spareErrors, n);
    double[] out = spareErrors;
    int t = first;
    for (int quiet = 0; t < n && (t < first + input.length || quiet <= size); t++) {
      double error = (t - first < input.length ? input[t - first] : 0) - forecasts[t];
      out[t] = error * Math.sqrt(precision[t]);
      quiet = Math.abs(error) < DIED_OUT ? quiet + 1 : 0;
      extend(forecasts, t + size);
      Kernels.add(
          forecasts, t + 1, error * precision[t], gains, Math.min(t, unsteady) * size, size);
    }
    return Arrays.copyOfRange(out, first, t);
  }

  /**
   * Returns the values that have these innovations, each over its relative standard deviation,
   * after so many zeros.
   */
  double[] coloured(int first, double[] innovations) {
    double[] forecasts = new double[innovations.length + size + 1];
    double[] values = new double[innovations.length];
    for (int t = 0; t < values.length; t++) {
      double error = innovations[t] / Math.sqrt(precision[first + t]);
      values[t] = forecasts[t] + error;
      extend(forecasts, t + size);
      Kernels.add(
          forecasts,
          t + 1,
          error * precision[first + t],
          gains,
          Math.min(first + t, unsteady) * size,
          size);
    }
    return values;
  }
}
