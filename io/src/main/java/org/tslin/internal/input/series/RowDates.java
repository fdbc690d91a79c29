package org.tslin.internal.input.series;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tslin.internal.calendar.ClockChange;
import org.tslin.internal.calendar.Spacing;
import org.tslin.internal.input.cells.Stamp;

/** A date for each row, kept as microseconds since 1970. It owns its array. */
public final class RowDates extends AbstractList<Temporal> {
  /** The finest part of a date that was written. */
  public enum Precision {
    YEAR,
    MONTH,
    DAY,
    TIME
  }

  private static final LocalDateTime EPOCH = LocalDate.EPOCH.atStartOfDay();

  public final long[] micros;
  public final Precision precision;

  public RowDates(long[] micros, Precision precision) {
    this.micros = micros;
    this.precision = precision;
  }

  /** Takes dates of one type. */
  static RowDates of(List<Temporal> dates) {
    long[] micros = ClockChange.keys(dates);
    return dates.get(0) instanceof Year
        ? new RowDates(micros, Precision.YEAR)
        : dates.get(0) instanceof YearMonth
            ? new RowDates(micros, Precision.MONTH)
            : daysOrTimes(micros);
  }

  /** Days, unless one has a time: programs write midnight after a plain day. */
  public static RowDates daysOrTimes(long[] micros) {
    boolean days = Arrays.stream(micros).allMatch(x -> x % Stamp.MICROS_PER_DAY == 0);
    return new RowDates(micros, days ? Precision.DAY : Precision.TIME);
  }

  public static long micros(Temporal date) {
    return ChronoUnit.MICROS.between(EPOCH, Spacing.start(date));
  }

  public LocalDateTime start(int row) {
    return ClockChange.time(micros[row]);
  }

  public RowDates select(int[] rows) {
    return new RowDates(Arrays.stream(rows).mapToLong(row -> micros[row]).toArray(), precision);
  }

  public boolean rises() {
    return IntStream.range(1, size()).allMatch(row -> micros[row] > micros[row - 1]);
  }

  @Override
  public Temporal get(int row) {
    return switch (precision) {
      case YEAR -> Year.from(start(row));
      case MONTH -> YearMonth.from(start(row));
      case DAY -> start(row).toLocalDate();
      case TIME -> start(row);
    };
  }

  @Override
  public int size() {
    return micros.length;
  }
}
