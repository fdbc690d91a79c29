package org.tslin.internal.numerics;

import java.util.Arrays;

/**
 * A fitted linear mean in the data's units: x less its level, once differenced, is an ARMA. It owns
 * its arrays.
 */
public final class LinearForm {
  public final double[] level;

  /** With y = x - level, the disturbance is y_t - sum differences_i y_{t-1-i}. */
  public final double[] differences;

  public final double[] ar;
  private final double[] inverseMa;

  public LinearForm(double[] level, double[] differences, double[] ar, double[] ma) {
    this.level = level;
    this.differences = differences;
    this.ar = ar;
    inverseMa = Arrays.stream(ma).map(c -> -c).toArray();
  }

  /** Returns an ARMA about a constant. */
  public static LinearForm about(double mean, int n, double[] ar, double[] ma) {
    double[] level = new double[n];
    Arrays.fill(level, mean);
    return new LinearForm(level, new double[0], ar, ma);
  }

  /** Returns the Yule-Walker autoregression that BIC chooses, of at least the lowest order. */
  public static LinearForm sieve(double[] x, int lowest) {
    Standardised series = new Standardised().load(x);
    int top = Math.min(x.length / 4, Math.max(lowest, Autoregression.highestOrder(x.length)));
    Autoregression regression = new Autoregression();
    regression.load(series.values, x.length, top);
    double[] partials = regression.partials(top);
    int order =
        Math.min(
            partials.length,
            Math.max(lowest, Levinson.order(partials, x.length, Math.log(x.length))));
    return about(
        series.level,
        x.length,
        Levinson.coefficients(partials, 0, new double[order]),
        new double[0]);
  }

  public boolean hasMovingAverage() {
    return Arrays.stream(inverseMa).anyMatch(c -> c != 0);
  }

  public double[] disturbances(double[] x) {
    double[] y = centred(x);
    LagFilters.apply(y, y.length, differences, 1);
    return Arrays.copyOfRange(y, differences.length, y.length);
  }

  /** Turns disturbances into a series that begins as {@code first} does, in place. */
  public static void integrate(
      double[] series, double[] first, double[] differences, double[] level) {
    int[] lags = LagFilters.usedLags(differences);
    for (int t = 0; t < series.length && differences.length > 0; t++) {
      if (t < differences.length) {
        series[t] = first[t] - level[t];
      } else {
        for (int lag : lags) {
          series[t] += differences[lag - 1] * series[t - lag];
        }
      }
    }
    Kernels.add(series, 1, level, series.length);
  }

  public double[] centred(double[] x) {
    double[] y = x.clone();
    Kernels.add(y, -1, level, y.length);
    return y;
  }

  /** Returns how many values have no error, for want of earlier ones. */
  public int given() {
    return differences.length + ar.length;
  }

  /** Returns the errors of a centred series, with zeros for the values that have none. */
  public double[] errors(double[] y) {
    double[] e = y.clone();
    LagFilters.apply(e, e.length, differences, 1);
    LagFilters.apply(e, e.length, ar, 1);
    Arrays.fill(e, 0, Math.min(e.length, given()), 0);
    LagFilters.invert(e, given(), e.length, inverseMa, 1);
    return e;
  }

  /** The adjoint of {@link #errors}, in place. */
  public double[] errorsBackwards(double[] e) {
    LagFilters.invertBackwards(e, given(), e.length, inverseMa, 1);
    Arrays.fill(e, 0, Math.min(e.length, given()), 0);
    LagFilters.applyBackwards(e, e.length, ar, 1);
    LagFilters.applyBackwards(e, e.length, differences, 1);
    return e;
  }

  /** Returns the change in the series for a change in its errors, in place. */
  public double[] response(double[] e) {
    LagFilters.apply(e, e.length, inverseMa, 1);
    LagFilters.invert(e, 0, e.length, ar, 1);
    LagFilters.invert(e, 0, e.length, differences, 1);
    return e;
  }
}
