package org.tslin.internal.verdict;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.tslin.Adjustment;
import org.tslin.Departure;
import org.tslin.Hypothesis;
import org.tslin.Report;
import org.tslin.Result;
import org.tslin.Verdict;
import org.tslin.internal.engine.CalibratedTest;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.engine.SeriesRun;
import org.tslin.internal.sample.Symptoms;

/** Assembles the report of a run. */
public final class Conclusion {
  private Conclusion() {}

  public static Report of(Plan plan, SeriesRun run) {
    Adjuster adjuster = new Adjuster();
    List<List<Result>> columns =
        run.tests.stream().map(tests -> adjuster.results(tests, plan.adjustment)).toList();
    List<Result> results = new ArrayList<>();
    for (int position = 0; position < columns.get(0).size(); position++) {
      for (List<Result> column : columns) {
        results.add(column.get(position));
      }
    }
    Panel panel = Panel.choose(plan, run);
    int loudLag =
        results.stream().anyMatch(result -> result.p() != null && result.p() <= plan.alpha)
                || panel.tests().stream().anyMatch(test -> test.p() <= plan.alpha)
            ? Symptoms.loudLag(run.observed.residuals())
            : 0;
    Advice advice = new Advice(run.observed.fit(), run.observed.structure(), loudLag);
    return new Report(
        run.observed.length(),
        run.observed.fit(),
        results,
        verdict(plan, run, panel, advice, adjuster),
        ReportWarnings.gather(plan, run, panel, advice));
  }

  private static Verdict verdict(
      Plan plan, SeriesRun run, Panel panel, Advice advice, Adjuster adjuster) {
    // The least Benjamini-Hochberg p-value is Simes' overall p-value.
    double[] adjusted =
        adjuster.adjust(
            panel.tests(), panel.joint() ? Adjustment.MIN_P : Adjustment.BENJAMINI_HOCHBERG);
    List<Verdict.Member> members = new ArrayList<>();
    Set<Hypothesis> tested = EnumSet.noneOf(Hypothesis.class);
    Double overall = null;
    for (int i = 0; i < adjusted.length; i++) {
      CalibratedTest test = panel.tests().get(i);
      members.add(
          new Verdict.Member(
              test.name,
              test.lags(),
              test.calibrator.name(),
              test.statistic.departure(),
              test.p(),
              adjusted[i]));
      tested.add(test.statistic.hypothesis());
      overall = overall == null ? adjusted[i] : Math.min(overall, adjusted[i]);
    }
    List<Departure> found = VerdictWording.findings(members, plan.alpha);
    VerdictWording wording =
        new VerdictWording(!advice.structure().isLinear(), advice.loudLag() > 0, tested, found);
    List<String> disputed =
        run.tests.stream()
            .flatMap(List::stream)
            .filter(CalibratedTest::disputed)
            .map(test -> test.name)
            .distinct()
            .toList();
    return new Verdict(
        overall,
        (panel.joint() ? Adjustment.MIN_P : Adjustment.SIMES).label(),
        panel.isBattery() ? plan.batteryName() : null,
        plan.alpha,
        new Members(members, panel.isBattery() ? wording.notes(advice.structure()) : List.of()),
        wording.summary(disputed),
        advice.after(found));
  }
}
