package org.tslin.internal.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tslin.Adjustment;
import org.tslin.Analysis;
import org.tslin.Check;
import org.tslin.Departure;
import org.tslin.InputException;
import org.tslin.Progress;
import org.tslin.TimeSeries;
import org.tslin.Verdict;
import org.tslin.internal.checks.Artefact;
import org.tslin.internal.checks.ArtefactScan;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.engine.Row;
import org.tslin.internal.engine.SeriesRun;
import org.tslin.internal.engine.WarpSpeed;
import org.tslin.internal.numerics.Streams;
import org.tslin.internal.sample.BufferedFit;
import org.tslin.internal.sample.Symptoms;
import org.tslin.internal.sample.VectorModel;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.series.Advice;
import org.tslin.internal.series.TransformAdvice;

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

  public static Outcome of(Plan asked, SeriesRun run) {
    Plan plan = checkable(asked);
    Conclusion conclusion = new Conclusion(plan, run);
    return conclusion.report(Retest.all(plan, run, conclusion.judgement.rejects(plan.alpha)));
  }

  /** Runs an analysis whose model is fitted already. */
  public static Outcome of(Plan plan, Workbench observed, Progress progress) {
    return of(plan, new SeriesRun(plan, observed, progress));
  }

  /**
   * As {@link Analysis#runWarpSpeed}. A retest is compared with the replicates of all runs,
   * adjusted where they were.
   */
  public static void atWarpSpeed(
      Plan asked,
      int count,
      IntFunction<TimeSeries> series,
      Consumer<Outcome> reports,
      Consumer<InputException> failures) {
    List<SeriesRun> runs = new ArrayList<>();
    // Failures are told in their places among the reports.
    Map<Integer, InputException> failed = new HashMap<>();
    Plan plan =
        checkable(asked)
            .with(
                copy -> {
                  copy.statedReplicates = asked.replicates();
                  copy.drawing = Plan.Drawing.POOLED;
                });
    for (int i = 0; i < count; i++) {
      long seed = Streams.child(plan.seed, i);
      try {
        runs.add(
            new SeriesRun(plan.with(copy -> copy.seed = seed), series.apply(i), Progress.NONE));
      } catch (InputException e) {
        failed.put(i, e);
      }
    }

    Plan quick = plan.with(copy -> copy.decisionsOnly = true);
    List<List<Retest>> retests = runs.stream().map(run -> Retest.all(quick, run, true)).toList();
    for (Check check : plan.screens()) {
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
    for (int i = 0, run = 0; i < count; i++) {
      InputException failure = failed.get(i);
      if (failure != null) {
        failures.accept(failure);
      } else {
        reports.accept(new Conclusion(quick, runs.get(run)).report(retests.get(run++)));
      }
    }
  }

  private Outcome report(List<Retest> retests) {
    List<List<Row>> columns =
        judgement.tests.stream().map(tests -> adjuster.results(tests, plan.adjustment)).toList();
    List<Row> results = new ArrayList<>();
    for (int position = 0; position < columns.get(0).size(); position++) {
      for (List<Row> column : columns) {
        results.add(column.get(position));
      }
    }
    boolean anyRejects =
        run.tests.stream()
            .flatMap(List::stream)
            .anyMatch(test -> test.answered() && test.p() <= plan.alpha);
    int loudLag =
        anyRejects && run.observed.width() == 1 ? Symptoms.loudLag(run.observed.residuals()) : 0;
    List<Retest.Checked> checks =
        retests.stream().map(retest -> retest.judged(run.observed.frame())).toList();
    VerdictFacts verdict = verdict(loudLag, checks, findings(retests));
    return new Outcome(
        run.observed.length(),
        run.observed.fit(),
        results,
        verdict,
        ReportWarnings.gather(plan, run, judgement, verdict, loudLag, checks));
  }

  /** A model of the user's own may describe just such values, so only ours are excused by them. */
  static List<Artefact> artefacts(Plan plan, Workbench observed) {
    // A user's own statistics may be meant to find that the variance of counts follows their level.
    return recorded(plan, observed).stream()
        .map(
            one ->
                one.kind() == Artefact.Kind.COUNTS && !plan.usesBattery()
                    ? new Artefact(one.kind(), one.description(), false)
                    : one)
        .toList();
  }

  private static List<Artefact> recorded(Plan plan, Workbench observed) {
    if (observed.width() > 1 || !(observed.fit() instanceof BufferedFit)) {
      return List.of();
    }
    if (plan.artefacts != null) {
      return plan.artefacts;
    }
    return plan.checks.isEmpty()
        ? List.of()
        : ArtefactScan.of(observed.frame().values(), observed.frame(), plan.transforms);
  }

  /**
   * What a rejection has found is read once the events and the variance profile are allowed for.
   */
  private List<FindingFacts> findings(List<Retest> retests) {
    for (Retest retest : retests) {
      if (retest.run != null
          && !retest.screening.causes().isEmpty()
          && judgement.rejects(plan.alpha)) {
        Judgement after = new Judgement(plan, retest.run, adjuster);
        // On another scale only a pass is of use, since the advice then stays on this one.
        if (after.p() != null && (retest.screening.scale() == null || !after.rejects(plan.alpha))) {
          return Findings.of(plan, retest.run, after);
        }
      }
    }
    return Findings.of(plan, run, judgement);
  }

  private VerdictFacts verdict(
      int loudLag, List<Retest.Checked> checks, List<FindingFacts> findings) {
    boolean rejected = judgement.rejects(plan.alpha);
    Retest.Checked decisive =
        checks.stream()
            .filter(checked -> checked.overturns(rejected, plan.alpha) || checked.cuts())
            // Plain autocorrelation is the likelier cause than a doubtful break.
            .filter(checked -> checked.screening().plain() || loudLag == 0)
            .max(
                Comparator.comparing((Retest.Checked checked) -> checked.screening().plain())
                    .thenComparing(checked -> rejected ? checked.p() : -checked.p()))
            .orElse(null);
    List<Verdict.Member> members = judgement.members();
    List<Departure> order = VerdictFacts.significant(members, plan.alpha);
    List<FindingFacts> found =
        findings.stream()
            .filter(finding -> finding.status() == FindingFacts.Status.FOUND)
            .sorted(
                Comparator.comparing(
                        (FindingFacts finding) -> Objects.requireNonNull(finding.adjustedP()))
                    .thenComparingInt(finding -> order.indexOf(finding.departure())))
            .toList();
    boolean explained =
        found.isEmpty() && decisive != null && decisive.overturns(rejected, plan.alpha);
    List<Departure> named =
        rejected && found.isEmpty() && !explained
            ? List.of(Departure.UNSPECIFIED)
            : found.stream().map(FindingFacts::departure).toList();
    List<LeadFacts> leads =
        LeadFacts.of(judgement, run.observed, plan.alpha).stream()
            .filter(lead -> named.contains(lead.departure()))
            .toList();
    List<Artefact> artefacts = artefacts(plan, run.observed);
    Artefact excuse = Artefact.explaining(artefacts, order, named).orElse(null);
    boolean correlated =
        loudLag > 0
            && order.stream().anyMatch(one -> one != Departure.AUTOCORRELATION)
            && Symptoms.stronglyCorrelated(run.observed.residuals());
    VerdictWording wording = new VerdictWording(plan, run, judgement, named, loudLag > 0);
    Advice advice =
        new Planner(plan, run.observed)
            .afterTest(
                new Planner.Grounds(
                    rejected,
                    decisive == null ? null : decisive.screening(),
                    found,
                    findings,
                    loudLag,
                    Artefact.explaining(artefacts, order, List.of()).orElse(null),
                    wording.seesOnlySkewness()));
    TransformAdvice transform = advice.transform();
    return new VerdictFacts(
        judgement.p(),
        (judgement.panel.joint().isEmpty() ? Adjustment.SIMES : Adjustment.MIN_P).label(),
        judgement.panel.isBattery() ? plan.batteryName() : null,
        plan.alpha,
        members,
        transform != null
            ? VerdictWording.waiting(transform)
            : wording.summary(
                    decisive,
                    !correlated
                        && checks.stream()
                            .noneMatch(checked -> checked.overturns(rejected, plan.alpha)),
                    excuse)
                + LeadFacts.sentence(leads),
        findings,
        named,
        checks.stream().flatMap(checked -> checked.parts().stream()).toList(),
        VerdictNotes.of(
            plan,
            run,
            judgement,
            decisive == null && transform == null && excuse == null ? findings : List.of()),
        decisive == null ? null : decisive.result(),
        leads,
        artefacts,
        correlated,
        advice);
  }
}
