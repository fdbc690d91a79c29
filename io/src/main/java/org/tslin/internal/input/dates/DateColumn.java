package org.tslin.internal.input.dates;

import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.cells.DateOrder;
import org.tslin.internal.input.cells.Kind;
import org.tslin.internal.input.cells.Stamp;
import org.tslin.internal.input.tables.DataTable;

/** Settles how a column of dates is to be read, from all of its cells. */
final class DateColumn {
  /** One way to read the column, with an instant for each row. */
  static final class Reading {
    final long[] keys;
    final DateOrder order;
    final int pivot;

    private Reading(long[] keys, DateOrder order, int pivot) {
      this.keys = keys;
      this.order = order;
      this.pivot = pivot;
    }
  }

  /** The readings that remain, all of which order the rows alike. */
  final List<Reading> readings = new ArrayList<>();

  /** Whether the keys are the dates as written. */
  boolean plain;

  boolean shortYears;

  private final DataTable table;
  private final int column;
  private final long[] times;
  private boolean ambiguous;
  private boolean settled;
  private int furthest;

  private DateColumn(DataTable table, int column) {
    this.table = table;
    this.column = column;
    // A column with the time of day belongs to the date.
    times =
        IntStream.range(0, table.width)
            .filter(
                c ->
                    table.kind(c) == Kind.TEXT
                        && table.column(c).allMatch(cell -> Stamp.timeOfDay(cell) >= 0))
            .limit(1)
            .boxed()
            .flatMap(table::column)
            .mapToLong(Stamp::timeOfDay)
            .toArray();
    plain = times.length == 0;
  }

  /** Returns the time of day that another column gives a row, or 0. */
  long time(int row) {
    return times.length == 0 ? 0 : times[row] - Stamp.MICROS_PER_DAY;
  }

  static DateColumn read(DataTable table, int column, @Nullable DateOrder asked) {
    DateColumn dates = new DateColumn(table, column);
    List<Reading> readings = dates.readings;
    for (DateOrder order : asked == null ? List.of(DateOrder.values()) : List.of(asked)) {
      dates.reading(order, 0).ifPresent(readings::add);
      if (!dates.ambiguous) {
        break;
      }
    }
    if (readings.isEmpty()) {
      throw notADate(table, dates.furthest, column);
    }
    if (dates.ambiguous
        && dates.settled
        && readings.stream().noneMatch(one -> TimeAxis.isMonotone(one.keys))) {
      throw InputException.of(
          Cells.quote(table.name(column))
              + " mixes two forms of date and is out of order, as when a spreadsheet has swapped"
              + " some days and months; mend the dates, or give ",
          Message.option("date-column", "none"),
          " to keep the file's order");
    }
    // Two digits could be a day or a year, so only a reading under which the file is in order is
    // believed.
    if (dates.shortYears && asked == null) {
      readings.removeIf(one -> !TimeAxis.isMonotone(one.keys));
    }
    if (readings.isEmpty()
        || readings.stream()
            .skip(1)
            .anyMatch(
                one ->
                    !Arrays.equals(
                        TimeAxis.order(one.keys), TimeAxis.order(readings.get(0).keys)))) {
      throw InputException.of(
          "dates such as "
              + Cells.quote(table.get(0, column))
              + " are ambiguous, and the order of the rows depends on which part is the day, the"
              + " month and the year; give ",
          Message.option("date-order", "dmy"),
          ", mdy or ymd");
    }
    return dates;
  }

  static InputException notADate(DataTable table, int row, int column) {
    return InputException.of(
        table.where(row)
            + " has "
            + Cells.quote(table.get(row, column))
            + ", which is not a date like the others in "
            + Cells.quote(table.name(column))
            + "; mend or remove that row, or give another ",
        Message.option("date-column"));
  }

  private Optional<Reading> reading(DateOrder order, int pivot) {
    long[] keys = new long[table.rows()];
    BitSet years = new BitSet();
    for (int row = 0; row < keys.length; row++) {
      furthest = Math.max(furthest, row);
      Stamp stamp = Stamp.of(table.get(row, column));
      if (stamp == null) {
        return Optional.empty();
      }
      ambiguous |= !stamp.settled();
      settled |= stamp.settled();
      plain &= stamp.unit() == Stamp.Unit.DAY && stamp.offset() == 0;
      try {
        keys[row] = stamp.instant(order, pivot) + time(row);
      } catch (DateTimeException e) {
        return Optional.empty();
      }
      if (stamp.year(order) < 100) {
        years.set(stamp.year(order));
      }
    }
    shortYears |= !years.isEmpty();
    plain &= !shortYears;
    int first = firstYear(years);
    return first == pivot ? Optional.of(new Reading(keys, order, pivot)) : reading(order, first);
  }

  /**
   * A series of two-digit years starts after the longest stretch of years that it lacks. Returns 0
   * if it does not pass 99.
   */
  private static int firstYear(BitSet years) {
    int[] seen = years.stream().toArray();
    int first = 0;
    int longest = seen.length == 0 ? 0 : seen[0] + 100 - seen[seen.length - 1];
    for (int i = 1; i < seen.length; i++) {
      if (seen[i] - seen[i - 1] > longest) {
        longest = seen[i] - seen[i - 1];
        first = seen[i];
      }
    }
    return first;
  }
}
