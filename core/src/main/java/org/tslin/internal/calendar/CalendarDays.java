package org.tslin.internal.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import org.tslin.DatedBy;

/** The days from {@code start} up to {@code end}, and the calendar's regressors over them. */
public record CalendarDays(LocalDate start, LocalDate end) {
  /** Returns the day, week, month or quarter that a date begins or ends. */
  public static CalendarDays of(LocalDateTime date, Spacing.Unit unit, DatedBy end) {
    LocalDate day = date.toLocalDate();
    if (unit.months == 0) {
      int days = unit == Spacing.Unit.WEEKLY ? 7 : 1;
      LocalDate first = day.minusDays(end == DatedBy.END ? days - 1 : 0);
      return new CalendarDays(first, first.plusDays(days));
    }
    LocalDate first = day.withDayOfMonth(1).minusMonths(end == DatedBy.END ? unit.months - 1 : 0);
    return new CalendarDays(first, first.plusMonths(unit.months));
  }

  public int count(DayOfWeek weekday) {
    return (int)
        Math.floorDiv(
            ChronoUnit.DAYS.between(start.with(TemporalAdjusters.nextOrSame(weekday)), end) + 6, 7);
  }

  /** Weekdays less 2.5 times weekend days, which is 0 over whole weeks. */
  public double tradingDays() {
    return ChronoUnit.DAYS.between(start, end)
        - 3.5 * (count(DayOfWeek.SATURDAY) + count(DayOfWeek.SUNDAY));
  }

  /** The length of February less its mean, if it lies here. */
  public double leapYear() {
    LocalDate february = LocalDate.of(lastYear(), 2, 1);
    return february.isBefore(start) || !february.isBefore(end)
        ? 0
        : february.isLeapYear() ? 0.75 : -0.25;
  }

  /** A fiscal quarter can begin in one year and hold the next one's February. */
  private int lastYear() {
    return end.minusDays(1).getYear();
  }

  /** The share of so many days before Easter Sunday that lie here. */
  public double easter(int days) {
    long sunday = easterSunday(lastYear()).toEpochDay();
    return Math.max(
            0, Math.min(sunday, end.toEpochDay()) - Math.max(sunday - days, start.toEpochDay()))
        / (double) days;
  }

  /** The Gregorian rule: the Sunday after the full moon, whose age follows the 19-year cycle. */
  public static LocalDate easterSunday(int year) {
    int golden = year % 19;
    int century = year / 100;
    int moon = (19 * golden + 15 + century - century / 4 - (8 * century + 13) / 25) % 30;
    moon -= moon == 29 || (moon == 28 && golden > 10) ? 1 : 0;
    return LocalDate.of(year, 3, 21).plusDays(moon).with(TemporalAdjusters.next(DayOfWeek.SUNDAY));
  }
}
