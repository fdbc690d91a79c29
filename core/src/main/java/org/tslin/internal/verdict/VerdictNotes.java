package org.tslin.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tslin.Departure;
import org.tslin.Structure;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.engine.SeriesRun;

/** What a verdict did not test, or cannot see. */
final class VerdictNotes {
  private VerdictNotes() {}

  static List<String> of(
      Plan plan, SeriesRun run, Judgement judgement, List<FindingFacts> findings) {
    List<String> notes = new ArrayList<>();
    Structure structure = run.observed.structure();
    for (FindingFacts finding : findings) {

      String label = finding.departure().label();
      switch (finding.status()) {
        case NOT_TESTED -> notes.add(untested(finding, structure));
        case UNCLEAR ->
            notes.add(
                alone(Objects.requireNonNull(finding.alone()))
                    + ", but the evidence of "
                    + label
                    + " falls short once all the tests are counted.");
        case NOT_CONFIRMED ->
            notes.add(unconfirmed(finding.departure(), judgement.panel.isBattery()));
        default -> {}
      }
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

  private static String unconfirmed(Departure departure, boolean battery) {
    if (departure == Departure.NONLINEAR_MEAN) {
      return "The evidence of a nonlinear mean is not confirmed once the variance is allowed to"
          + " change.";
    }
    return "The evidence of "
        + departure.label()
        + " is not confirmed once the mean is allowed to be nonlinear"
        + (departure == Departure.ASYMMETRY && !battery ? ", and the volatility to cluster." : ".");
  }

  private static String untested(FindingFacts finding, Structure structure) {
    Departure departure = finding.departure();
    FindingFacts.LoneRow row = finding.alone();
    if (departure == Departure.AUTOCORRELATION && structure.standsForAllLinear()) {
      return "Autocorrelation was not tested: the model's order was chosen from the data, and a"
          + " longer linear model could remove any that is left."
          + (row == null
              ? ""
              : " "
                  + alone(row)
                  + ": the order may be short, which is no evidence against linearity.");
    }
    return "This calibrator cannot detect " + departure.label() + ", so that was not tested.";
  }

  private static String alone(FindingFacts.LoneRow row) {
    return "On its own " + row.test() + " has " + VerdictWording.p(row.p());
  }
}
