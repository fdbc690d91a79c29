package org.tslin.internal.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/**
 * The hour that local time skips or repeats, in the small hours of a Sunday in spring or autumn.
 */
public final class ClockChange {
  private static final LocalDateTime EPOCH = LocalDate.EPOCH.atStartOfDay();
  private static final long MINUTE = 60_000_000;
  private static final long HOUR = 60 * MINUTE;
  private static final Set<Month> MONTHS =
      EnumSet.of(Month.MARCH, Month.APRIL, Month.SEPTEMBER, Month.OCTOBER, Month.NOVEMBER);

  private ClockChange() {}

  /** Returns whether the clocks may change within an hour of this time. */
  public static boolean near(LocalDateTime time) {
    return time.getHour() >= 1
        && time.getHour() <= 3
        && time.getDayOfWeek() == DayOfWeek.SUNDAY
        && MONTHS.contains(time.getMonth());
  }

  /** Returns the seconds that pass between two rows which are usually so many seconds apart. */
  static long elapsed(LocalDateTime from, LocalDateTime to, long usual) {
    long seconds = ChronoUnit.SECONDS.between(from, to);
    return Math.abs(seconds - usual) == 3600 && near(to) ? usual : seconds;
  }

  /**
   * Turns local times, in microseconds since 1970 and in either direction, into keys that keep
   * their order. The second pass through an hour gets odd microseconds at that hour's very end.
   */
  public static long[] keys(long[] local) {
    int n = local.length;
    boolean falls = n > 1 && local[0] > local[n - 1];
    IntUnaryOperator row = i -> falls ? n - 1 - i : i;
    long[] keys = local;
    for (int i = 1; i < n; i++) {
      long last = local[row.applyAsInt(i - 1)];
      long next = local[row.applyAsInt(i)];
      if (next > last
          || Math.floorDiv(next, HOUR) != Math.floorDiv(last, HOUR)
          || !near(time(next))) {
        continue;
      }
      long step = next + HOUR - last;
      if ((i > 1 && last - local[row.applyAsInt(i - 2)] == step)
          || (i + 1 < n && local[row.applyAsInt(i + 1)] - next == step)) {
        keys = keys == local ? local.clone() : keys;
        for (;
            i < n && local[row.applyAsInt(i)] == next && next <= last && next % MINUTE == 0;
            i++, next += step) {
          keys[row.applyAsInt(i)] =
              next
                  - Math.floorMod(next, HOUR)
                  + HOUR
                  - 121
                  + 2 * (Math.floorMod(next, HOUR) / MINUTE);
        }
      }
    }
    return keys;
  }

  /** Returns the local time of a key. */
  public static LocalDateTime time(long key) {
    LocalDateTime time = EPOCH.plus(key, ChronoUnit.MICROS);
    long past = Math.floorMod(key, HOUR) - (HOUR - 121);
    return past >= 0 && past < 120 && past % 2 == 0 && near(time)
        ? time.truncatedTo(ChronoUnit.HOURS).plusMinutes(past / 2)
        : time;
  }

  /** Returns the keys of rising dates. */
  public static long[] keys(List<? extends Temporal> dates) {
    return keys(
        dates.stream()
            .mapToLong(date -> ChronoUnit.MICROS.between(EPOCH, Spacing.start(date)))
            .toArray());
  }
}
