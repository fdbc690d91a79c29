package org.tslin.internal.calendar;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.TimeSeries;
import org.tslin.internal.text.Names;

/**
 * The calendar that a series' dates follow: how far apart they usually are, and its working week
 * and day.
 */
public final class Spacing implements Serializable {
  private static final int SAMPLE = 2000;
  private static final double DAY = 86_400;

  /** The usual step. */
  public enum Unit {
    YEARLY(1, 12),
    HALF_YEARLY(2, 6),
    QUARTERLY(4, 3),
    MONTHLY(12, 1),
    WEEKLY(52, 0),
    DAILY(1, 0),
    HOURLY(24, 0),
    HALF_HOURLY(48, 0),
    QUARTER_HOURLY(96, 0);

    /** Its steps in a year or, from a day down, in a day. */
    private final int count;

    public final int months;

    Unit(int count, int months) {
      this.count = count;
      this.months = months;
    }

    private double days() {
      return this == WEEKLY ? 7 : months > 0 ? months * 365.25 / 12 : 1.0 / count;
    }

    /** Returns the unit of one step. */
    public static Optional<Unit> between(LocalDateTime from, LocalDateTime to) {
      double days = ChronoUnit.SECONDS.between(from, to) / DAY;
      return Arrays.stream(values())
          .filter(unit -> Math.abs(days / unit.days() - 1) < 0.15)
          .findFirst();
    }
  }

  public final Unit unit;

  /** The rows of a year, or of a working week or a working day. */
  public final int period;

  private final @Nullable WorkingTime working;

  private Spacing(Unit unit, @Nullable WorkingTime working) {
    this.unit = unit;
    this.working = working;
    period =
        working == null
            ? unit.count
            : (unit == Unit.DAILY ? working.days() : working.slots()).size();
  }

  /** Dates that remember their calendar. */
  public interface Known {
    Optional<Spacing> spacing();

    Optional<DateRule> rule();
  }

  /** Returns the calendar that at least three quarters of the steps follow, if there is one. */
  public static Optional<Spacing> of(List<Temporal> dates) {
    return dates instanceof Known known ? known.spacing() : found(dates);
  }

  /** Works that out. */
  public static Optional<Spacing> found(List<Temporal> dates) {
    int count = Math.min(SAMPLE, dates.size() - 1);
    if (count < 2) {
      return Optional.empty();
    }
    LocalDateTime[][] steps = new LocalDateTime[count][];
    Map<Unit, Integer> votes = new EnumMap<>(Unit.class);
    int withinAWeek = 0;
    for (int i = 0; i < count; i++) {
      int row = (int) ((long) i * (dates.size() - 1) / count);
      steps[i] = new LocalDateTime[] {start(dates.get(row)), start(dates.get(row + 1))};
      Unit.between(steps[i][0], steps[i][1]).ifPresent(unit -> votes.merge(unit, 1, Integer::sum));
      long hours = ChronoUnit.HOURS.between(steps[i][0], steps[i][1]);
      withinAWeek += hours > 20 && hours < 140 ? 1 : 0;
    }
    for (Unit unit : Unit.values()) {
      int own = unit == Unit.DAILY ? withinAWeek : votes.getOrDefault(unit, 0);
      if (unit.days() > 1 && 4 * own >= 3 * count) {
        return Optional.of(new Spacing(unit, null));
      }
      if (unit.days() <= 1 && 2 * own >= count) {
        Spacing spacing = new Spacing(unit, WorkingTime.of(dates, unit.count));
        if (spacing.period > 1
            && 4 * Arrays.stream(steps).filter(step -> spacing.steps(step[0], step[1]) == 1).count()
                >= 3L * count) {
          return Optional.of(spacing);
        }
      }
    }
    return Optional.empty();
  }

  /** Returns how many steps lie between two rows, to the nearest whole one. */
  public long steps(Temporal from, Temporal to) {
    LocalDateTime first = start(from);
    LocalDateTime last = start(to);
    if (working != null && isWorkingTime()) {
      return working.position(last) - working.position(first);
    }
    long seconds =
        unit.days() < 1
            ? ClockChange.elapsed(first, last, Math.round(DAY * unit.days()))
            : ChronoUnit.SECONDS.between(first, last);
    return Math.round(seconds / DAY / unit.days());
  }

  /** Returns a date in the next step, from this one alone. {@link DateRule} knows its day. */
  public Temporal next(Temporal date) {
    if (unit.months > 0) {
      boolean monthEnd =
          date instanceof LocalDate day && day.getDayOfMonth() == day.lengthOfMonth();
      Temporal next =
          date instanceof Year year ? year.plusYears(1) : date.plus(unit.months, ChronoUnit.MONTHS);
      return monthEnd ? next.with(TemporalAdjusters.lastDayOfMonth()) : next;
    }
    Temporal next = date;
    do {
      next =
          unit.days() < 1
              ? next.plus(1440 / unit.count, ChronoUnit.MINUTES)
              : next.plus((long) unit.days(), ChronoUnit.DAYS);
    } while (working != null && !working.includes(start(next)));
    return next;
  }

  /** Returns whether it leaves out some days or hours, and so has holidays too. */
  public boolean isWorkingTime() {
    return working != null && !working.isAlways();
  }

  public String label() {
    return unit == Unit.DAILY && period < 7 ? "business-daily" : Names.label(unit);
  }

  /** Returns whether a period is a cycle of this calendar. */
  public boolean agrees(int stated) {
    List<Integer> others =
        switch (unit) {
          case WEEKLY -> List.of(4, 13, 26, 53);
          case DAILY ->
              period == 7 ? List.of(30, 31, 365, 366) : List.of(21, 22, 251, 252, 253, 261);
          default -> List.of();
        };
    return stated == 1 || stated % period == 0 || others.contains(stated);
  }

  /**
   * Returns each row's season, from 0. It is that of the date where the period is the calendar's
   * own, so that an absent row moves no later one. Week 53 counts as week 52.
   */
  public static int[] seasons(TimeSeries series, int period) {
    List<Temporal> dates = series.dates();
    Spacing own =
        of(dates)
            .filter(
                found ->
                    found.period == period
                        || (found.working != null && found.working.perWeek() == period))
            .orElse(null);
    return IntStream.range(0, series.length())
        .map(
            row ->
                own == null
                    ? (series.offset() + row) % period
                    : own.season(start(dates.get(row)), period))
        .toArray();
  }

  private int season(LocalDateTime time, int stated) {
    if (working != null) {
      return Math.floorMod(working.position(time), stated);
    }
    return unit == Unit.WEEKLY
        ? Math.min(52, time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR)) - 1
        : (time.getMonthValue() - 1) / unit.months;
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
