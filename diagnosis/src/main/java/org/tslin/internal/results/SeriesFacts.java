package org.tslin.internal.results;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Analysis;
import org.tslin.FittedModel;
import org.tslin.Message;
import org.tslin.Warning;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.engine.Row;
import org.tslin.internal.sample.Symptoms;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.series.Advice;
import org.tslin.internal.series.Series;
import org.tslin.internal.series.TransformAdvice;
import org.tslin.internal.verdict.Outcome;

/** All that was found for one series; what a command does not find is null or empty. */
public record SeriesFacts(
    Bound bound,
    Analysis analysis,
    List<Warning> warnings,
    @Nullable StepFacts next,
    @Nullable FitFacts fit,
    List<Row> rows,
    @Nullable Judged verdict,
    @Nullable Ranking ranking,
    @Nullable AnswerFacts answer,
    @Nullable Special special,
    @Nullable Double q)
    implements Serializable {
  private static List<Warning> withGaps(Bound bound, Stream<Warning> warnings) {
    return Stream.concat(bound.series().closedGaps().stream(), warnings).toList();
  }

  private SeriesFacts(
      Bound bound,
      Analysis analysis,
      List<Warning> warnings,
      @Nullable StepFacts next,
      @Nullable FitFacts fit,
      List<Row> rows,
      @Nullable Judged verdict,
      @Nullable Ranking ranking) {
    this(bound, analysis, warnings, next, fit, rows, verdict, ranking, null, null, null);
  }

  public static SeriesFacts diagnosed(
      Bound bound,
      Analysis analysis,
      List<Warning> warnings,
      @Nullable FitFacts fit,
      AnswerFacts answer) {
    return new SeriesFacts(
        bound, analysis, warnings, null, fit, List.of(), null, null, answer, null, null);
  }

  public static SeriesFacts studied(
      Bound bound,
      Analysis analysis,
      List<Warning> warnings,
      @Nullable FitFacts fit,
      Special special) {
    return new SeriesFacts(
        bound,
        analysis,
        withGaps(bound, warnings.stream()),
        null,
        fit,
        List.of(),
        null,
        null,
        null,
        special,
        null);
  }

  /** Returns it as one of a batch, whose threads were shared out. */
  public SeriesFacts within(int threads, @Nullable Double rate) {
    return new SeriesFacts(
        bound,
        analysis.withThreads(threads),
        warnings,
        next,
        fit,
        rows,
        verdict,
        ranking,
        answer,
        special,
        rate);
  }

  /** Returns the p-value of its verdict or answer. */
  public @Nullable Double p() {
    if (special != null) {
      return special.p();
    }
    Judged own = answer == null ? verdict : answer.verdict();
    return own == null ? null : own.verdict().p();
  }

  public static SeriesFacts failed(Series series, Analysis analysis, Message error) {
    return new SeriesFacts(
        Bound.plain(series.withError(error), analysis.model()),
        analysis,
        List.of(),
        null,
        null,
        List.of(),
        null,
        null);
  }

  /** A series with what it needs, and no one fit. */
  public static SeriesFacts described(
      String command, Bound bound, Analysis analysis, Advice advice, @Nullable Ranking ranking) {
    return new SeriesFacts(
        bound,
        analysis,
        withGaps(bound, Stream.ofNullable(advice.transform()).map(TransformAdvice::warning)),
        StepFacts.of(command, advice, bound.series()).orElse(null),
        null,
        List.of(),
        null,
        ranking);
  }

  public static SeriesFacts fitted(
      Bound bound, Analysis analysis, Workbench sample, boolean advised, List<Warning> ofForecast) {
    Advice advice =
        !advised
            ? Advice.NONE
            : Objects.requireNonNull(bound.plan(analysis).adviser)
                .of(sample, Plan.Standing.UNTESTED);
    FittedModel fit = sample.fit();
    List<Warning> warnings =
        new ArrayList<>(
            Stream.ofNullable(advice.transform()).map(TransformAdvice::warning).toList());
    warnings.addAll(fit.codedWarnings());
    if (!fit.converged()) {
      warnings.add(Warning.of("not-converged", "the fit did not converge; try a smaller model"));
    }
    Symptoms.notStandardised(fit.residuals()).ifPresent(warnings::add);
    warnings.addAll(ofForecast);
    return new SeriesFacts(
        bound,
        analysis,
        withGaps(bound, warnings.stream()),
        StepFacts.of("fit", advice, bound.series()).orElse(null),
        FitFacts.of(bound.model(), fit),
        List.of(),
        null,
        null);
  }

  /** A fit without noise needs no next step. */
  public static SeriesFacts exact(
      Bound bound, Analysis analysis, FittedModel fit, List<Warning> ofForecast) {
    return new SeriesFacts(
        bound,
        analysis,
        Stream.concat(fit.codedWarnings().stream(), ofForecast.stream()).toList(),
        null,
        FitFacts.of(bound.model(), fit),
        List.of(),
        null,
        null);
  }

  public static SeriesFacts tested(
      Bound bound, Analysis analysis, Outcome outcome, List<Row> rows) {
    Judged verdict = Judged.of(outcome.verdict(), bound.series());
    return new SeriesFacts(
        bound,
        analysis,
        withGaps(bound, outcome.warnings().stream()),
        verdict.step(),
        FitFacts.of(bound.model(), outcome.fit()),
        rows,
        verdict,
        null);
  }
}
