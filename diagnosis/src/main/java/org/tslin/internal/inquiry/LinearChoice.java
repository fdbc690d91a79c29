package org.tslin.internal.inquiry;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.tslin.Departure;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.comparison.Candidate;
import org.tslin.internal.engine.Access;
import org.tslin.internal.series.Series;
import org.tslin.internal.verdict.FindingFacts;

/** Tests the linear accounts from the best down, and settles on one. */
record LinearChoice(Proposals proposals, Tester tester) {
  /** An account on another scale that is within this score has a claim to be tested too. */
  private static final double CLOSE = 12;

  private static final int MOST_ATTEMPTS = 5;

  /**
   * Skewed noise can pass for a need of logs, and the wrong scale for nonlinearity, so a close
   * rival's pass counts.
   */
  Trial best(List<Proposal> all, Series series) {
    List<Proposal> ranked = withoutIdleDifference(all);
    for (Proposal proposal : ranked.subList(0, Math.min(MOST_ATTEMPTS, ranked.size()))) {
      Trial trial = trial(proposals.onOwnRows(proposal, series)).orElse(null);
      if (trial != null) {
        Trial chosen =
            !trial.verdict().rejected()
                ? trial
                : ranked.stream()
                    .filter(
                        other ->
                            Objects.equals(other.outline(), proposal.outline())
                                && !Objects.equals(
                                    other.scale().transform(), proposal.scale().transform())
                                && other.score()
                                    < proposal.score()
                                        + (other.scale().transform() == null ? 2 : 1) * CLOSE)
                    .findFirst()
                    .flatMap(other -> trial(proposals.onOwnRows(other, series)))
                    .filter(other -> !other.verdict().rejected())
                    .orElse(trial);
        Proposal own = chosen.proposal();
        return chosen.verdict().rejected() && !own.bare().equals(own.spec())
            ? new Trial(
                own,
                chosen.linear(),
                tester.tested(
                    own.bare(),
                    own.series(),
                    Access.get()
                        .with(
                            tester.analysis(),
                            plan -> {
                              plan.stopsWhenSmall = true;
                              plan.decisionsOnly = true;
                            })),
                chosen.linear().p()
                    > Math.max(
                        tester.analysis().alpha() / 2,
                        1.5 / (Access.get().plan(tester.analysis()).replicates() + 1)),
                false)
            : chosen;
      }
    }
    throw InputException.of(
        "no linear model could be fitted and tested",
        ranked.isEmpty()
            ? "; give more rows or fewer terms"
            : Message.of(
                "; for " + ranked.get(0).spec() + ", ",
                tester
                    .fitted(ranked.get(0).spec(), ranked.get(0).series())
                    .error()
                    .orElse(Message.of("the fit or its replicates failed"))));
  }

  /**
   * A seasonal MA root at 1 undoes a seasonal difference, and leaves a fixed pattern. Only the
   * exact fit shows that; from m periods it cannot tell a root within 1 / m from 1.
   */
  private List<Proposal> withoutIdleDifference(List<Proposal> ranked) {
    Outline outline = ranked.isEmpty() ? null : ranked.get(0).outline();
    if (outline == null || outline.bigD() == 0) {
      return ranked;
    }
    Proposal top = ranked.get(0);
    List<Proposal> fixed =
        ranked.stream().filter(one -> Objects.requireNonNull(one.outline()).bigD() == 0).toList();
    boolean undone =
        !fixed.isEmpty()
            && fixed.get(0).score() < top.score() + 2 * CLOSE
            && tester
                .fitted(top.base(), top.series())
                .fit()
                .map(fit -> fit.parameters().get("sma1"))
                .filter(root -> root < outline.period() / (double) top.series().values.length - 1)
                .isPresent();
    return undone ? fixed : ranked;
  }

  /** BIC may leave autocorrelation, which can make any test reject, so the model then grows. */
  private Optional<Trial> trial(Proposal proposal) {
    Trial trial = new Trial(proposal, tester.tested(proposal.spec(), proposal.series()));
    if (!Tester.answers(trial.linear())) {
      return Optional.empty();
    }
    for (int step = 0;
        step < 2 && proposal.outline() != null && trial.verdict().rejected();
        step++) {
      Proposal now = trial.proposal();
      Optional<Proposal> longer =
          trial.verdict().findings().stream()
              .filter(
                  one ->
                      one.departure() == Departure.AUTOCORRELATION
                          && one.status() == FindingFacts.Status.FOUND)
              .findFirst()
              .flatMap(
                  finding ->
                      tester
                          .fitted(now.base(), now.series())
                          .fit()
                          .flatMap(fit -> fit.enlarged(Departure.AUTOCORRELATION, finding.lag())))
              .map(
                  base ->
                      new Proposal(
                          now.series(),
                          now.scale(),
                          now.outline(),
                          tester.fitted(base, now.series()).selected(),
                          now.blemishes(),
                          now.account()));
      Candidate next =
          longer
              .map(own -> tester.tested(own.spec(), own.series()))
              .filter(Tester::answers)
              .orElse(null);
      if (next == null) {
        break;
      }
      trial = new Trial(longer.orElseThrow(), next);
    }
    return Optional.of(trial);
  }
}
