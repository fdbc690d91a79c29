package org.tslin.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tslin.TimeSeries;
import org.tslin.internal.calendar.CalendarSeason;
import org.tslin.internal.calendar.Spacing;
import org.tslin.internal.fitting.Effect;
import org.tslin.internal.means.CalendarEffects;
import org.tslin.internal.means.Effects;
import org.tslin.internal.means.SeasonScreen;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.sample.Symptoms;
import org.tslin.models.SearchTerm;

/**
 * Chooses the outlines that are worth a full search. The season is settled first, without events,
 * since its many columns make each search slow.
 */
final class Outlines {
  /** Events may hide this much of a season's gain. */
  private static final double DOUBT = 8;

  private static final double WEEKS = 52.18;
  private static final int LONGEST_SEASON = 60;
  private final TimeSeries frame;
  private final List<Effect> stated;
  private final int period;
  private final List<SearchTerm> sought;

  /** The best fixed pattern, or none; and whether the series may do without it. */
  private List<Effect> pattern = List.of();

  private final boolean alsoWithout;
  private final boolean seasonal;

  Outlines(TimeSeries frame, List<Effect> stated, List<SearchTerm> sought) {
    this.sought = sought;
    this.frame = frame;
    this.stated = stated;
    int known =
        frame.period().isPresent()
            ? frame.period().getAsInt()
            : frame.dates().isEmpty() ? new SeasonScreen(Gaps.joined(frame.values())).period() : 0;
    period = known > 1 && frame.length() >= 3 * known ? known : 0;
    List<List<Effect>> patterns = patterns();
    double none = patterns.isEmpty() ? 0 : score(List.of(), 0);
    double stochastic = period == 0 ? none : score(List.of(), period);
    double fixed = Double.POSITIVE_INFINITY;
    for (List<Effect> rival : patterns) {
      double score = score(rival, period);
      if (score < Math.min(fixed, none + DOUBT)) {
        fixed = score;
        pattern = rival;
      }
    }
    seasonal = !pattern.isEmpty() || stochastic < none - 2;
    alsoWithout = stochastic < fixed + 2 * DOUBT;
  }

  boolean seasonal() {
    return seasonal;
  }

  private List<List<Effect>> patterns() {
    List<List<Effect>> all = new ArrayList<>();
    if (frame.hasStatedPeriod() && frame.period().getAsInt() < 2) {
      return all;
    }
    if (period > 1 && period <= LONGEST_SEASON) {
      all.add(List.of(Effects.Plain.SEASONAL_MEANS));
    }
    List<CalendarSeason> named = CalendarSeason.within(frame.dates());
    named.forEach(by -> all.add(List.of(new CalendarEffects.Means(by))));
    if (named.size() > 1) {
      all.add(named.stream().limit(2).<Effect>map(CalendarEffects.Means::new).toList());
    }
    Spacing.Unit unit = Spacing.of(frame.dates()).map(spacing -> spacing.unit).orElse(null);
    if (unit == Spacing.Unit.WEEKLY && period > 0) {
      all.add(List.of(new CalendarEffects.Means(CalendarSeason.WEEK)));
    }
    double year =
        named.equals(List.of(CalendarSeason.WEEKDAY))
            ? Math.rint(100 * WEEKS * period) / 100
            : unit == Spacing.Unit.WEEKLY ? WEEKS : period;
    for (int pairs : year > 24 && frame.length() >= 2 * year ? new int[] {1, 3, 8} : new int[0]) {
      Effect smooth = new Effects.Fourier(pairs, year);
      all.add(List.of(smooth));
      if (year > period && unit != Spacing.Unit.WEEKLY) {
        all.add(List.of(new CalendarEffects.Means(CalendarSeason.WEEKDAY), smooth));
      }
    }
    int day = period == 0 ? rowsInADay() : 0;
    for (int pairs : day > 24 ? new int[] {1, 3, 8} : new int[0]) {
      all.add(List.of(new Effects.Fourier(pairs, day)));
    }
    return all;
  }

  /**
   * Returns the rows of each whole day, such as 288 of five minutes, if there are several days and
   * all have as many; else 0.
   */
  private int rowsInADay() {
    List<Long> counts =
        List.copyOf(
            frame.dates().stream()
                .collect(
                    Collectors.groupingBy(
                        date -> Spacing.start(date).toLocalDate(),
                        TreeMap::new,
                        Collectors.counting()))
                .values());
    List<Long> whole =
        counts.size() < 4
            ? List.of()
            : counts.subList(1, counts.size() - 1).stream().distinct().toList();
    return whole.size() == 1 ? whole.get(0).intValue() : 0;
  }

  /** The best over the levels and the logs, with a difference and without. */
  private double score(List<Effect> season, int lag) {
    List<Scale> scales = Scale.of(frame.values(), 2, sought);
    double least = Double.POSITIVE_INFINITY;
    for (int d = 0; d <= 1; d++) {
      for (BaseModel base :
          Outline.plain(d, season, lag).base(frame, stated, 2, sought).stream().toList()) {
        for (int i = 0; i < scales.size(); i += Math.max(1, scales.size() - 1)) {
          least = Math.min(least, new TermSearch(base, scales.get(i)).plainScore());
        }
      }
    }
    return least;
  }

  /** Returns those without differences or seasonal ARMA terms, as regimes need them. */
  List<Outline> stationary() {
    return List.of(
        Outline.plain(0, pattern, pattern.contains(Effects.Plain.SEASONAL_MEANS) ? period : 0));
  }

  List<Outline> all() {
    int lag = seasonal ? period : 0;
    List<Outline> all = new ArrayList<>();
    for (List<Effect> season :
        Stream.of(pattern, alsoWithout ? List.<Effect>of() : pattern).distinct().toList()) {
      all.addAll(List.of(Outline.plain(0, season, lag), new Outline(0, 0, true, season, lag)));
      // A long autoregression for a cycle has a root near 1, though the series never wanders.
      if (seasonal || !Symptoms.swings(Gaps.joined(frame.values()))) {
        all.add(Outline.plain(1, season, lag));
      }
    }
    if (lag > 0 && lag <= LONGEST_SEASON && frame.length() >= 4 * lag) {
      all.addAll(
          List.of(
              new Outline(0, 1, false, List.of(), lag), new Outline(1, 1, false, List.of(), lag)));
    }
    return all;
  }
}
