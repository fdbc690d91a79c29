package org.tslin.internal.inquiry;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Analysis;
import org.tslin.Departure;
import org.tslin.internal.comparison.Candidate;
import org.tslin.internal.comparison.Search;
import org.tslin.internal.comparison.Standings;
import org.tslin.internal.engine.Access;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.series.Series;
import org.tslin.internal.series.Transform;

/** Looks for a model that passes, once the linear one is rejected. */
record ModelSearch(Proposals proposals, Tester tester) {
  private static final int SEARCH_REPLICATES = 199;

  /**
   * The model that a diagnosis ends with.
   *
   * @param trial the linear test, whose findings the other models may have put in doubt
   * @param series the values that the model describes, which may be differences
   * @param analysis the one that tested it
   */
  record Ending(
      Trial trial, List<Candidate> tried, Candidate model, Series series, Analysis analysis) {
    /** Returns how far its BIC is below the linear model's, if it is another. */
    @Nullable Double gain() {
      double gain = trial.linear().bic() - model.bic();
      return model.equals(trial.linear()) || !Double.isFinite(gain) ? null : Double.valueOf(gain);
    }
  }

  Ending skipped(Trial trial) {
    return new Ending(
        trial,
        Stream.concat(Stream.of(trial.linear()), Stream.ofNullable(trial.bare())).toList(),
        trial.masked() ? Objects.requireNonNull(trial.bare()) : trial.linear(),
        trial.proposal().series(),
        tester.analysis());
  }

  Ending after(Trial trial) {
    Analysis quick =
        Access.get()
            .with(
                tester.analysis().withChecks(List.of()),
                plan ->
                    plan.statedReplicates =
                        Math.min(
                            plan.replicates(),
                            (int) Math.round(SEARCH_REPLICATES * Math.max(1, 0.05 / plan.alpha))));
    Map<Candidate, Series> parents = parents(trial);
    Standings standings =
        Search.after(
            trial.linear(),
            List.copyOf(parents.keySet()),
            quick,
            tester.registry(),
            tester.progress());
    Trial confirmed = trial.confirmed(standings.all(), one -> one.test(quick, tester.progress()));
    Candidate model =
        Objects.requireNonNullElseGet(
            standings.chosen(),
            () ->
                standings.all().stream()
                    .filter(Tester::answers)
                    .filter(Candidate::sound)
                    .min(
                        Comparator.comparing((Candidate one) -> !one.adequate())
                            .thenComparingDouble(Candidate::bic))
                    .orElse(trial.linear()));
    return new Ending(
        confirmed,
        standings.all(),
        model,
        parents.values().stream()
            .filter(own -> own.data.equals(model.series))
            .findFirst()
            .orElse(trial.proposal().series()),
        quick);
  }

  /**
   * Returns further linear models to enlarge: one without what a richer model may not need, and
   * short autoregressions for regimes.
   */
  private Map<Candidate, Series> parents(Trial trial) {
    Proposal proposal = trial.proposal();
    Series series = proposal.series();
    Outline outline = proposal.outline();
    Map<Candidate, Series> parents = new LinkedHashMap<>();
    if (!proposal.lasting(proposal.base()).equals(proposal.spec())) {
      parents.put(tester.fitted(proposal.lasting(proposal.base()), series), series);
    }
    if (outline == null
        || !trial.found(Departure.NONLINEAR_MEAN)
        || (outline.d() > 0
            && (!series.data.regressorNames().isEmpty() || Gaps.of(series.values).length > 0))) {
      return parents;
    }
    Series flat = outline.d() > 0 ? series.after(Transform.DIFF) : series;
    (outline.d() + outline.bigD() == 0 ? Optional.of(proposal) : proposals.stationary(flat))
        .ifPresent(
            own ->
                Stream.of(
                        own.spec(proposals.autoregression(own, 1), kind -> true),
                        own.spec(proposals.autoregression(own, 2), kind -> true),
                        own.spec(proposals.autoregression(own, 3), kind -> true),
                        own.lasting(proposals.autoregression(own, 2)))
                    .distinct()
                    .forEach(spec -> parents.put(tester.fitted(spec, flat), flat)));
    return parents;
  }
}
