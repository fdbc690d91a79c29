package org.tslin.internal.input.dates;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tslin.Message;
import org.tslin.internal.calendar.ClockChange;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.cells.Stamp;
import org.tslin.internal.input.series.Grid;
import org.tslin.internal.input.series.RowDates;
import org.tslin.internal.input.tables.DataTable;

/** The dates that a column spells. Ordering the rows asks less of a reading than this does. */
final class SpelledCalendar {
  /** Two-digit years that end after this one are in the 1900s. */
  private static final int LAST_SHORT_YEAR = 40;

  private final DataTable table;
  private final int column;
  private final DateColumn spelled;

  SpelledCalendar(DataTable table, int column, DateColumn spelled) {
    this.table = table;
    this.column = column;
    this.spelled = spelled;
  }

  /** Returns a date for each of the table's rows; {@code order} has them in time order. */
  Optional<RowDates> dates(int[] order, List<Message> notes) {
    Optional<DateColumn.Reading> reading = mostRegular(order);
    if (reading.isEmpty()) {
      notes.add(
          Message.of(
              "dates such as "
                  + Cells.quote(table.get(0, column))
                  + " order the rows, but leave open which part is the day, so they are not kept;"
                  + " give ",
              Message.option("date-order", "dmy"),
              ", mdy or ymd"));
    }
    return reading.flatMap(found -> dates(found, order, notes));
  }

  private Optional<DateColumn.Reading> mostRegular(int[] order) {
    List<DateColumn.Reading> readings = spelled.readings;
    if (readings.stream().allMatch(one -> Arrays.equals(one.keys, readings.get(0).keys))) {
      return Optional.of(readings.get(0));
    }
    long[] breaks =
        readings.stream()
            .mapToLong(
                one ->
                    Grid.of(
                            RowDates.daysOrTimes(
                                Arrays.stream(order)
                                    .mapToLong(row -> one.keys[row])
                                    .distinct()
                                    .toArray()))
                        .map(grid -> grid.breaks().count())
                        .orElse(Long.MAX_VALUE))
            .toArray();
    int best =
        IntStream.range(0, breaks.length)
            .boxed()
            .min(Comparator.comparingLong(i -> breaks[i]))
            .orElseThrow();
    return IntStream.range(0, breaks.length)
            .allMatch(
                i ->
                    breaks[i] > breaks[best]
                        || Arrays.equals(readings.get(i).keys, readings.get(best).keys))
        ? Optional.of(readings.get(best))
        : Optional.empty();
  }

  private Optional<RowDates> dates(DateColumn.Reading reading, int[] order, List<Message> notes) {
    if (spelled.plain) {
      return Optional.of(RowDates.daysOrTimes(ClockChange.keys(reading.keys)));
    }
    Stamp[] stamps =
        table
            .column(column)
            .map(cell -> Objects.requireNonNull(Stamp.of(cell)))
            .toArray(Stamp[]::new);
    BitSet parts = new BitSet();
    Arrays.stream(stamps).forEach(stamp -> parts.set(stamp.second()));
    boolean months = Arrays.stream(stamps).allMatch(stamp -> stamp.unit().isMonths());
    // "Jan 15" may be a day without its year.
    if (months && spelled.shortYears && parts.cardinality() == 1) {
      return Optional.empty();
    }
    int last = stamps[order[order.length - 1]].year(reading.order);
    boolean lastCentury = reading.pivot == 0 && last < 100 && last > LAST_SHORT_YEAR;
    int partMonths =
        Arrays.stream(stamps).allMatch(stamp -> stamp.unit() == Stamp.Unit.PART)
            ? TimeParts.monthsInPart(parts.length() - 1, stamps.length)
            : 1;
    long[] local = new long[stamps.length];
    try {
      Arrays.setAll(local, row -> local(stamps[row], reading, lastCentury, partMonths));
    } catch (DateTimeException e) {
      notes.add(
          Message.of(
              Cells.quote(table.name(column))
                  + " has a week or a half-year that the ISO calendar lacks, so its dates are not"
                  + " kept"));
      return Optional.empty();
    }
    RowDates dates =
        months
            ? new RowDates(local, RowDates.Precision.MONTH)
            : RowDates.daysOrTimes(ClockChange.keys(clock(local, stamps, order, notes)));
    if (spelled.shortYears) {
      notes.add(
          Message.of(
              "the years have two digits, and are read as "
                  + dates.start(order[0]).getYear()
                  + " to "
                  + dates.start(order[order.length - 1]).getYear()));
    }
    return Optional.of(dates);
  }

  /** The start of what a cell names, by the clock of its own place. */
  private static long local(
      Stamp stamp, DateColumn.Reading reading, boolean lastCentury, int partMonths) {
    LocalDate day = stamp.day(reading.order, reading.pivot);
    day = lastCentury && stamp.year(reading.order) < 100 ? day.minusYears(100) : day;
    return switch (stamp.unit()) {
      case WEEK -> RowDates.micros(monday(day.getYear(), (int) (stamp.micros() / Stamp.WEEK_KEY)));
      case HALF -> RowDates.micros(day.withMonth(6 * stamp.second() - 5));
      case PART -> RowDates.micros(day.withMonth(partMonths * (stamp.second() - 1) + 1));
      case MONTH -> RowDates.micros(day);
      case DAY -> RowDates.micros(day) + stamp.micros() + stamp.offset();
    };
  }

  /** Returns the first day of an ISO week. */
  static LocalDate monday(int year, int week) {
    LocalDate fourth = LocalDate.of(year, 1, 4);
    IsoFields.WEEK_OF_WEEK_BASED_YEAR
        .rangeRefinedBy(fourth)
        .checkValidValue(week, IsoFields.WEEK_OF_WEEK_BASED_YEAR);
    return fourth.with(DayOfWeek.MONDAY).plusWeeks(week - 1L);
  }

  /**
   * Hours stay local. Any change of offset but a clock change would look like a gap or a repeat, so
   * UTC is used there.
   */
  private long[] clock(long[] local, Stamp[] stamps, int[] order, List<Message> notes) {
    boolean withinDays =
        IntStream.range(1, order.length)
            .anyMatch(i -> local[order[i]] - local[order[i - 1]] < Stamp.MICROS_PER_DAY / 2);
    if (!withinDays) {
      return local;
    }
    boolean utc =
        IntStream.range(1, order.length)
            .anyMatch(
                i -> {
                  long change = Math.abs(stamps[order[i]].offset() - stamps[order[i - 1]].offset());
                  return change != 0
                      && !(change == Stamp.MICROS_PER_DAY / 24
                          && ClockChange.near(
                              ClockChange.time(local[order[i]] + spelled.time(order[i]))));
                });
    if (utc) {
      notes.add(Message.of("the times have several offsets, and are given in UTC"));
    }
    return IntStream.range(0, local.length)
        .mapToLong(row -> local[row] - (utc ? stamps[row].offset() : 0) + spelled.time(row))
        .toArray();
  }
}
