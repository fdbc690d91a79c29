package org.tslin.internal.numerics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tslin.InputException;
import org.tslin.TimeSeries;

/** The missing values of a series, and what a linear model expects in their places. */
public final class Gaps {
  private static final int MOST_STEPS = 200;

  private Gaps() {}

  public static int[] of(double[] x) {
    // Most series have none, which a sum shows fastest.
    return Double.isNaN(Kernels.sum(x, 0, x.length))
        ? IntStream.range(0, x.length).filter(t -> Double.isNaN(x[t])).toArray()
        : new int[0];
  }

  /** Bridges each gap by a straight line, in place. */
  public static double[] joined(double[] x) {
    int last = -1;
    for (int t = 0; t <= x.length; t++) {
      if (t == x.length || !Double.isNaN(x[t])) {
        if (last < 0 && t == x.length) {
          throw new InputException("the series has no values");
        }
        double from = x[last < 0 ? t : last];
        double to = t == x.length ? from : x[t];
        for (int i = last + 1; i < t; i++) {
          x[i] = from + (to - from) * (i - last) / (t - last);
        }
        last = t;
      }
    }
    return x;
  }

  /**
   * Moves these values to their expectation given both sides, by conjugate gradients on the sum of
   * squared errors. Time runs both ways, so that gaps near either end are treated alike.
   */
  public static void fill(double[] x, int[] gaps, LinearForm form) {
    int count = gaps.length;
    double[] left = slope(form.centred(x), gaps, form);
    double[] direction = left.clone();
    double size = Kernels.dot(left, left, count);
    double enough = 1e-12 * size;
    for (int step = 0; step < MOST_STEPS && size > enough; step++) {
      double[] spread = new double[x.length];
      for (int i = 0; i < count; i++) {
        spread[gaps[i]] = direction[i];
      }
      double[] turn = slope(spread, gaps, form);
      double length = size / Kernels.dot(direction, turn, count);
      for (int i = 0; i < count; i++) {
        x[gaps[i]] -= length * direction[i];
      }
      Kernels.add(left, -length, turn, count);
      double next = Kernels.dot(left, left, count);
      Kernels.scale(direction, next / size, count);
      Kernels.add(direction, 1, left, count);
      size = next;
    }
  }

  private static double[] slope(double[] y, int[] gaps, LinearForm form) {
    int last = y.length - 1;
    double[] reversed = new double[y.length];
    Arrays.setAll(reversed, t -> y[last - t]);
    double[] forwards = form.errorsBackwards(form.errors(y));
    double[] backwards = form.errorsBackwards(form.errors(reversed));
    return Arrays.stream(gaps).mapToDouble(t -> forwards[t] + backwards[last - t]).toArray();
  }

  /** Returns the series with a gap wherever a regressor has one. */
  public static TimeSeries masked(TimeSeries series) {
    int[] rows =
        series.regressorNames().stream()
            .flatMapToInt(name -> Arrays.stream(of(series.regressor(name))))
            .toArray();
    if (rows.length == 0 || series.columnNames().size() > 1) {
      return series;
    }
    double[] values = series.values();
    Arrays.stream(rows).forEach(row -> values[row] = Double.NaN);
    return series.withValues(values);
  }
}
