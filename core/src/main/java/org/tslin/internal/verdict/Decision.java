package org.tslin.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.Warning;
import org.tslin.internal.checks.Artefact;
import org.tslin.internal.engine.CalibratedTest;
import org.tslin.internal.engine.PValue;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.engine.SeriesRun;

/**
 * What a study counts of one run: a report without its findings and words. A p-value above alpha
 * may rest on fewer replicates than were asked for.
 *
 * @param rows the tests in the order of a report's results
 * @param p the verdict's p-value
 * @param anyRejects whether one of the verdict's tests rejects on its own
 */
public record Decision(
    boolean converged, List<Counted> rows, @Nullable Double p, boolean firm, boolean anyRejects) {
  /** The parts of a result that a study keeps. */
  public record Counted(
      @Nullable Double p,
      @Nullable Double value,
      @Nullable String reason,
      List<Warning> warnings) {}

  public static Decision of(Outcome outcome) {
    VerdictFacts verdict = outcome.verdict();
    return new Decision(
        outcome.fit().converged(),
        outcome.rows().stream()
            .map(row -> new Counted(row.p(), row.value(), row.reason(), row.warnings()))
            .toList(),
        verdict.p(),
        verdict.firm(),
        verdict.members().stream().anyMatch(member -> member.p() <= verdict.alpha()));
  }

  public static Decision of(Plan asked, SeriesRun run) {
    Plan plan = Conclusion.checkable(asked);
    Judgement judgement = new Judgement(plan, run, new Adjuster());
    List<Departure> significant = VerdictFacts.significant(judgement.members(), plan.alpha);
    // Only a rejection can be undone, so only then are the checks made.
    boolean firm =
        judgement.rejects(plan.alpha)
            && Artefact.explaining(
                    Conclusion.artefacts(plan, run.observed), significant, significant)
                .isEmpty()
            && (plan.checks.isEmpty()
                || Retest.all(plan, run, true).stream()
                    .allMatch(
                        retest ->
                            retest.judged(run.observed.frame()).result().p().orElse(0)
                                <= plan.alpha));
    boolean anyRejects = false;
    for (Judgement.Entry entry : judgement.entries) {
      anyRejects |= entry.test().p() <= plan.alpha;
    }

    return new Decision(
        run.observed.fit().converged(), rows(judgement.tests), judgement.p(), firm, anyRejects);
  }

  private static List<Counted> rows(List<List<CalibratedTest>> table) {
    List<Counted> rows = new ArrayList<>();
    List<CalibratedTest> first = table.get(0);
    for (int position = 0; position < first.size() && !first.get(position).battery; position++) {
      for (List<CalibratedTest> tests : table) {
        CalibratedTest test = tests.get(position);
        PValue found = test.found();
        rows.add(
            new Counted(found.p(), test.value(), found.reason(), found.remarks().codedWarnings()));
      }
    }
    return rows;
  }
}
