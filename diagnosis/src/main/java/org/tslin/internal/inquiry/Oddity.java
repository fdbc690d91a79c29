package org.tslin.internal.inquiry;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tslin.Warning;
import org.tslin.internal.calendar.CalendarSeason;
import org.tslin.internal.calendar.Spacing;
import org.tslin.internal.sample.Symptoms;
import org.tslin.internal.series.Series;

/**
 * Something in how the values were recorded that no model here describes.
 *
 * @param code that of its warning
 * @param widespread whether it alone can make a linear model fail
 */
record Oddity(String code, String description, boolean widespread) {
  private static final int SHORTEST_RUN = 6;

  Warning warning() {
    return Warning.of(code, "the series has " + description);
  }

  static List<Oddity> of(Series series) {
    List<Oddity> all = new ArrayList<>();
    double[] x = series.raw;
    int lost = x.length - series.values.length;
    IntFunction<String> where = t -> series.data.where(Math.max(0, t - lost));
    boolean counts = Symptoms.counts(x);
    if (counts) {
      all.add(new Oddity("counts", "small counts, whose variance follows their level", true));
    }
    int zeros = (int) Arrays.stream(x).filter(value -> value == 0).count();
    Optional<Oddity> run =
        run(x.length, t -> t > 0 && x[t] == 0 && x[t - 1] == 0, 1, "zeros", "zeros", where);
    if (run.isEmpty() && !counts && 4 * zeros > x.length) {
      all.add(new Oddity("zeros", "zeros in " + zeros + " of its " + x.length + " rows", true));
    }
    run.ifPresent(all::add);
    run(
            x.length,
            t -> t > 0 && x[t] != 0 && x[t] == x[t - 1],
            1,
            "repeated-values",
            "one value repeated",
            where)
        .ifPresent(all::add);
    IntPredicate straight =
        t ->
            t > 1
                && x[t] != x[t - 1]
                && Math.abs(x[t] - 2 * x[t - 1] + x[t - 2]) < 0.005 * Math.abs(x[t] - x[t - 1]);
    long lined = IntStream.range(0, x.length).filter(straight).count();
    if (!counts && 5 * lined > 2L * x.length) {
      all.add(
          new Oddity(
              "interpolated",
              "values on a straight line with their neighbours in "
                  + lined
                  + " rows, as if they were interpolated",
              true));
    } else {
      run(
              x.length,
              straight,
              2,
              "interpolated",
              "values on a straight line, as if interpolated,",
              where)
          .ifPresent(all::add);
    }
    return all;
  }

  /** Returns the longest run, if rounding would not give one so long by chance. */
  private static Optional<Oddity> run(
      int n,
      IntPredicate continues,
      int before,
      String code,
      String what,
      IntFunction<String> where) {
    int longest = 0;
    int end = 0;
    int total = 0;
    int inLong = 0;
    for (int t = 0, length = 0; t < n; t++) {
      length = continues.test(t) ? length + 1 : 0;
      total += length > 0 ? 1 : 0;
      inLong += length == SHORTEST_RUN ? length : length > SHORTEST_RUN ? 1 : 0;
      if (length > longest) {
        longest = length;
        end = t;
      }
    }
    double chance = Math.sqrt((total - inLong + 1.0) / (n - inLong + 1));
    return longest < SHORTEST_RUN || n * Math.pow(chance, longest) > 0.01
        ? Optional.empty()
        : Optional.of(
            new Oddity(
                code,
                what
                    + " from "
                    + where.apply(end - longest + 1 - before)
                    + " to "
                    + where.apply(end)
                    + (inLong > longest ? ", and in other stretches" : ""),
                12 * inLong > n));
  }

  /**
   * Returns the weekdays on which nearly every value repeats the one before, or is a change of
   * zero, while the other days move.
   */
  static Set<DayOfWeek> idleDays(Series series) {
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
