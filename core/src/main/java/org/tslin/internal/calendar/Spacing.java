package org.tslin.internal.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tslin.InputException;
import org.tslin.TimeSeries;
import org.tslin.internal.text.Names;

/** How far apart dates usually are, and the period that follows from it. */
public enum Spacing {
  YEARLY(1, 12),
  HALF_YEARLY(2, 6),
  QUARTERLY(4, 3),
  MONTHLY(12, 1),
  WEEKLY(52, 0),
  BUSINESS_DAILY(5, 0),
  DAILY(7, 0),
  HOURLY(24, 0),
  HALF_HOURLY(48, 0),
  QUARTER_HOURLY(96, 0);

  private static final int SAMPLE = 2000;
  private static final double DAY = 86_400;

  public final int period;
  private final int months;

  Spacing(int period, int months) {
    this.period = period;
    this.months = months;
  }

  /** Returns the spacing that at least three quarters of the steps have, if there is one. */
  public static Optional<Spacing> of(List<Temporal> dates) {
    int count = Math.min(SAMPLE, dates.size() - 1);
    Map<Spacing, Integer> votes = new EnumMap<>(Spacing.class);
    int weekends = 0;
    for (int i = 0; i < count; i++) {
      int row = (int) ((long) i * (dates.size() - 1) / count);
      LocalDateTime to = start(dates.get(row + 1));
      between(start(dates.get(row)), to)
          .ifPresent(spacing -> votes.merge(spacing, 1, Integer::sum));
      weekends += to.getDayOfWeek().getValue() > 5 ? 1 : 0;
    }
    if (50 * weekends > count) {
      votes.remove(BUSINESS_DAILY);
    } else {
      votes.merge(BUSINESS_DAILY, votes.getOrDefault(DAILY, 0), Integer::sum);
      votes.remove(DAILY);
    }
    return Arrays.stream(values())
        .filter(spacing -> count > 1 && 4 * votes.getOrDefault(spacing, 0) >= 3 * count)
        .findFirst();
  }

  /** Returns the spacing of one step. From a Friday to a Monday it is business-daily. */
  public static Optional<Spacing> between(LocalDateTime from, LocalDateTime to) {
    double days = ChronoUnit.SECONDS.between(from, to) / DAY;
    if (Math.abs(days - 3) < 0.05 && from.getDayOfWeek() == DayOfWeek.FRIDAY) {
      return Optional.of(BUSINESS_DAILY);
    }
    return Arrays.stream(values())
        .filter(spacing -> spacing != BUSINESS_DAILY && Math.abs(days / spacing.days() - 1) < 0.15)
        .findFirst();
  }

  private double days() {
    return switch (this) {
      case WEEKLY -> 7;
      case BUSINESS_DAILY, DAILY -> 1;
      case HOURLY, HALF_HOURLY, QUARTER_HOURLY -> 1.0 / period;
      default -> months * 365.25 / 12;
    };
  }

  /** Returns how many of these steps lie between two dates, to the nearest whole one. */
  public long steps(Temporal from, Temporal to) {
    LocalDateTime first = start(from);
    LocalDateTime last = start(to);
    return this == BUSINESS_DAILY
        ? weekdays(last) - weekdays(first)
        : Math.round(ChronoUnit.SECONDS.between(first, last) / DAY / days());
  }

  private static long weekdays(LocalDateTime time) {
    long sinceMonday = time.toLocalDate().toEpochDay() + 3;
    return 5 * Math.floorDiv(sinceMonday, 7) + Math.min(4, Math.floorMod(sinceMonday, 7));
  }

  /** Returns the date one step later. */
  public Temporal next(Temporal date) {
    if (months > 0) {
      boolean monthEnd =
          date instanceof LocalDate day && day.getDayOfMonth() == day.lengthOfMonth();
      Temporal next =
          date instanceof Year year ? year.plusYears(1) : date.plus(months, ChronoUnit.MONTHS);
      return monthEnd ? next.with(TemporalAdjusters.lastDayOfMonth()) : next;
    }
    if (days() < 1) {
      return date.plus(1440 / period, ChronoUnit.MINUTES);
    }
    boolean friday = this == BUSINESS_DAILY && start(date).getDayOfWeek() == DayOfWeek.FRIDAY;
    return date.plus(friday ? 3 : (long) days(), ChronoUnit.DAYS);
  }

  public String label() {
    return Names.label(this);
  }

  /** Refuses a period that is no cycle of the calendar at this spacing. */
  public static void requireAgrees(List<Temporal> dates, int period) {
    Spacing spacing = of(dates).orElse(YEARLY);
    List<Integer> others =
        switch (spacing) {
          case WEEKLY -> List.of(4, 13, 26, 53);
          case BUSINESS_DAILY -> List.of(21, 22, 251, 252, 253, 261);
          case DAILY -> List.of(30, 31, 365, 366);
          default -> List.of();
        };
    if (period > 1 && period % spacing.period != 0 && !others.contains(period)) {
      throw new InputException(
          "the dates are "
              + spacing.label()
              + ", which contradicts the period "
              + period
              + "; drop it, or give "
              + spacing.period
              + " or a multiple");
    }
  }

  /** Returns the season of the first row from 0: that of January, Monday or midnight, or by row. */
  public static int firstSeason(TimeSeries series, int period) {
    Spacing spacing =
        of(series.dates()).filter(found -> found.period == period && found != WEEKLY).orElse(null);
    if (spacing == null) {
      return series.offset() % period;
    }
    LocalDateTime first = start(series.dates().get(0));
    if (spacing.months > 0) {
      return (first.getMonthValue() - 1) / spacing.months;
    }
    return spacing.days() < 1
        ? first.get(ChronoField.MINUTE_OF_DAY) * period / 1440
        : (first.getDayOfWeek().getValue() - 1) % period;
  }

  /** Returns the instant at which a year, a month, a day or a time begins. */
  public static LocalDateTime start(Temporal date) {
    if (date instanceof Year year) {
      return year.atDay(1).atStartOfDay();
    }
    if (date instanceof YearMonth month) {
      return month.atDay(1).atStartOfDay();
    }
    if (date instanceof LocalDate day) {
      return day.atStartOfDay();
    }
    if (date instanceof LocalDateTime time) {
      return time;
    }
    throw new InputException(
        "a date must be a Year, YearMonth, LocalDate or LocalDateTime, not a "
            + date.getClass().getSimpleName());
  }
}
