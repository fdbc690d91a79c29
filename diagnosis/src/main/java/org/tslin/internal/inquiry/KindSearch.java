package org.tslin.internal.inquiry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.internal.comparison.Candidate;
import org.tslin.internal.comparison.Standings;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.results.Ranked;
import org.tslin.internal.search.FamilySearch;
import org.tslin.internal.search.LinearModel;
import org.tslin.internal.search.LinearSearch;
import org.tslin.internal.search.Outline;
import org.tslin.internal.series.Series;
import org.tslin.internal.series.Transform;
import org.tslin.models.ModelFamily;

/** Looks for a better model than the linear one, once its verdict stands. */
record KindSearch(LinearSearch search, Tester tester) {
  private static final int SEARCH_REPLICATES = 199;

  /**
   * The model that a diagnosis ends with.
   *
   * @param trial the linear test, whose findings the other models may have put in doubt
   * @param series the values that the model describes, which may be differences
   * @param plan the one that tested it
   * @param untried the models that the bound on the work left untested
   */
  record Ending(
      Trial trial,
      List<Candidate> tried,
      Candidate model,
      Series series,
      Plan plan,
      List<String> untried,
      List<Ranked> ranking) {
    /** Returns how far its BIC is below the linear model's, if it is another. */
    @Nullable Double gain() {
      double gain = trial.linear().bic() - model.bic();
      return model.equals(trial.linear()) || !Double.isFinite(gain) ? null : Double.valueOf(gain);
    }
  }

  Ending after(Trial trial) {
    Plan plan = tester.plan();
    boolean enlarges =
        trial.verdict().rejected()
            && !trial.masked()
            && !trial.distorted()
            && trial.verdict().excuse().isEmpty();
    boolean asks =
        enlarges
            || FamilySearch.families(plan.parts).stream()
                .anyMatch(family -> family.role() == ModelFamily.Role.ALWAYS);
    if (asks && plan.question != Plan.Question.DIAGNOSIS) {
      return searched(trial, enlarges);
    }
    return new Ending(
        trial,
        Stream.concat(Stream.of(trial.linear()), Stream.ofNullable(trial.bare())).toList(),
        trial.masked() ? Objects.requireNonNull(trial.bare()) : trial.linear(),
        trial.chosen().series(),
        plan,
        List.of(),
        List.of());
  }

  private Ending searched(Trial trial, boolean enlarges) {
    Plan quick =
        tester
            .plan()
            .with(
                plan -> {
                  plan.checks = List.of();
                  plan.statedReplicates =
                      Math.min(
                          plan.replicates(),
                          (int) Math.round(SEARCH_REPLICATES * Math.max(1, 0.05 / plan.alpha)));
                });
    List<LinearModel> others = enlarges ? parents(trial) : List.of();
    Map<Candidate, Double> parents =
        new LinkedHashMap<>(Map.of(trial.linear(), trial.chosen().surcharge()));
    others.forEach(parent -> parents.put(Tester.fitted(parent), parent.surcharge()));
    Standings standings =
        FamilySearch.after(parents, enlarges, quick, tester.registry(), tester.progress());
    Trial confirmed =
        !enlarges
            ? trial
            : trial.confirmed(standings.all(), one -> one.test(quick, tester.progress()));
    Candidate model =
        Objects.requireNonNullElseGet(
            standings.chosen(),
            () ->
                standings.all().stream()
                    .filter(Tester::answers)
                    .filter(Candidate::sound)
                    .min(
                        Comparator.comparing((Candidate one) -> !one.adequate())
                            .thenComparingDouble(Candidate::total))
                    .orElse(trial.linear()));
    model.measure(standings.rows(), true);
    Function<Candidate, Series> described =
        one ->
            others.stream()
                .map(LinearModel::series)
                .filter(own -> own.data.equals(one.series))
                .findFirst()
                .orElse(trial.chosen().series());
    return new Ending(
        confirmed,
        standings.all(),
        model,
        described.apply(model),
        quick,
        standings.untried(),
        standings.all().stream()
            .sorted(Comparator.comparingDouble(Candidate::total))
            .flatMap(
                one ->
                    Stream.ofNullable(one.score)
                        .map(
                            score ->
                                new Ranked(3, one.name, described.apply(one).transforms, score)))
            .toList());
  }

  /**
   * Returns further linear models to enlarge: one without what a richer model may not need, and
   * short autoregressions for regimes.
   */
  private List<LinearModel> parents(Trial trial) {
    LinearModel chosen = trial.chosen();
    Series series = chosen.series();
    Outline outline = chosen.outline();
    List<LinearModel> all = new ArrayList<>(List.of(chosen, chosen.lasting()));
    if (outline != null
        && trial.found(Departure.NONLINEAR_MEAN)
        && (outline.d() == 0
            || (series.data.regressorNames().isEmpty() && Gaps.of(series.values).length == 0))) {
      (chosen.differences() == 0
              ? Optional.of(chosen)
              : search.stationary(outline.d() > 0 ? series.after(Transform.DIFF) : series))
          .ifPresent(
              own ->
                  all.addAll(
                      List.of(
                          search.autoregression(own, 1),
                          search.autoregression(own, 2),
                          search.autoregression(own, 3),
                          search.autoregression(own, 2).lasting())));
    }
    Set<List<Object>> seen = new HashSet<>();
    return all.stream()
        .filter(one -> seen.add(List.of(one.model().name(), one.series().transforms)))
        .skip(1)
        .toList();
  }
}
