package org.tslin.internal.calendar;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tslin.InputException;
import org.tslin.TimeSeries;

/**
 * The time that a typed date covers, such as 1984, 1984Q1, 1984-03, 1984-03-15 or 1984-03-15T09:30.
 */
public record DateSpan(LocalDateTime start, LocalDateTime end) {
  private static final Pattern QUARTER = Pattern.compile("(\\d{4})-?[Qq]([1-4])");

  /** Returns the span, or nothing if the text is no date in these forms. */
  public static Optional<DateSpan> of(String text) {
    Matcher quarter = QUARTER.matcher(text);
    try {
      if (quarter.matches()) {
        return lasting(
            YearMonth.of(
                Integer.parseInt(quarter.group(1)), 3 * Integer.parseInt(quarter.group(2)) - 2),
            3,
            ChronoUnit.MONTHS);
      }
      return switch (text.length()) {
        case 4 -> lasting(Year.parse(text), 1, ChronoUnit.YEARS);
        case 7 -> lasting(YearMonth.parse(text), 1, ChronoUnit.MONTHS);
        case 10 -> lasting(LocalDate.parse(text), 1, ChronoUnit.DAYS);
        default -> lasting(LocalDateTime.parse(text.replace(' ', 'T')), 1, ChronoUnit.MICROS);
      };
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static Optional<DateSpan> lasting(Temporal date, int count, ChronoUnit unit) {
    LocalDateTime start = Spacing.start(date);
    return Optional.of(new DateSpan(start, start.plus(count, unit)));
  }

  /** Returns the first row that is not before an instant, or the number of rows. */
  public static int firstFrom(List<Temporal> dates, LocalDateTime instant) {
    int found = Collections.binarySearch(dates, instant, Comparator.comparing(Spacing::start));
    return found >= 0 ? found : -found - 1;
  }

  /**
   * Returns the row, from 0, that a date or a row number names. A year among the dates is a date.
   *
   * @param orNext whether a date between two rows names the later one
   */
  public static int row(TimeSeries series, String text, boolean orNext, String what) {
    List<Temporal> dates = series.dates();
    int last = series.length() - 1;
    DateSpan span = of(text).orElse(null);
    if (span != null && !dates.isEmpty()) {
      int row = firstFrom(dates, span.start);
      if (row <= last
          && (Spacing.start(dates.get(row)).isBefore(span.end) || (orNext && row > 0))) {
        return row;
      }
    }
    if (text.matches("\\d{1,9}")
        && Integer.parseInt(text) >= 1
        && Integer.parseInt(text) <= last + 1) {
      return Integer.parseInt(text) - 1;
    }
    throw new InputException(
        what
            + " names no row of the series, which runs from "
            + series.where(0)
            + " to "
            + series.where(last)
            + (dates.isEmpty()
                ? " and has no dates; give a row number"
                : "; give a row number or one of its dates"));
  }
}
