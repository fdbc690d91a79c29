package org.tslin.internal.verdict;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.CheckResult;
import org.tslin.Departure;
import org.tslin.Verdict;
import org.tslin.internal.checks.Artefact;
import org.tslin.internal.series.Advice;

/**
 * The one answer of an analysis; the first components are those of {@link Verdict}.
 *
 * @param named the departures that are named as found, the strongest first
 * @param decisive the check that explains a rejection, masks one, or cuts the series
 * @param correlated whether the residuals' autocorrelation could have made the other tests reject
 */
public record VerdictFacts(
    @Nullable Double p,
    String method,
    @Nullable String battery,
    double alpha,
    List<Verdict.Member> members,
    String summary,
    List<FindingFacts> findings,
    List<Departure> named,
    List<CheckResult> checks,
    List<String> notes,
    @Nullable CheckResult decisive,
    List<LeadFacts> leads,
    List<Artefact> artefacts,
    boolean correlated,
    Advice advice)
    implements Serializable {
  public boolean rejected() {
    return p != null && p <= alpha;
  }

  public boolean firm() {
    return rejected() && Firmness.doubt(this, null).isEmpty();
  }

  /** Returns what in the recording may be the whole cause of the rejection. */
  public Optional<Artefact> excuse() {
    return Artefact.explaining(artefacts, significant(members, alpha), named);
  }

  /** Returns the first check that turns the decision round. */
  public Optional<CheckResult> overturning() {
    return checks.stream()
        .filter(check -> check.p().isPresent() && (check.p().getAsDouble() <= alpha) != rejected())
        .findFirst();
  }

  /** Returns the departures whose members reach the level, the strongest first. */
  public static List<Departure> significant(List<Verdict.Member> members, double alpha) {
    return members.stream()
        .filter(m -> m.adjustedP() <= alpha)
        .sorted(Comparator.comparingDouble(Verdict.Member::adjustedP))
        .map(Verdict.Member::departure)
        .distinct()
        .toList();
  }

  /** Returns it with a finding that a further test did not confirm. */
  public VerdictFacts doubting(Departure departure) {
    return new VerdictFacts(
        p,
        method,
        battery,
        alpha,
        members,
        summary,
        findings.stream()
            .map(
                one ->
                    one.departure() == departure
                        ? one.with(FindingFacts.Status.NOT_CONFIRMED)
                        : one)
            .toList(),
        named.stream().filter(one -> one != departure).toList(),
        checks,
        notes,
        decisive,
        leads,
        artefacts,
        correlated,
        advice);
  }
}
