package org.tslin.internal.processes;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.stream.IntStream;
import org.tslin.InputException;
import org.tslin.internal.calendar.CalendarSeason;

/** The dates that a calendar term gives a simulated series. They start in January 2000. */
public enum Timeline {
  MONTHS,
  WEEKS,
  WORKDAYS,
  HOURS;

  List<Temporal> dates(int length) {
    LocalDate monday = LocalDate.of(2000, 1, 3);
    if (length > 90_000 && this == MONTHS) {
      throw new InputException("a calendar term takes at most 90,000 months");
    }
    return IntStream.range(0, length)
        .<Temporal>mapToObj(
            t ->
                switch (this) {
                  case MONTHS -> YearMonth.of(2000, 1).plusMonths(t);
                  case WEEKS -> monday.plusWeeks(t);
                  case WORKDAYS -> monday.plusWeeks(t / 5).plusDays(t % 5);
                  case HOURS -> monday.atStartOfDay().plusHours(t);
                })
        .toList();
  }

  static Timeline of(CalendarSeason by) {
    return switch (by) {
      case MONTH -> MONTHS;
      case WEEK -> WEEKS;
      case WEEKDAY -> WORKDAYS;
      case HOUR, HOUR_OF_WEEK -> HOURS;
    };
  }
}
