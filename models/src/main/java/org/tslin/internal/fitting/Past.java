package org.tslin.internal.fitting;

import java.util.Arrays;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The data and their errors, in the data's units, from which a mean goes on. The errors are those
 * of the last values.
 *
 * @param exact whether they are the innovations of the exact likelihood
 * @param regressors the values of each in the rows ahead
 */
@SuppressWarnings("ArrayRecordComponent")
public record Past(
    double[] values,
    double[] errors,
    boolean exact,
    int horizon,
    Map<String, double[]> regressors) {
  public Past with(double[] other) {
    return new Past(other, errors, exact, horizon, regressors);
  }

  /**
   * Returns what turns the errors ahead into values, by an equation that looks so many rows back.
   */
  public UnaryOperator<double[]> following(int memory, OneStep mean) {
    return ahead -> {
      double[] x = tail(values, memory, horizon);
      double[] e = tail(errors, memory, horizon);
      for (int t = memory; t < x.length; t++) {
        double expected = mean.at(t, x, e);
        e[t] = ahead[t - memory];
        x[t] = expected + e[t];
      }
      return Arrays.copyOfRange(x, memory, x.length);
    };
  }

  /** Returns the last so many values, with zeros for any that are lacking, and room for more. */
  public static double[] tail(double[] all, int count, int room) {
    double[] tail = new double[count + room];
    int known = Math.min(count, all.length);
    System.arraycopy(all, all.length - known, tail, count - known, known);
    return tail;
  }
}
