package org.tslin.internal.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tslin.Adjustment;
import org.tslin.Check;
import org.tslin.Departure;
import org.tslin.Report;
import org.tslin.Result;
import org.tslin.Verdict;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.engine.SeriesRun;
import org.tslin.internal.engine.WarpSpeed;
import org.tslin.internal.sample.BufferedFit;
import org.tslin.internal.sample.Symptoms;
import org.tslin.internal.sample.VectorModel;

/** Assembles the report of a run. */
public final class Conclusion {
  private final Plan plan;
  private final SeriesRun run;
  private final Adjuster adjuster = new Adjuster();
  private final Judgement judgement;

  private Conclusion(Plan plan, SeriesRun run) {
    this.plan = plan;
    this.run = run;
    judgement = new Judgement(plan, run, adjuster);
  }

  /** The checks are for one series. */
  static Plan checkable(Plan plan) {
    return VectorModel.is(plan.model) ? plan.with(copy -> copy.checks = List.of()) : plan;
  }

  public static Report of(Plan asked, SeriesRun run) {
    Plan plan = checkable(asked);
    Conclusion conclusion = new Conclusion(plan, run);
    return conclusion.report(Retest.all(plan, run, conclusion.judgement.rejects(plan.alpha)));
  }

  /**
   * At warp speed a retest is compared with the replicates of all runs, adjusted where they were.
   */
  public static void ofPooled(Plan asked, List<SeriesRun> runs, Consumer<Report> reports) {
    Plan plan = checkable(asked);
    Plan quick = plan.with(copy -> copy.decisionsOnly = true);
    List<List<Retest>> retests = runs.stream().map(run -> Retest.all(quick, run, true)).toList();
    for (Check check : plan.checks) {
      List<@Nullable SeriesRun> again = new ArrayList<>();
      retests.forEach(
          own ->
              again.add(
                  own.stream()
                      .filter(retest -> retest.check.equals(check))
                      .findFirst()
                      .map(retest -> retest.run)
                      .orElse(null)));
      WarpSpeed.pool(again, runs);
    }
    WarpSpeed.pool(new ArrayList<>(runs), runs);
    for (int i = 0; i < runs.size(); i++) {
      reports.accept(new Conclusion(quick, runs.get(i)).report(retests.get(i)));
    }
  }

  private Report report(List<Retest> retests) {
    Clustering.remark(judgement, plan, run);
    List<List<Result>> columns =
        run.tests.stream().map(tests -> adjuster.results(tests, plan.adjustment)).toList();
    List<Result> results = new ArrayList<>();
    for (int position = 0; position < columns.get(0).size(); position++) {
      for (List<Result> column : columns) {
        results.add(column.get(position));
      }
    }
    boolean anyRejects =
        run.tests.stream()
            .flatMap(List::stream)
            .anyMatch(test -> test.answered() && test.p() <= plan.alpha);
    Advice advice =
        new Advice(
            run.observed,
            anyRejects && run.observed.width() == 1
                ? Symptoms.loudLag(run.observed.residuals())
                : 0);
    List<Retest.Checked> checks =
        retests.stream().map(retest -> retest.judged(run.observed.frame())).toList();
    boolean counts = !plan.checks.isEmpty() && Symptoms.counts(run.observed.frame().values());
    return new Report(
        run.observed.length(),
        run.observed.fit(),
        results,
        verdict(advice, checks, counts),
        ReportWarnings.gather(plan, run, judgement.panel, advice, checks, counts));
  }

  private Verdict verdict(Advice advice, List<Retest.Checked> checks, boolean counts) {
    boolean rejected = judgement.rejects(plan.alpha);
    Retest.Checked decisive =
        checks.stream()
            .filter(checked -> checked.overturns(rejected, plan.alpha) || checked.cuts())
            // Plain autocorrelation is the likelier cause than a doubtful break.
            .filter(checked -> checked.suspicion().plain() || advice.loudLag() == 0)
            .max(
                Comparator.comparing((Retest.Checked checked) -> checked.suspicion().plain())
                    .thenComparing(checked -> rejected ? checked.p() : -checked.p()))
            .orElse(null);
    List<Verdict.Member> members = judgement.entries.stream().map(Judgement.Entry::member).toList();
    List<Finding> findings = Findings.of(plan, run, judgement);
    List<Finding> found =
        Members.significant(members, plan.alpha).stream()
            .flatMap(
                departure ->
                    findings.stream()
                        .filter(
                            finding ->
                                finding.departure() == departure
                                    && finding.status() == Finding.Status.FOUND))
            .toList();
    List<Departure> named =
        rejected && found.isEmpty()
            ? List.of(Departure.UNSPECIFIED)
            : found.stream().map(Finding::departure).toList();
    List<Lead> leads =
        Lead.of(judgement, run.observed, plan.alpha).stream()
            .filter(lead -> named.contains(lead.departure()))
            .toList();
    VerdictWording wording = new VerdictWording(plan, run, judgement, named, advice.loudLag() > 0);
    Optional<NextStep> next = Optional.empty();
    Optional<String> inWords = Optional.empty();
    if (decisive != null) {
      next = advice.after(decisive.suspicion());
    } else if (rejected && counts && needsCountModel(advice, named)) {
      inWords = Optional.of(Advice.FOR_COUNTS);
    } else {
      next =
          rejected
              ? advice.after(found.isEmpty() ? unconfirmed(findings) : found)
              : afterPassing(wording);
      inWords =
          found.stream()
              .filter(finding -> run.observed.width() == 1)
              .findFirst()
              .map(finding -> Advice.inWords(finding.departure()));
    }
    List<String> sentences =
        (next.isPresent() ? next.map(NextStep::sentence) : inWords).stream().toList();
    return new Verdict(
        judgement.p(),
        (judgement.panel.joint().isEmpty() ? Adjustment.SIMES : Adjustment.MIN_P).label(),
        judgement.panel.isBattery() ? plan.batteryName() : null,
        plan.alpha,
        new Members(
            members,
            new Members.Details(
                findings,
                named,
                checks.stream().map(Retest.Checked::result).toList(),
                VerdictNotes.of(plan, run, judgement, decisive == null ? findings : List.of()),
                next.orElse(null),
                decisive == null ? null : decisive.result(),
                leads)),
        wording.summary(
                decisive,
                checks.stream().noneMatch(checked -> checked.overturns(rejected, plan.alpha)),
                counts)
            + Lead.sentence(leads),
        sentences);
  }

  /** A regime or a GARCH would only imitate the variance that counts have by nature. */
  private boolean needsCountModel(Advice advice, List<Departure> named) {
    return advice.loudLag() == 0
        && !named.contains(Departure.AUTOCORRELATION)
        && judgement.panel.isBattery()
        && run.observed.fit() instanceof BufferedFit;
  }

  private static List<Finding> unconfirmed(List<Finding> findings) {
    return findings.stream()
        .filter(finding -> finding.status() == Finding.Status.NOT_CONFIRMED)
        .toList();
  }

  private static Optional<NextStep> afterPassing(VerdictWording wording) {
    return wording.seesOnlySkewness()
        ? Optional.of(new NextStep("", "jarque-bera", 0, 0))
        : Optional.empty();
  }
}
