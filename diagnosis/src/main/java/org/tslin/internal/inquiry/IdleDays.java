package org.tslin.internal.inquiry;

import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tslin.internal.calendar.CalendarSeason;
import org.tslin.internal.calendar.Spacing;
import org.tslin.internal.series.Series;

/** Days on which a source only repeats itself, as on the weekends of a price series. */
final class IdleDays {
  private IdleDays() {}

  /**
   * Returns the weekdays on which nearly every value repeats the one before, or is a change of
   * zero, while the other days move.
   */
  static Set<DayOfWeek> of(Series series) {
    Set<DayOfWeek> idle = EnumSet.noneOf(DayOfWeek.class);
    if (series.error != null
        || !CalendarSeason.within(series.data.dates()).equals(List.of(CalendarSeason.WEEKDAY))) {
      return idle;
    }
    double[] x = series.values;
    Map<DayOfWeek, Double> still =
        IntStream.range(1, x.length)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    t -> Spacing.start(series.data.dates().get(t)).getDayOfWeek(),
                    Collectors.averagingInt(t -> x[t] == 0 || x[t] == x[t - 1] ? 1 : 0)));
    if (still.values().stream().filter(share -> share < 0.5).count() >= 4) {
      still.forEach(
          (day, share) -> {
            if (share > 0.95) {
              idle.add(day);
            }
          });
    }
    return idle;
  }
}
