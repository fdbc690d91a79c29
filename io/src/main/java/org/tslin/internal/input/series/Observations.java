package org.tslin.internal.input.series;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.calendar.Spacing;
import org.tslin.internal.input.tables.Places;

/**
 * The values of a column in time order, each with its date and the table row that it came from. It
 * owns its arrays.
 */
public final class Observations {
  /** The row of a date that the file lacks. */
  static final int ABSENT = -1;

  public final double[] values;
  final int[] rows;
  final @Nullable RowDates dates;

  public Observations(double[] values, int[] rows, @Nullable RowDates dates) {
    this.values = values;
    this.rows = rows;
    this.dates = dates;
  }

  int size() {
    return values.length;
  }

  public Observations withValues(double[] others) {
    return new Observations(others, rows, dates);
  }

  public Observations slice(int from, int to) {
    return from == 0 && to == size() ? this : select(IntStream.range(from, to).toArray());
  }

  Observations withoutGaps() {
    return select(IntStream.range(0, size()).filter(t -> !Double.isNaN(values[t])).toArray());
  }

  /** Cuts off the gaps at both ends. */
  Observations trimmed() {
    int from = 0;
    int to = size();
    while (from < to && Double.isNaN(values[from])) {
      from++;
    }
    while (to > from && Double.isNaN(values[to - 1])) {
      to--;
    }
    return slice(from, to);
  }

  Optional<Grid> grid() {
    return dates == null ? Optional.empty() : Grid.of(dates);
  }

  /**
   * Returns it with a gap at each absent date, if the dates are even and a tenth at most are
   * absent.
   */
  Optional<Observations> completed() {
    return grid().flatMap(grid -> grid.completed(this));
  }

  /**
   * Returns it with a gap at each absent date, if the dates follow a rule and half at most are
   * absent.
   */
  Observations placed() {
    return completed()
        .or(() -> dates == null ? Optional.empty() : Grid.byRule(this, dates))
        .orElse(this);
  }

  /** A few absent working days are days on which nothing happened, and no missing values. */
  boolean lacksOnlyHolidays() {
    return dates != null
        && Spacing.of(dates).filter(Spacing::isWorkingTime).isPresent()
        && completed().isPresent();
  }

  /** Names the line of a value, or the date that has no line. */
  public String where(int t, Places table) {
    return rows[t] == ABSENT && dates != null
        ? "the absent date " + dates.get(t)
        : table.where(rows[t]);
  }

  Observations select(int[] kept) {
    return new Observations(
        Arrays.stream(kept).mapToDouble(t -> values[t]).toArray(),
        Arrays.stream(kept).map(t -> rows[t]).toArray(),
        dates == null ? null : dates.select(kept));
  }
}
