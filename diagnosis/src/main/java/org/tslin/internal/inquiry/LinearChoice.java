package org.tslin.internal.inquiry;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.tslin.Departure;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.NullModel;
import org.tslin.internal.comparison.Candidate;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.search.LinearModel;
import org.tslin.internal.search.LinearSearch;
import org.tslin.internal.series.Series;
import org.tslin.internal.verdict.FindingFacts;

/** Tests the linear models from the best down, and settles on one. */
record LinearChoice(LinearSearch search, Tester tester, boolean filtered) {
  private static final int MOST_ATTEMPTS = 5;

  Trial best(List<LinearModel> ranked, Series series) {
    return ranked.stream()
        .limit(MOST_ATTEMPTS)
        .flatMap(
            one ->
                trial(search.onOwnRows(one, series))
                    .map(
                        own ->
                            own.verdict().rejected()
                                ? onOtherScale(one, ranked, series).orElse(own)
                                : own)
                    .stream())
        .findFirst()
        .orElseThrow(
            () ->
                InputException.of(
                    "no linear model could be fitted and tested",
                    ranked.isEmpty()
                        ? "; give more rows or fewer terms"
                        : Message.of(
                            "; for " + ranked.get(0).model().name() + ", ",
                            Tester.fitted(ranked.get(0))
                                .error()
                                .orElse(Message.of("the fit or its replicates failed")))));
  }

  /** Adds the tests that say whether a rejection is firm. */
  Trial doubted(Trial first, List<LinearModel> ranked, Series series) {
    if (!first.verdict().rejected()) {
      return first;
    }
    LinearModel bare = first.chosen().bare();
    Tester deciding =
        tester.with(
            plan -> {
              plan.drawing = plan.sequential() ? Plan.Drawing.DECIDING : plan.drawing;
              plan.decisionsOnly = true;
            });
    return new Trial(
        first.chosen(),
        first.linear(),
        bare.terms().size() == first.chosen().terms().size() ? null : deciding.tested(bare),
        ranked.stream()
            .filter(one -> one.scale().isLevels() && !first.chosen().scale().isLevels())
            .findFirst()
            // Steps or a trend in the variance would only imitate the transform.
            .filter(one -> !one.fit().slowProfile())
            .map(one -> deciding.tested(search.onOwnRows(one, series)))
            .orElse(null),
        Distortion.undone(first, search).map(deciding::tested).orElse(null),
        filtered,
        first.replicates(),
        false);
  }

  /**
   * Skewed noise can pass for a need of logs, and the wrong scale for nonlinearity, so a close
   * rival's pass counts.
   */
  private Optional<Trial> onOtherScale(
      LinearModel rejected, List<LinearModel> ranked, Series series) {
    return ranked.stream()
        .filter(
            other ->
                Objects.equals(other.outline(), rejected.outline())
                    && !Objects.equals(other.scale().transform(), rejected.scale().transform())
                    && other.score() < rejected.score() + LinearSearch.claim(other.scale()))
        .findFirst()
        .flatMap(other -> trial(search.onOwnRows(other, series)))
        .filter(other -> !other.verdict().rejected());
  }

  /** BIC may leave autocorrelation, which can make any test reject, so the model then grows. */
  private Optional<Trial> trial(LinearModel start) {
    Optional<Trial> trial = tested(start);
    for (int step = 0;
        step < 2
            && start.outline() != null
            && trial.filter(own -> own.verdict().rejected()).isPresent();
        step++) {
      Optional<Trial> next = longer(trial.get()).flatMap(this::tested);
      if (next.isEmpty()) {
        break;
      }
      trial = next;
    }
    return trial;
  }

  Optional<Trial> tested(LinearModel model) {
    return Optional.of(tester.tested(model))
        .filter(Tester::answers)
        .map(
            own ->
                new Trial(
                    model, own, null, null, null, filtered, tester.plan().replicates(), false));
  }

  private static Optional<LinearModel> longer(Trial trial) {
    LinearModel now = trial.chosen();
    return trial.verdict().findings().stream()
        .filter(
            one ->
                one.departure() == Departure.AUTOCORRELATION
                    && one.status() == FindingFacts.Status.FOUND)
        .findFirst()
        .flatMap(
            finding ->
                fit(now.base(), now)
                    .flatMap(fit -> fit.larger(Departure.AUTOCORRELATION, finding.lag())))
        .flatMap(larger -> fit(larger.unplaced(), now))
        .map(fit -> now.with(fit.fixed().unplaced()));
  }

  private static Optional<Fit> fit(NullModel base, LinearModel on) {
    return Candidate.quick(base, on.series().data)
        .fit()
        .filter(Fit.class::isInstance)
        .map(Fit.class::cast);
  }
}
