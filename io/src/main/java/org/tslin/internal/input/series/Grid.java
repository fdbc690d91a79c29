package org.tslin.internal.input.series;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.calendar.DateRule;
import org.tslin.internal.calendar.Spacing;

/** The evenly spaced calendar that rising dates follow, though some may be absent from it. */
public final class Grid {
  private final RowDates dates;
  private final @Nullable Spacing spacing;

  /** The microseconds of a step that has no name, such as five minutes. */
  private final long step;

  private Grid(RowDates dates, @Nullable Spacing spacing, long step) {
    this.dates = dates;
    this.spacing = spacing;
    this.step = step;
  }

  /** Returns the calendar that three quarters of the steps follow, if there is one. */
  public static Optional<Grid> of(RowDates dates) {
    Spacing spacing = Spacing.of(dates).orElse(null);
    if (spacing != null) {
      return Optional.of(new Grid(dates, spacing, 0));
    }
    long[] steps = new long[Math.max(0, dates.size() - 1)];
    Arrays.setAll(steps, i -> dates.micros[i + 1] - dates.micros[i]);
    long least = Arrays.stream(steps).min().orElse(0);
    return least > 0
            && Arrays.stream(steps).allMatch(x -> x % least == 0)
            && 4 * Arrays.stream(steps).filter(x -> x == least).count() >= 3L * steps.length
        ? Optional.of(new Grid(dates, null, least))
        : Optional.empty();
  }

  /** Returns the steps from the row before to this one: 1, unless dates are absent or extra. */
  long stepsTo(int row) {
    return spacing == null
        ? (dates.micros[row] - dates.micros[row - 1]) / step
        : spacing.steps(dates.start(row - 1), dates.start(row));
  }

  /** Returns the rows that are not one step after the row before. */
  public IntStream breaks() {
    return IntStream.range(1, dates.size()).filter(row -> stepsTo(row) != 1);
  }

  /** Returns a series on these dates with a gap at each absent one, if they are at most 10%. */
  Optional<Observations> completed(Observations series) {
    int[] breaks = breaks().toArray();
    if (breaks.length == 0) {
      return Optional.of(series);
    }
    long absent = Arrays.stream(breaks).mapToLong(row -> stepsTo(row) - 1).sum();
    if (9 * absent > dates.size() || Arrays.stream(breaks).anyMatch(row -> stepsTo(row) < 1)) {
      return Optional.empty();
    }
    int length = dates.size() + (int) absent;
    double[] values = new double[length];
    int[] rows = new int[length];
    RowDates all = new RowDates(new long[length], dates.precision);
    for (int row = 0, t = 0; row < dates.size(); row++, t++) {
      for (long left = row == 0 ? 0 : stepsTo(row) - 1; left > 0; left--, t++) {
        values[t] = Double.NaN;
        rows[t] = Observations.ABSENT;
        all.micros[t] =
            spacing == null
                ? all.micros[t - 1] + step
                : RowDates.micros(spacing.next(all.get(t - 1)));
      }
      values[t] = series.values[row];
      rows[t] = series.rows[row];
      all.micros[t] = dates.micros[row];
    }
    return all.rises() ? Optional.of(new Observations(values, rows, all)) : Optional.empty();
  }

  /**
   * Returns a series with a gap at each date that its rule has and it lacks, if they are at most
   * half.
   */
  static Optional<Observations> byRule(Observations series, RowDates dates) {
    DateRule rule = DateRule.of(dates).orElse(null);
    if (rule == null) {
      return Optional.empty();
    }
    int most = 2 * dates.size();
    Observations all =
        new Observations(
            new double[most], new int[most], new RowDates(new long[most], dates.precision));
    long[] micros = Objects.requireNonNull(all.dates).micros;
    int t = 0;
    for (int row = 0; row < dates.size(); row++, t++) {
      long end = dates.micros[row];
      long[] absent =
          row == 0
              ? new long[0]
              : rule.after(dates.get(row - 1))
                  .mapToLong(RowDates::micros)
                  .takeWhile(time -> time <= end)
                  .limit(most)
                  .toArray();
      if (row > 0
          && (absent.length == 0 || absent[absent.length - 1] != end || t + absent.length > most)) {
        return Optional.empty();
      }
      for (int i = 0; i < absent.length - 1; i++, t++) {
        all.values[t] = Double.NaN;
        all.rows[t] = Observations.ABSENT;
        micros[t] = absent[i];
      }
      all.values[t] = series.values[row];
      all.rows[t] = series.rows[row];
      micros[t] = end;
    }
    return Optional.of(all.slice(0, t));
  }
}
