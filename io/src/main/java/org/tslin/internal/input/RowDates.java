package org.tslin.internal.input;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.tslin.internal.calendar.Spacing;

/** A date for each row, kept as microseconds since 1970. It owns its array. */
final class RowDates extends AbstractList<Temporal> {
  /** The finest part of a date that was written. */
  enum Precision {
    YEAR,
    MONTH,
    DAY,
    TIME
  }

  private static final LocalDateTime EPOCH = LocalDate.EPOCH.atStartOfDay();

  final long[] micros;
  final Precision precision;

  RowDates(long[] micros, Precision precision) {
    this.micros = micros;
    this.precision = precision;
  }

  /** Days, unless one has a time: programs write midnight after a plain day. */
  static RowDates daysOrTimes(long[] micros) {
    boolean days = Arrays.stream(micros).allMatch(x -> x % Stamp.MICROS_PER_DAY == 0);
    return new RowDates(micros, days ? Precision.DAY : Precision.TIME);
  }

  static long micros(Temporal date) {
    return ChronoUnit.MICROS.between(EPOCH, Spacing.start(date));
  }

  LocalDateTime start(int row) {
    return EPOCH.plus(micros[row], ChronoUnit.MICROS);
  }

  RowDates select(int[] rows) {
    return new RowDates(Arrays.stream(rows).mapToLong(row -> micros[row]).toArray(), precision);
  }

  boolean rises() {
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
