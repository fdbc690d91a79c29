package org.tslin.internal.calendar;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tslin.InputException;

/**
 * The rule that leads from each date of a series to the next, such as the last working day of the
 * month. Of all the rules tried, it is the one that most of the dates follow. It knows no holidays.
 */
public final class DateRule {
  /** So many of the latest dates decide, which is two weeks of minutes. */
  private static final int LATEST = 20_160;

  /** The share of the steps that must follow it; the others may pass over absent dates. */
  private static final double LEAST_SHARE = 0.4;

  private final UnaryOperator<Temporal> step;

  private DateRule(UnaryOperator<Temporal> step) {
    this.step = step;
  }

  public static Optional<DateRule> of(List<Temporal> dates) {
    return dates instanceof Spacing.Known known ? known.rule() : found(dates);
  }

  /** Works it out. Dates that only keep roughly to a calendar go on by its unit. */
  public static Optional<DateRule> found(List<Temporal> dates) {
    if (dates.size() < 3) {
      return Optional.empty();
    }
    List<LocalDateTime> times =
        dates.subList(Math.max(0, dates.size() - LATEST), dates.size()).stream()
            .map(Spacing::start)
            .toList();
    boolean byMonth = dates.get(0) instanceof Year || dates.get(0) instanceof YearMonth;
    UnaryOperator<LocalDateTime> best = UnaryOperator.identity();
    long most = 1;
    for (UnaryOperator<LocalDateTime> rule : new DateSteps(times).candidates(byMonth)) {
      long followed =
          IntStream.range(1, times.size())
              .filter(t -> rule.apply(times.get(t - 1)).equals(times.get(t)))
              .count();
      if (followed > most) {
        most = followed;
        best = rule;
      }
    }
    UnaryOperator<LocalDateTime> chosen = best;
    return most > 1 && most >= LEAST_SHARE * (times.size() - 1)
        ? Optional.of(new DateRule(date -> like(date, chosen.apply(Spacing.start(date)))))
        : Spacing.of(dates).map(spacing -> new DateRule(spacing::next));
  }

  private static Temporal like(Temporal date, LocalDateTime time) {
    if (date instanceof Year) {
      return Year.from(time);
    }
    return date instanceof YearMonth
        ? YearMonth.from(time)
        : date instanceof LocalDate ? time.toLocalDate() : time;
  }

  /** Returns the dates after this one, without end. */
  public Stream<Temporal> after(Temporal date) {
    return Stream.iterate(step.apply(date), step);
  }

  /** Returns the date nearest to a later one, counted from 1 after the first; 0 if that is it. */
  public int steps(Temporal from, Temporal to) {
    LocalDateTime target = Spacing.start(to);
    Temporal before = from;
    for (int count = 0; ; count++) {
      Temporal next = step.apply(before);
      if (Duration.between(Spacing.start(before), target)
              .compareTo(Duration.between(target, Spacing.start(next)))
          < 0) {
        return count;
      }
      before = next;
    }
  }

  /** Returns the start of a row, which may lie beyond the last. */
  public static LocalDateTime at(List<Temporal> dates, int row) {
    return Spacing.start(
        row < dates.size()
            ? dates.get(row)
            : of(dates)
                .flatMap(
                    rule ->
                        rule.after(dates.get(dates.size() - 1))
                            .skip(row - dates.size())
                            .findFirst())
                .orElseThrow(
                    () -> new InputException("the dates are uneven, so no later one is known")));
  }
}
