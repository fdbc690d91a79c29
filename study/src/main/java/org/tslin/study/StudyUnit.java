package org.tslin.study;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Analysis;
import org.tslin.InputException;
import org.tslin.Progress;
import org.tslin.Reading;
import org.tslin.TimeSeries;
import org.tslin.Warning;
import org.tslin.diagnosis.Answer;
import org.tslin.diagnosis.Diagnosis;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.engine.SeriesRun;
import org.tslin.internal.numerics.Parallel;
import org.tslin.internal.numerics.Streams;
import org.tslin.internal.runs.Cell;
import org.tslin.internal.runs.Counts;
import org.tslin.internal.verdict.Conclusion;
import org.tslin.internal.verdict.Decision;

/**
 * Some runs of one cell of a study. A unit needs nothing but itself, and gives the same result
 * anywhere, any number of times.
 */
public final class StudyUnit implements Serializable {
  private final int index;
  private final Cell cell;
  private final int first;
  private final int runs;
  private final Method method;

  /** What every unit of a study shares. {@code rows} counts the verdict too. */
  record Method(Analysis analysis, int rows, boolean warpSpeed, boolean binned, boolean eachRun)
      implements Serializable {}

  StudyUnit(int index, Cell cell, int first, int runs, Method method) {
    this.index = index;
    this.cell = cell;
    this.first = first;
    this.runs = runs;
    this.method = method;
  }

  /** Returns the number of series in this unit. */
  public int runs() {
    return runs;
  }

  /** Draws and tests the series on the calling thread, advancing the progress by one for each. */
  public StudyTally run(Progress progress) {
    List<Counts> rows = Stream.generate(Counts::new).limit(method.rows).toList();
    long key = cell.key(method.analysis.seed());
    long replicateKey = Streams.child(key, "replicates");
    Consumer<InputException> failures = e -> fail(e.getMessage(), rows);
    IntFunction<TimeSeries> series =
        i -> {
          Parallel.checkInterrupt();
          progress.advance(1);
          return cell.series(key, first + i);
        };
    if (method.warpSpeed) {
      Conclusion.atWarpSpeed(
          Plan.of(method.analysis.withSeed(Streams.child(replicateKey, first))),
          runs,
          series,
          report -> count(Decision.of(report), rows),
          failures);
      return new StudyTally(index, rows);
    }
    for (int i = 0; i < runs; i++) {
      try {
        Analysis analysis = method.analysis.withSeed(Streams.child(replicateKey, first + i));
        Plan plan = Plan.of(analysis);
        count(
            plan.question == Plan.Question.DIAGNOSIS
                ? diagnosed(plan, series.apply(i))
                : Decision.of(plan, new SeriesRun(plan, series.apply(i), Progress.NONE)),
            rows);
      } catch (InputException e) {
        failures.accept(e);
      }
    }
    return new StudyTally(index, rows);
  }

  /**
   * What was found decides on the model and on firmness, so it is not left out as in other studies.
   */
  private static Decision diagnosed(Plan plan, TimeSeries series) {
    Answer answer =
        Diagnosis.standard()
            .withAnalysis(standard -> plan.with(own -> own.decisionsOnly = false).analysis())
            .diagnose(Reading.of(series))
            .answer()
            .orElseThrow();
    if (answer.p() == null) {
      throw new InputException(answer.summary());
    }
    return new Decision(
        true,
        List.of(),
        answer.p(),
        answer.firm(),
        answer.verdict().orElseThrow().members().stream()
            .anyMatch(member -> member.p() <= plan.alpha));
  }

  private void fail(@Nullable String why, List<Counts> rows) {
    for (Counts row : rows) {
      row.fail(why);
      keep(row, null, null);
    }
  }

  private void keep(Counts row, @Nullable Double p, @Nullable Double value) {
    if (method.eachRun) {
      row.keep(p, value);
    }
  }

  private void count(Decision decision, List<Counts> rows) {
    if (!decision.converged()) {
      fail("the fit did not converge", rows);
      return;
    }
    double alpha = method.analysis.alpha();
    for (int i = 0; i < rows.size() - 1; i++) {
      Decision.Counted result = decision.rows().get(i);
      Double p = result.p();
      keep(rows.get(i), p, result.value());
      if (p == null) {
        rows.get(i).fail(result.reason());
      } else {
        rows.get(i).add(p, Objects.requireNonNull(result.value()), alpha, method.binned);
      }
      if (!result.warnings().isEmpty()) {
        rows.get(i).warn(result.warnings().stream().map(Warning::text).toList());
      }
    }
    Counts verdict = rows.get(rows.size() - 1);
    Double p = decision.p();
    keep(verdict, p, null);
    if (p == null) {
      verdict.fail("no test gave a p-value");
    } else {
      // The verdict has no value, so its sum counts the firm rejections.
      verdict.add(p, decision.firm() ? 1 : 0, alpha, method.binned);
    }
    verdict.anyRejected += decision.anyRejects() ? 1 : 0;
  }
}
