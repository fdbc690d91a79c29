package org.tslin.internal.checks;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tslin.NullModel;
import org.tslin.Sample;
import org.tslin.TimeSeries;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LinearForm;
import org.tslin.internal.sample.BufferedFit;

/** Fits the linear filter behind the screens to the data, and to each adjustment of them. */
final class LinearFilter {
  private final NullModel.@Nullable Refitter refitter;

  /** A sieve does, unless the model has a season, differences or a regression. */
  LinearFilter(Sample observed) {
    refitter =
        observed.fit() instanceof BufferedFit fit && (fit.adjusts() || fit.dependsOnRows())
            ? observed.model().refitter(fit)
            : null;
  }

  LinearForm of(double[] x) {
    LinearForm own =
        refitter != null && refitter.refit(x) instanceof BufferedFit fit ? fit.linearForm() : null;
    return own == null ? LinearForm.sieve(x, 1) : own;
  }

  static double median(double[] values, int from) {
    double[] sorted = Arrays.copyOfRange(values, from, values.length);
    Arrays.sort(sorted);
    return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }

  /**
   * Returns the median absolute deviation, scaled to a normal law's standard deviation; where most
   * values are tied, the mean one.
   */
  static double spread(double[] values, int from) {
    double median = median(values, from);
    double[] distances =
        Arrays.stream(values, from, values.length).map(x -> Math.abs(x - median)).toArray();
    return Math.max(
        1.4826 * median(distances, 0),
        0.5 * Kernels.sum(distances, 0, distances.length) / distances.length);
  }

  /** Returns the errors that a unit pulse leaves, from its own row on. */
  static double[] pulseResponse(LinearForm form, int n) {
    double[] pulse = new double[n + form.given()];
    pulse[form.given()] = 1;
    return Arrays.copyOfRange(form.errors(pulse), form.given(), pulse.length);
  }

  /** Entry k is the root sum of squares of the first k + 1 values. */
  static double[] runningNorms(double[] values) {
    double[] norms = new double[values.length];
    double sum = 0;
    for (int k = 0; k < values.length; k++) {
      sum += values[k] * values[k];
      norms[k] = Math.sqrt(sum);
    }
    return norms;
  }

  /** Names a row in a spec: by its date where that is a month or a day. */
  static String at(TimeSeries series, int row) {
    return series.dates().isEmpty() ? String.valueOf(row + 1) : series.dates().get(row).toString();
  }
}
