package org.tslin.internal.checks;

import java.util.Arrays;
import java.util.List;
import org.tslin.Allowance;
import org.tslin.TimeSeries;

/**
 * What an {@link Allowance} holds.
 *
 * @param values the adjusted series, or an empty list if only a stretch is kept
 * @param terms what to add to the model, or an empty string
 */
public record Suspicion(
    String description,
    List<Integer> rows,
    List<Double> values,
    int from,
    int to,
    boolean plain,
    String terms) {
  /** Returns the series to test again, with the gaps that it had. */
  public TimeSeries allowedFor(TimeSeries series) {
    if (values.isEmpty()) {
      return series.slice(from, to);
    }
    double[] adjusted = series.values();
    if (values.size() != adjusted.length) {
      throw new IllegalStateException(
          "a check gave " + values.size() + " values for a series of " + adjusted.length);
    }
    Arrays.setAll(adjusted, t -> Double.isNaN(adjusted[t]) ? Double.NaN : values.get(t));
    return series.withValues(adjusted);
  }
}
