package org.tslin.internal.calendar;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.time.temporal.Temporal;
import java.util.List;
import org.tslin.internal.text.Names;

/** A season that is read from the date. */
public enum CalendarSeason {
  WEEKDAY,
  HOUR,
  HOUR_OF_WEEK,
  WEEK,
  MONTH;

  public int of(LocalDateTime time) {
    int day = time.getDayOfWeek().getValue() - 1;
    return switch (this) {
      case WEEKDAY -> day;
      case HOUR -> time.getHour();
      case HOUR_OF_WEEK -> 24 * day + time.getHour();
      case WEEK -> time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR) - 1;
      case MONTH -> time.getMonthValue() - 1;
    };
  }

  /** Returns how many seasons there can be. */
  public int count() {
    return switch (this) {
      case WEEKDAY -> 7;
      case HOUR -> 24;
      case HOUR_OF_WEEK -> 168;
      case WEEK -> 53;
      case MONTH -> 12;
    };
  }

  public String label(int season) {
    return switch (this) {
      case WEEKDAY -> Names.label(DayOfWeek.of(season + 1));
      case HOUR -> "hour" + season;
      case HOUR_OF_WEEK -> WEEKDAY.label(season / 24) + "." + HOUR.label(season % 24);
      case WEEK -> "week" + (season + 1);
      case MONTH -> Names.label(Month.of(season + 1));
    };
  }

  /** Returns the seasons that dates of a day or less can show; none for longer steps. */
  public static List<CalendarSeason> within(List<Temporal> dates) {
    if (dates.size() < 21) {
      return List.of();
    }
    long hours =
        ChronoUnit.HOURS.between(
            Spacing.start(dates.get(0)), Spacing.start(dates.get(dates.size() - 1)));
    double step = (double) hours / (dates.size() - 1);
    if (step > 60 || hours < 3 * 24) {
      return List.of();
    }
    return step > 20
        ? List.of(WEEKDAY)
        : hours < 3 * 168 - 24 ? List.of(HOUR) : List.of(HOUR, WEEKDAY, HOUR_OF_WEEK);
  }
}
