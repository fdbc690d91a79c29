package org.tslin.internal.calendar;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rules that some rising times may follow, the plainest first. */
record DateSteps(List<LocalDateTime> times) {
  /** A day or a time that has under a twentieth of the commonest one's rows is an exception. */
  private static final int RARE = 20;

  private static final Set<DayOfWeek> WEEKDAYS = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);

  List<UnaryOperator<LocalDateTime>> candidates(boolean byMonth) {
    Duration usual = commonest(steps(Duration::between));
    List<UnaryOperator<LocalDateTime>> rules = new ArrayList<>();
    if (usual.toDays() >= 10) {
      rules.addAll(monthly());
    }
    if (!byMonth && !usual.isNegative() && !usual.isZero()) {
      rules.add(time -> time.plus(usual));
    }
    if (usual.toDays() < 10) {
      UnaryOperator<LocalDateTime> working = working();
      for (int count = 1; count <= Math.max(1, usual.toDays()); count++) {
        int repeats = count;
        rules.add(time -> Stream.iterate(time, working).skip(repeats).findFirst().orElseThrow());
      }
    }
    return rules;
  }

  /** The next of the usual times of day, on the usual days of the week. */
  private UnaryOperator<LocalDateTime> working() {
    NavigableSet<LocalTime> clock = usual(LocalDateTime::toLocalTime);
    NavigableSet<DayOfWeek> seen = usual(LocalDateTime::getDayOfWeek);
    // A short series cannot show which days it leaves out.
    Set<DayOfWeek> days =
        ChronoUnit.DAYS.between(times.get(0), times.get(times.size() - 1)) >= 14
            ? seen
            : WEEKDAYS.containsAll(seen) ? WEEKDAYS : EnumSet.allOf(DayOfWeek.class);
    return time -> {
      LocalTime later = clock.higher(time.toLocalTime());
      return later != null && days.contains(time.getDayOfWeek())
          ? time.with(later)
          : rolled(time.toLocalDate().plusDays(1), 1, days).atTime(clock.first());
    };
  }

  private List<UnaryOperator<LocalDateTime>> monthly() {
    Stream<Long> spans =
        steps((from, to) -> ChronoUnit.MONTHS.between(YearMonth.from(from), YearMonth.from(to)));
    long months = commonest(spans);
    int day = commonest(times.stream().map(LocalDateTime::getDayOfMonth));
    DayOfWeek weekday = commonest(times.stream().map(LocalDateTime::getDayOfWeek));
    List<Function<YearMonth, LocalDate>> days = new ArrayList<>();
    days.add(YearMonth::atEndOfMonth);
    days.add(month -> clamped(month, day));
    days.add(month -> rolled(month.atEndOfMonth(), -1, WEEKDAYS));
    days.add(month -> rolled(month.atDay(1), 1, WEEKDAYS));
    // A working day that fell outside its month would lead on from the wrong one.
    for (int near = Math.max(3, day - 2); near <= Math.min(26, day + 2); near++) {
      int own = near;
      days.add(month -> rolled(month.atDay(own), 1, WEEKDAYS));
      days.add(month -> rolled(month.atDay(own), -1, WEEKDAYS));
    }
    IntStream.of(1, 2, 3, 4, -1)
        .forEach(
            ordinal ->
                days.add(
                    month ->
                        month.atDay(1).with(TemporalAdjusters.dayOfWeekInMonth(ordinal, weekday))));
    List<UnaryOperator<LocalDateTime>> rules = new ArrayList<>();
    days.forEach(
        rule ->
            rules.add(
                time ->
                    time.with(rule.apply(YearMonth.from(time).plusMonths(Math.max(1, months))))));
    for (int first : usual(LocalDateTime::getDayOfMonth).headSet(28)) {
      for (int second : List.of(day, 15, 16, 31)) {
        if (months <= 1 && first < second) {
          rules.add(time -> twiceAMonth(time, first, second));
        }
      }
    }
    return rules;
  }

  private static LocalDateTime twiceAMonth(LocalDateTime time, int first, int second) {
    YearMonth month = YearMonth.from(time);
    LocalDate late = clamped(month, second);
    return time.with(late.isAfter(time.toLocalDate()) ? late : month.plusMonths(1).atDay(first));
  }

  private static LocalDate clamped(YearMonth month, int day) {
    return month.atDay(Math.min(day, month.lengthOfMonth()));
  }

  /** Returns the first of these days of the week from a date on, going forwards or back. */
  private static LocalDate rolled(LocalDate date, int way, Set<DayOfWeek> days) {
    LocalDate own = date;
    while (!days.contains(own.getDayOfWeek())) {
      own = own.plusDays(way);
    }
    return own;
  }

  private <T> Stream<T> steps(BiFunction<LocalDateTime, LocalDateTime, T> between) {
    return IntStream.range(1, times.size())
        .mapToObj(t -> between.apply(times.get(t - 1), times.get(t)));
  }

  private <T extends Comparable<? super T>> NavigableSet<T> usual(Function<LocalDateTime, T> part) {
    NavigableMap<T, Long> counts = counts(times.stream().map(part));
    long most = Collections.max(counts.values());
    counts.values().removeIf(count -> RARE * count <= most);
    return counts.navigableKeySet();
  }

  /** Of several, the least. */
  private static <T extends Comparable<? super T>> T commonest(Stream<T> values) {
    return Collections.max(counts(values).entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private static <T extends Comparable<? super T>> NavigableMap<T, Long> counts(Stream<T> values) {
    return values.collect(
        Collectors.groupingBy(value -> value, TreeMap::new, Collectors.counting()));
  }
}
