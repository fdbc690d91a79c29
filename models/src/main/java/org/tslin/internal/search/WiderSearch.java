package org.tslin.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.NullModel;
import org.tslin.Registry;
import org.tslin.internal.comparison.Candidate;
import org.tslin.internal.comparison.Score;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.numerics.Parallel;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.series.Series;
import org.tslin.internal.verdict.VerdictFacts;
import org.tslin.models.ModelFamily;
import org.tslin.models.SearchState;

/**
 * Looks for a linear model beyond the causal ARIMA. One counts only if it beats the best ARIMA by a
 * margin, and every nonlinear rival.
 */
public final class WiderSearch {
  private static final double MARGIN = 6;

  /** Two scores that differ by less cannot be told apart. */
  private static final double CLOSE = 6;

  /** No parent is widened whose N k^2 is larger. */
  private static final double MOST_WORK = 2e6;

  /**
   * A model with its score.
   *
   * @param words what its family says of it
   */
  public record Entry(
      String name, Series series, Score score, @Nullable LinearModel linear, String words) {
    double total() {
      return score.total();
    }
  }

  /**
   * What was found.
   *
   * @param accepted the wider models that count, the best first
   * @param closeWider the best wider model, if a rival only just beats it
   * @param closeRival the best rival, if the best wider model only just beats it
   */
  public record Found(
      List<Entry> ranking,
      List<Entry> accepted,
      @Nullable Entry closeWider,
      @Nullable Entry closeRival) {
    public static final Found NOTHING = new Found(List.of(), List.of(), null, null);
  }

  private record Fitted(Candidate candidate, LinearModel model, @Nullable ModelFamily family) {
    Optional<Entry> scored(int rows) {
      return candidate
          .sample()
          .filter(any -> candidate.sound())
          .flatMap(
              sample -> {
                Map<String, Double> charges = new LinkedHashMap<>();
                charges.put("places of the terms", model.surcharge());
                if (family != null) {
                  charges.put(family.name(), family.charge(sample.fit(), rows));
                }
                return FitScores.of(sample, rows, charges)
                    .map(
                        score ->
                            new Entry(
                                model.model().name(),
                                model.series(),
                                score,
                                model,
                                family == null ? "" : family.describe(sample.fit())));
              });
    }
  }

  private WiderSearch() {}

  /**
   * Asks every linear family.
   *
   * @param plain the best ARIMA, which has been tested
   * @param parents stationary models of the series or of its differences, for the families to widen
   */
  public static Found of(
      LinearModel plain,
      Candidate tested,
      List<LinearModel> parents,
      Plan plan,
      Registry registry) {
    VerdictFacts verdict = tested.verdict().orElseThrow();
    List<Supplier<Fitted>> jobs = new ArrayList<>();
    List<SearchState> states = new ArrayList<>();
    for (LinearModel parent : parents) {
      Workbench sample = Candidate.quick(parent.base(), parent.series().data).sample().orElse(null);
      if (sample == null
          || sample.residualCount()
                  * Math.pow(sample.fit().freeParameters() + parent.terms().size(), 2)
              > MOST_WORK) {
        continue;
      }
      SearchState state =
          new FitFindings(parent.series().data, sample.fit(), false, false, verdict, registry);
      states.add(state);
      for (ModelFamily family :
          FamilySearch.families(plan.parts).stream()
              .filter(own -> own.role() == ModelFamily.Role.LINEAR)
              .toList()) {
        for (NullModel model : family.candidates(state)) {
          // The events may only have stood in for what the wider model describes.
          Stream.of(parent.bare(), parent)
              .limit(parent.bare().terms().size() == parent.terms().size() ? 1 : 2)
              .forEach(own -> jobs.add(() -> fitted(own.with(model), family)));
        }
      }
    }
    List<Fitted> wider = run(jobs, plan.threads);
    if (wider.isEmpty()) {
      return Found.NOTHING;
    }
    // The rivals lose up to three rows.
    int rows =
        Math.min(
            plain.series().values.length - 4,
            Candidate.commonRows(
                Stream.concat(Stream.of(tested), wider.stream().map(Fitted::candidate)).toList()));
    Entry own = new Fitted(tested, plain, null).scored(rows).orElse(null);
    if (own == null) {
      return Found.NOTHING;
    }
    List<Entry> all = sorted(wider.stream().flatMap(one -> one.scored(rows).stream()));
    List<Entry> better = all.stream().filter(one -> one.total() < own.total() - MARGIN).toList();
    List<Entry> rivals =
        better.isEmpty() || !verdict.rejected()
            ? List.of()
            : rivals(plain, tested, own, parents.get(0), states.get(0), rows, plan.threads);
    double bar = rivals.isEmpty() ? Double.POSITIVE_INFINITY : rivals.get(0).total();
    double lead = better.isEmpty() ? Double.NaN : bar - better.get(0).total();
    return new Found(
        sorted(Stream.of(List.of(own), all, rivals).flatMap(List::stream)),
        better.stream().filter(one -> one.total() < bar).toList(),
        lead <= 0 && lead > -CLOSE ? better.get(0) : null,
        lead > 0 && lead < CLOSE ? rivals.get(0) : null);
  }

  private static List<Entry> rivals(
      LinearModel plain,
      Candidate tested,
      Entry own,
      LinearModel parent,
      SearchState state,
      int rows,
      int threads) {
    List<Supplier<Fitted>> jobs = new ArrayList<>();
    LinearModel steady = plain.keeping(term -> !term.ofVariance());
    for (Rivals.Rival rival : Rivals.of(state, steady.base())) {
      LinearModel from = rival.ofMean() ? parent : steady;
      Stream.of(from.bare(), from)
          .limit(from.bare().terms().size() == from.terms().size() ? 1 : 2)
          .forEach(one -> jobs.add(() -> fitted(one.with(rival.model()), null)));
    }
    return sorted(
        Stream.concat(
            run(jobs, threads).stream().flatMap(one -> one.scored(rows).stream()),
            Stream.of(
                new Entry(
                    "a simple nonlinear function of the past",
                    plain.series(),
                    Rivals.ofFunctions(tested.sample().orElseThrow(), rows, own.score),
                    null,
                    ""))));
  }

  private static List<Fitted> run(List<Supplier<Fitted>> jobs, int threads) {
    Fitted[] all = new Fitted[jobs.size()];
    Parallel.forEach(all.length, threads, () -> i -> all[i] = jobs.get(i).get());
    return Arrays.stream(all).filter(one -> one.candidate.converged()).toList();
  }

  /**
   * A model gives way to the orders and the period that it chose, so that its spec repeats the
   * test.
   */
  private static Fitted fitted(LinearModel model, @Nullable ModelFamily family) {
    Candidate candidate = Candidate.quick(model.model(), model.series().data);
    return new Fitted(
        candidate,
        candidate.fit().orElse(null) instanceof Fit fit ? model.settled(fit.fixed()) : model,
        family);
  }

  private static List<Entry> sorted(Stream<Entry> entries) {
    return entries.sorted(Comparator.comparingDouble(Entry::total)).toList();
  }
}
