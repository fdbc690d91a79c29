package org.tslin.internal.verdict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.tslin.Departure;
import org.tslin.Structure;
import org.tslin.internal.engine.CalibratedTest;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.engine.SeriesRun;
import org.tslin.internal.sample.Symptoms;

/** What a verdict did not test, or cannot see. */
final class VerdictNotes {
  private VerdictNotes() {}

  static List<String> of(
      Plan plan, SeriesRun run, Judgement judgement, List<FindingFacts> findings) {
    List<String> notes = new ArrayList<>();
    Structure structure = run.observed.structure();
    for (FindingFacts finding : findings) {
      List<CalibratedTest> rows = Findings.rejectingRows(plan, run, finding.departure());
      String label = finding.departure().label();
      switch (finding.status()) {
        case NOT_TESTED -> notes.add(untested(finding.departure(), structure, rows));
        case UNCLEAR ->
            notes.add(
                alone(rows)
                    + ", but the evidence of "
                    + label
                    + " falls short once all the tests are counted.");
        case NOT_CONFIRMED ->
            notes.add(
                finding.departure() == Departure.NONLINEAR_MEAN
                    ? "The evidence of a nonlinear mean goes away once the variance is allowed to"
                        + " change."
                    : "The evidence of "
                        + label
                        + " goes away once the mean is allowed to be nonlinear.");
        default -> {}
      }
    }
    boolean mean =
        findings.stream()
            .anyMatch(
                finding ->
                    finding.departure() == Departure.NONLINEAR_MEAN
                        && finding.status() == FindingFacts.Status.FOUND);
    if (mean && !judgement.panel.isBattery() && Symptoms.clustered(run.observed)) {
      notes.add(
          "The volatility clusters, which can pass for a nonlinear mean; the default battery tells"
              + " the two apart.");
    }
    if (run.observed.width() > 1 && judgement.rejects(plan.alpha)) {
      notes.add(
          "Outliers and breaks are not checked in several series together, and can cause a"
              + " rejection; test each series alone for them. A series can also seem to lead"
              + " because it moves with one that does.");
    }
    if (structure.isGiven()) {
      notes.add(
          "Residuals alone do not show the series, so the mean is tested against past residuals and"
              + " not past values. "
              + (structure.constantVariance()
                  ? "If they are a GARCH's standardised residuals, say so, as in"
                      + " given(arch=1,garch=1)."
                  : "Nor can the variance be refitted, so its tests reject too seldom."));
    }
    return notes;
  }

  private static String untested(
      Departure departure, Structure structure, List<CalibratedTest> rows) {
    if (departure == Departure.AUTOCORRELATION && structure.standsForAllLinear()) {
      return "Autocorrelation was not tested: the model's order was chosen from the data, and a"
          + " longer linear model could remove any that is left."
          + (rows.isEmpty()
              ? ""
              : " "
                  + alone(rows)
                  + ": the order may be short, which is no evidence against linearity.");
    }
    return "This calibrator cannot detect " + departure.label() + ", so that was not tested.";
  }

  private static String alone(List<CalibratedTest> rows) {
    CalibratedTest least = Collections.min(rows, Comparator.comparingDouble(CalibratedTest::p));
    return "On its own " + least.name + " has " + VerdictWording.p(least.p());
  }
}
