package org.tslin.internal.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;

/** The days from {@code start} up to {@code end}, and the calendar's regressors over them. */
public record CalendarDays(LocalDate start, LocalDate end) {
  /** Returns the month or quarter in which a date lies, or the week or day that it begins. */
  public static CalendarDays of(LocalDateTime date, Spacing.Unit unit) {
    LocalDate day = date.toLocalDate();
    if (unit.months == 0) {
      return new CalendarDays(day, day.plusDays(unit == Spacing.Unit.WEEKLY ? 7 : 1));
    }
    LocalDate first = day.withDayOfMonth(1).minusMonths((day.getMonthValue() - 1) % unit.months);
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
    LocalDate february = LocalDate.of(start.getYear(), 2, 1);
    return february.isBefore(start) || !february.isBefore(end)
        ? 0
        : start.isLeapYear() ? 0.75 : -0.25;
  }

  /** The share of so many days before Easter Sunday that lie here. */
  public double easter(int days) {
    long sunday = easterSunday(start.getYear()).toEpochDay();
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
