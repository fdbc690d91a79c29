package org.tslin.internal.checks;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.Allowance;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.TimeSeries;
import org.tslin.internal.series.Transform;

/**
 * What an {@link Allowance} holds.
 *
 * @param values the adjusted series, or an empty list if only a stretch is kept
 * @param terms what to add to the model, or an empty string
 * @param model the same terms as a model, where the search chose them
 * @param scale the transform that the adjusted values have had, if any
 */
public record Screening(
    String description,
    List<Integer> rows,
    List<Double> values,
    int from,
    int to,
    boolean plain,
    String terms,
    @Nullable NullModel model,
    @Nullable Transform scale,
    List<Cause> causes) {
  /** What one of the standard checks has to show of a joint search. */
  public record Cause(String kind, String description, List<Integer> rows) {}

  public Screening(
      String description,
      List<Integer> rows,
      List<Double> values,
      int from,
      int to,
      boolean plain,
      String terms) {
    this(description, rows, values, from, to, plain, terms, null, null, List.of());
  }

  Allowance allowance() {
    Allowance allowance =
        Allowance.adjusted(
                description,
                values.stream().mapToDouble(Double::doubleValue).toArray(),
                rows.stream().mapToInt(Integer::intValue).toArray())
            .withTerms(terms);
    return plain ? allowance.plain() : allowance;
  }

  /** Refuses what a check says of rows that the series does not have. */
  public void requireWithin(TimeSeries series, String check) {
    int n = series.length();
    String span = ", but the series has the rows 0 to " + (n - 1) + "; a check counts rows from 0";
    for (int row : rows) {
      if (row < 0 || row >= n) {
        throw new InputException("the check " + check + " names row " + row + span);
      }
    }
    if (values.isEmpty() && (from < 0 || from >= to || to > n)) {
      throw new InputException(
          "the check " + check + " keeps the rows from " + from + " up to " + to + span);
    }
    if (!values.isEmpty() && values.size() != n) {
      throw new InputException(
          "the check " + check + " gave " + values.size() + " values for a series of " + n);
    }
  }

  /** Returns the series to test again, with the gaps that it had. */
  public TimeSeries allowedFor(TimeSeries series) {
    if (values.isEmpty()) {
      return series.slice(from, to);
    }
    double[] adjusted = series.values();

    Arrays.setAll(adjusted, t -> Double.isNaN(adjusted[t]) ? Double.NaN : values.get(t));
    return series.withValues(adjusted);
  }
}
