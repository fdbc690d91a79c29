package org.tslin.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.Check;
import org.tslin.CheckResult;
import org.tslin.InputException;
import org.tslin.NotApplicableException;
import org.tslin.TimeSeries;
import org.tslin.Warning;
import org.tslin.internal.checks.Screening;
import org.tslin.internal.checks.TermCheck;
import org.tslin.internal.engine.Access;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.engine.SeriesRun;

/** A check whose screen fired, and the verdict's tests on the series that allows for it. */
final class Retest {
  final Check check;
  final Screening screening;
  private final Plan plan;
  final @Nullable SeriesRun run;

  private Retest(Check check, Screening screening, Plan plan, @Nullable SeriesRun run) {
    this.check = check;
    this.screening = screening;
    this.plan = plan;
    this.run = run;
  }

  /**
   * Screens a series. Where nothing is rejected, only what is plain on its own is tested again.
   * Nothing else is sought in a series of which a plain stretch must go.
   */
  static List<Retest> all(Plan plan, SeriesRun first, boolean rejected) {
    List<Retest> retests = new ArrayList<>();
    Plan again =
        plan.with(
            copy -> {
              copy.verdictOnly = true;
              copy.statedReplicates = plan.replicates();
              copy.drawing =
                  plan.drawing == Plan.Drawing.FIXED ? Plan.Drawing.SEQUENTIAL : plan.drawing;
            });
    TimeSeries series = first.observed.frame();
    for (Check check : plan.screens()) {
      Screening found =
          screen(check, first).filter(screening -> rejected || screening.plain()).orElse(null);
      if (found != null) {
        found.requireWithin(series, check.kind());
        retests.add(new Retest(check, found, again, run(again, first, found.allowedFor(series))));
        if (found.plain() && found.values().isEmpty()) {
          break;
        }
      }
    }
    return retests;
  }

  /** A series that is constant but for an outlier has no filter once that is gone. */
  private static Optional<Screening> screen(Check check, SeriesRun first) {
    try {
      return (check instanceof TermCheck joint
              ? joint.startUp(first.observed)
              : check.screen(first.observed, first.observed.frame()))
          .map(Access.get()::unwrap)
          .or(
              () ->
                  check instanceof TermCheck joint ? joint.find(first.observed) : Optional.empty());
    } catch (InputException | NotApplicableException e) {
      first.warnings.add(
          Warning.of(
              "check-failed",
              "the check " + check.kind() + " could not be made: " + e.getMessage()));
      return Optional.empty();
    }
  }

  private static @Nullable SeriesRun run(Plan plan, SeriesRun first, TimeSeries series) {
    try {
      return first.on(plan, series);
    } catch (InputException e) {
      first.warnings.add(
          Warning.of(
              "check-failed", "a check could not test the adjusted series: " + e.getMessage()));
      return null;
    }
  }

  Checked judged(TimeSeries series) {
    Double p = run == null ? null : new Judgement(plan, run, new Adjuster()).p();
    List<CheckResult> parts =
        screening.causes().stream().map(cause -> result(cause, series, p)).toList();
    CheckResult whole =
        result(
            new Screening.Cause(
                parts.isEmpty() ? check.kind() : parts.get(0).kind(),
                screening.description(),
                screening.rows()),
            series,
            p);
    return new Checked(screening, whole, parts.isEmpty() ? List.of(whole) : parts);
  }

  private static CheckResult result(Screening.Cause cause, TimeSeries series, @Nullable Double p) {
    return Access.get()
        .checkResult(
            cause.kind(),
            cause.description(),
            cause.rows().stream().map(row -> row + 1).toList(),
            series.dates().isEmpty()
                ? List.of()
                : cause.rows().stream().map(row -> series.dates().get(row).toString()).toList(),
            p);
  }

  /**
   * @param parts the same result for each kind that a joint search found
   */
  record Checked(Screening screening, CheckResult result, List<CheckResult> parts) {
    /** Whether allowing for it turns the decision round. */
    boolean overturns(boolean rejected, double alpha) {
      return result.p().isPresent()
          && (result.p().getAsDouble() <= alpha) != rejected
          && (rejected || screening.plain());
    }

    /** Whether a stretch of the series plainly must go, whatever that does to the decision. */
    boolean cuts() {
      return result.p().isPresent() && screening.plain() && screening.values().isEmpty();
    }

    double p() {
      return result.p().orElseThrow();
    }
  }
}
