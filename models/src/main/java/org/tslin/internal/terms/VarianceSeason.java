package org.tslin.internal.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.tslin.NullModel;
import org.tslin.TimeSeries;
import org.tslin.internal.calendar.CalendarSeason;
import org.tslin.internal.calendar.Spacing;
import org.tslin.internal.search.ChosenTerm;
import org.tslin.internal.search.FixedVariance;
import org.tslin.internal.search.ProfileFinder;
import org.tslin.internal.text.Names;
import org.tslin.models.Term;
import org.tslin.models.Variance;

/** A variance for each season, or one that follows a wave. */
public record VarianceSeason() implements ProfileFinder {
  /** In units of ln N. */
  private static final double WAVE = 2.2;

  private static final int FEWEST = 5;

  @SuppressWarnings("ArrayRecordComponent")
  private record Grouping(NullModel term, String name, int[] seasons) {}

  @Override
  public String name() {
    return "variance-season";
  }

  @Override
  public boolean repeats() {
    return true;
  }

  @Override
  public Function<double[], List<FixedVariance>> on(TimeSeries frame, int ofModel, int[] rows) {
    int n = rows.length;
    int period = frame.period().orElse(ofModel);
    int stated = frame.period().isPresent() ? 0 : ofModel;
    List<Grouping> groupings = new ArrayList<>();
    for (CalendarSeason by : CalendarSeason.within(frame.dates())) {
      if (by.count() <= 24) {
        groupings.add(
            new Grouping(
                Variance.season(Names.label(by)),
                Names.label(by),
                Arrays.stream(rows)
                    .map(t -> by.of(Spacing.start(frame.dates().get(t))))
                    .toArray()));
      }
    }
    if (groupings.isEmpty() && period > 1 && n >= 8 * period) {
      int[] seasons = Spacing.seasons(frame, period);
      groupings.add(
          new Grouping(
              Variance.season(stated, 0),
              "season",
              Arrays.stream(rows).map(t -> seasons[t]).toArray()));
    }
    List<double[]> waves =
        period <= 4 || n < 4 * period
            ? List.of()
            : List.of(
                Arrays.stream(rows).mapToDouble(t -> Math.sin(2 * Math.PI * t / period)).toArray(),
                Arrays.stream(rows).mapToDouble(t -> Math.cos(2 * Math.PI * t / period)).toArray());
    double charge = WAVE * Math.log(n);
    return squares -> {
      List<FixedVariance> all = new ArrayList<>();
      groupings.forEach(grouping -> grouped(grouping, squares).ifPresent(all::add));
      if (!waves.isEmpty()) {
        all.add(
            profile(
                FixedVariance.logLinear(squares, waves, charge),
                charge,
                Variance.season(stated, 1),
                "season"));
      }
      return all;
    };
  }

  private Optional<FixedVariance> grouped(Grouping grouping, double[] squares) {
    int count = Arrays.stream(grouping.seasons).max().orElse(0) + 1;
    double[] sums = new double[count];
    int[] sizes = new int[count];
    for (int t = 0; t < squares.length; t++) {
      sums[grouping.seasons[t]] += squares[t];
      sizes[grouping.seasons[t]]++;
    }
    long used = Arrays.stream(sizes).filter(size -> size > 0).count();
    if (used < 2 || Arrays.stream(sizes).anyMatch(size -> size > 0 && size < FEWEST)) {
      return Optional.empty();
    }
    return Optional.of(
        profile(
            Arrays.stream(grouping.seasons)
                .mapToDouble(s -> Math.max(FLOOR, sums[s] / sizes[s]))
                .toArray(),
            3 + (used - 1) * (1 + Math.log((double) squares.length / used)),
            grouping.term,
            grouping.name));
  }

  private FixedVariance profile(double[] h, double charge, NullModel term, String name) {
    double ratio =
        Math.sqrt(Arrays.stream(h).max().orElseThrow() / Arrays.stream(h).min().orElseThrow());
    String words =
        String.format(
            Locale.ROOT,
            "a standard deviation that varies by %s, whose largest is %.1f times its least",
            name,
            ratio);
    return new FixedVariance(
        h, List.of(ChosenTerm.of(this, Term.of(term, charge, words), "a seasonal variance")));
  }
}
