package org.tslin.internal.input.dates;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.input.dates.TimeParts.Level;
import org.tslin.internal.input.dates.TimeParts.Part;
import org.tslin.internal.input.series.RowDates;
import org.tslin.internal.input.series.RowDates.Precision;

/** The dates that a year or a day makes with the columns for its month, day or hour. */
final class PartCalendar {
  private PartCalendar() {}

  /** Returns nothing where the parts make no date, or leave open what they count. */
  static Optional<RowDates> dates(RowDates coarse, List<Part> parts) {
    boolean hasMonth = parts.stream().anyMatch(part -> part.level() == Level.MONTH);
    RowDates dates = coarse;
    Level before = null;
    try {
      for (Part part : parts) {
        Level level = part.name().isEmpty() ? next(dates, before, part) : part.level();
        if (level == Level.QUARTER && hasMonth) {
          continue;
        }
        dates = refined(dates, before, level, part);
        before = level;
      }
    } catch (DateTimeException e) {
      return Optional.empty();
    }
    return Optional.of(dates);
  }

  /** Without a header, each part is the next finer one. */
  private static Level next(RowDates dates, @Nullable Level before, Part part) {
    return switch (dates.precision) {
      case YEAR ->
          Arrays.stream(part.values()).anyMatch(value -> value > 60) ? Level.DAY : Level.MONTH;
      case MONTH -> Level.DAY;
      case DAY -> Level.HOUR;
      case TIME -> before == Level.HOUR ? Level.MINUTE : Level.HOUR;
    };
  }

  private static RowDates refined(RowDates dates, @Nullable Level before, Level level, Part part) {
    int[] values = part.values();
    int largest = Arrays.stream(values).max().orElse(0);
    Precision precision = dates.precision;
    boolean fits =
        switch (level) {
          case QUARTER, MONTH, WEEK -> precision == Precision.YEAR;
          case DAY -> precision == Precision.MONTH || (precision == Precision.YEAR && largest > 31);
          case HOUR ->
              precision == Precision.DAY
                  && before != Level.WEEK
                  && (largest <= 24 || isHhmm(values));
          case MINUTE -> before == Level.HOUR && largest <= 60;
        };
    if (!fits) {
      throw new DateTimeException("the part does not fit the date");
    }
    boolean vague = part.name().matches("(?i)|<?period>?");
    int months =
        level == Level.QUARTER ? 3 : vague ? TimeParts.monthsInPart(largest, values.length) : 1;
    long[] micros = new long[values.length];
    Arrays.setAll(
        micros,
        row -> {
          LocalDateTime start = dates.start(row);
          int value = values[row];
          return RowDates.micros(
              switch (level) {
                case QUARTER, MONTH -> start.withMonth(months * (value - 1) + 1);
                case WEEK -> SpelledCalendar.monday(start.getYear(), value).atStartOfDay();
                case DAY ->
                    precision == Precision.YEAR
                        ? start.withDayOfYear(value)
                        : start.withDayOfMonth(value);
                case HOUR ->
                    largest <= 24
                        ? start.plusHours(value)
                        : start.plusHours(value / 100).plusMinutes(value % 100);
                case MINUTE -> start.plusMinutes(value);
              });
        });
    return new RowDates(
        micros,
        switch (level) {
          case QUARTER, MONTH -> Precision.MONTH;
          case WEEK, DAY -> Precision.DAY;
          case HOUR, MINUTE -> Precision.TIME;
        });
  }

  private static boolean isHhmm(int[] values) {
    return Arrays.stream(values).anyMatch(x -> x >= 100)
        && Arrays.stream(values).allMatch(x -> x <= 2400 && x % 100 < 60);
  }
}
