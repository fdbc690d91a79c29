package org.tslin.internal.calendar;

import java.io.Serializable;
import java.time.LocalDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The weekdays, and the steps of a day, on which a series has rows. */
record WorkingTime(List<Integer> days, List<Integer> slots, int perDay) implements Serializable {
  private static final int ROWS = 4000;

  /** A day or a step that has under a twentieth of the commonest one's rows is an exception. */
  private static final int RARE = 20;

  static WorkingTime of(List<Temporal> dates, int perDay) {
    int[] byDay = new int[7];
    int[] bySlot = new int[perDay];
    int rows = Math.min(ROWS, dates.size());
    for (Temporal date : dates.subList(0, rows)) {
      LocalDateTime time = Spacing.start(date);
      byDay[day(time)]++;
      bySlot[slot(time, perDay)]++;
    }
    long span =
        ChronoUnit.DAYS.between(Spacing.start(dates.get(0)), Spacing.start(dates.get(rows - 1)));
    // A short series cannot show which days or hours it leaves out.
    int week = perDay == 1 && byDay[5] + byDay[6] == 0 ? 5 : 7;
    return new WorkingTime(
        span < 14 ? IntStream.range(0, week).boxed().toList() : usual(byDay),
        span < 3 ? IntStream.range(0, perDay).boxed().toList() : usual(bySlot),
        perDay);
  }

  private static List<Integer> usual(int[] counts) {
    int most = Arrays.stream(counts).max().orElseThrow();
    return IntStream.range(0, counts.length).filter(i -> RARE * counts[i] > most).boxed().toList();
  }

  private static int day(LocalDateTime time) {
    return time.getDayOfWeek().getValue() - 1;
  }

  private static int slot(LocalDateTime time, int perDay) {
    return time.get(ChronoField.MINUTE_OF_DAY) * perDay / 1440;
  }

  boolean isAlways() {
    return days.size() == 7 && slots.size() == perDay;
  }

  boolean includes(LocalDateTime time) {
    return days.contains(day(time)) && slots.contains(slot(time, perDay));
  }

  int perWeek() {
    return days.size() * slots.size();
  }

  /**
   * Counts the working steps since a Monday long ago. A time outside them counts as the last before
   * it.
   */
  long position(LocalDateTime time) {
    return Math.floorDiv(time.toLocalDate().toEpochDay() + 3, 7) * perWeek()
        + (long) rank(days, day(time)) * slots.size()
        + rank(slots, slot(time, perDay));
  }

  private static int rank(List<Integer> sorted, int value) {
    int found = Collections.binarySearch(sorted, value);
    return found >= 0 ? found : -found - 2;
  }
}
