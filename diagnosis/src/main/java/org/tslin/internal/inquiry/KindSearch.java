package org.tslin.internal.inquiry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.comparison.Candidate;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.results.FamilyFacts;
import org.tslin.internal.results.Ranked;
import org.tslin.internal.sample.Symptoms;
import org.tslin.internal.search.FamilyRanking;
import org.tslin.internal.search.LinearModel;
import org.tslin.internal.search.LinearSearch;
import org.tslin.internal.search.Outline;
import org.tslin.internal.series.Series;
import org.tslin.internal.series.Transform;
import org.tslin.internal.verdict.Firmness;

/** Looks for the kind of nonlinearity, once the verdict on linearity stands. */
record KindSearch(LinearSearch search, Tester tester) {
  private static final int SEARCH_REPLICATES = 199;

  /** The linear models are listed among the families if they have this much of the weight. */
  private static final double LISTED = 0.01;

  /**
   * The model that a diagnosis ends with.
   *
   * @param trial the linear test, whose findings the other models may have put in doubt
   * @param series the values that the model describes, which may be differences
   * @param plan the one that tested it
   * @param untried the models that the bound on the work left untested
   * @param narrowing the share by which the model narrows the law of the next value, after its
   *     charges
   */
  record Ending(
      Trial trial,
      List<Candidate> tried,
      Candidate model,
      Series series,
      Plan plan,
      List<String> untried,
      List<Ranked> ranking,
      List<FamilyFacts> families,
      double narrowing) {
    /** Returns how far its BIC is below the linear model's, if it is another. */
    @Nullable Double gain() {
      double gain = trial.linear().bic() - model.bic();
      return model.equals(trial.linear()) || !Double.isFinite(gain) ? null : Double.valueOf(gain);
    }
  }

  Ending after(Trial trial, Series given) {
    Plan plan = tester.plan();
    boolean masked = trial.has(Firmness.Doubt.MASKED);
    boolean rejected =
        plan.question == Plan.Question.RIVALS
            || (trial.verdict().rejected()
                && !masked
                && !trial.distorted()
                && !trial.has(Firmness.Doubt.FILTER)
                && trial.verdict().excuse().isEmpty());
    if (plan.question != Plan.Question.DIAGNOSIS && (rejected || !masked)) {
      Ending ending = searched(trial, given, rejected);
      if (rejected || !ending.families.isEmpty()) {
        return ending;
      }
    }
    return new Ending(
        trial,
        Stream.concat(Stream.of(trial.linear()), Stream.ofNullable(trial.bare())).toList(),
        masked ? Objects.requireNonNull(trial.bare()) : trial.linear(),
        trial.chosen().series(),
        plan,
        List.of(),
        List.of(),
        List.of(),
        0);
  }

  private Ending searched(Trial trial, Series given, boolean rejected) {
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
    List<LinearModel> others =
        rejected || Symptoms.counts(given.values) ? parents(trial, rejected) : List.of();
    Map<Candidate, Double> parents =
        new LinkedHashMap<>(Map.of(trial.linear(), trial.chosen().surcharge()));
    others.forEach(parent -> parents.put(Tester.fitted(parent), parent.surcharge()));
    if (rejected) {
      tester.progress().stage("fitting the nonlinear models");
    }
    FamilyRanking.Found found =
        FamilyRanking.after(parents, rejected, quick, tester.registry(), tester.progress());
    Candidate model = found.model();
    List<Candidate> shown =
        found.all().stream()
            .filter(one -> one.equals(trial.linear()) || !parents.containsKey(one))
            .toList();
    // A BIC takes a refit, so only the linear model and the one that is named get theirs.
    int rows = Candidate.commonRows(shown);
    Stream.of(trial.linear(), model)
        .filter(any -> !model.equals(trial.linear()))
        .forEach(one -> one.measure(rows, true));
    Function<Candidate, Series> described =
        one ->
            others.stream()
                .map(LinearModel::series)
                .filter(own -> own.data.equals(one.series))
                .findFirst()
                .orElse(trial.chosen().series());
    return new Ending(
        rejected ? trial.confirmed(model) : trial,
        shown,
        model,
        described.apply(model),
        quick,
        found.untried(),
        found.all().stream()
            .sorted(Comparator.comparingDouble(Candidate::total))
            .flatMap(
                one ->
                    Stream.ofNullable(one.score)
                        .map(
                            score ->
                                new Ranked(3, one.name, described.apply(one).transforms, score)))
            .toList(),
        weighted(found, described),
        model.equals(trial.linear())
            ? 0
            : -Math.expm1((model.total() - found.linear().total()) / (2 * rows)));
  }

  /** A weight is exp(-score / 2) over the sum of those. */
  private static List<FamilyFacts> weighted(
      FamilyRanking.Found found, Function<Candidate, Series> described) {
    if (found.families().isEmpty()) {
      return List.of();
    }
    double least = Math.min(found.linear().total(), found.families().get(0).model().total());
    ToDoubleFunction<Candidate> odds = one -> Math.exp((least - one.total()) / 2);
    double nonlinear =
        found.families().stream().map(FamilyRanking.Entry::model).mapToDouble(odds).sum();
    double linear = odds.applyAsDouble(found.linear());
    boolean listed = linear > LISTED * (linear + nonlinear);
    double total = nonlinear + (listed ? linear : 0);
    return Stream.concat(
            found.families().stream()
                .map(
                    entry ->
                        FamilyFacts.of(
                            entry.family().name(),
                            entry.family().noun(),
                            entry.model(),
                            described.apply(entry.model()),
                            odds.applyAsDouble(entry.model()) / total)),
            Stream.of(found.linear())
                .filter(any -> listed)
                .map(
                    own ->
                        FamilyFacts.of(
                            FamilyFacts.LINEAR,
                            "a linear model",
                            own,
                            described.apply(own),
                            linear / total)))
        .sorted(Comparator.comparingDouble(FamilyFacts::score))
        .toList();
  }

  /**
   * Returns further linear models to go on from. A regime or a burst of volatility passes for
   * events, and lasting regimes for a unit root, so these do without them.
   */
  private List<LinearModel> parents(Trial trial, boolean rejected) {
    LinearModel chosen = trial.chosen();
    Series series = chosen.series();
    Outline outline = chosen.outline();
    List<LinearModel> all = new ArrayList<>(List.of(chosen, chosen.lasting(), chosen.bare()));
    List<Series> stationary = new ArrayList<>();
    if (outline != null
        && outline.d() > 0
        && rejected
        && series.data.regressorNames().isEmpty()
        && Gaps.of(series.values).length == 0) {
      stationary.add(series.after(Transform.DIFF));
    }
    if (outline != null
        && (outline.d() == 0
            ? chosen.differences() > 0 || !isPlain(chosen)
            : !rejected || chosen.fit().orders().get(1) > 0)) {
      stationary.add(series);
    }
    stationary.forEach(
        own ->
            search
                .stationary(own)
                .map(
                    best ->
                        search.autoregression(
                            best,
                            Math.max(
                                1,
                                Math.min(
                                    3, best.fit().orders().get(0) + best.fit().orders().get(1)))))
                .ifPresent(best -> all.addAll(List.of(best.lasting(), best.bare()))));
    Set<List<Object>> seen = new HashSet<>(Set.of(List.of(trial.linear().name, series.transforms)));
    return all.stream()
        .filter(one -> seen.add(List.of(one.model().name(), one.series().transforms)))
        .toList();
  }

  /** Whether it is an ARMA with no seasonal lag, from which every family can go on. */
  private static boolean isPlain(LinearModel model) {
    List<Integer> orders = model.fit().orders();
    return orders.get(2) + orders.get(3) == 0 && model.isArima();
  }
}
