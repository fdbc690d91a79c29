package org.tslin.internal.stationarity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.NullModel;
import org.tslin.TimeSeries;
import org.tslin.internal.checks.SearchParts;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.sample.BufferedFit;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.search.ChosenTerm;
import org.tslin.internal.search.LinearModel;
import org.tslin.internal.search.LinearSearch;
import org.tslin.internal.search.Outline;
import org.tslin.internal.series.Advice;
import org.tslin.internal.series.NextStep;
import org.tslin.internal.series.Series;
import org.tslin.internal.series.Transform;
import org.tslin.internal.series.TransformAdvice;
import org.tslin.internal.verdict.Planner;
import org.tslin.models.Mean;

/**
 * Says what a series needs before its fit means anything. Quick tests for a growing spread and a
 * wandering level say when to ask, and the search's ranking of linear models gives the answer.
 */
public record Adviser(Series series, SearchParts parts, int threads) implements Plan.Adviser {
  private static final int MOST_DIFFERENCES = 2;

  @Override
  public Advice of(Workbench observed, Plan.Standing standing) {
    return advise(observed.frame(), observed, standing);
  }

  /** Advises for the default model. */
  public Advice beforeFit(TimeSeries tested) {
    return advise(tested, null, Plan.Standing.UNTESTED);
  }

  private Advice advise(TimeSeries tested, @Nullable Workbench observed, Plan.Standing standing) {
    double[] x = tested.values();
    int gaps = Gaps.of(x).length;
    if (x.length - gaps < Wandering.SHORTEST || tested.columnNames().size() > 1) {
      return Advice.NONE;
    }
    Gaps.joined(x);
    Chain chain = new Chain(series.transforms);
    // Where the tested series has no gaps, those of the raw one were dropped.
    double[] levels =
        gaps > 0
            ? Gaps.joined(series.raw.clone())
            : Arrays.stream(series.raw).filter(value -> !Double.isNaN(value)).toArray();
    boolean takesLogs = chain.isLinear() && Arrays.stream(levels).allMatch(value -> value > 0);
    List<double[]> regressors = tested.regressorNames().stream().map(tested::regressor).toList();
    if (observed == null
        && !takesLogs
        && regressors.isEmpty()
        && Wandering.of(x, tested.period().orElse(1), false).isEmpty()) {
      return Advice.NONE;
    }
    Remainder subject =
        observed == null ? Remainder.ofDefault(x, tested) : Remainder.of(x, tested, observed.fit());
    Respecification model = subject == null ? null : subject.model();
    if (subject == null || (model == null ? !regressors.isEmpty() : model.isGiven())) {
      return Advice.NONE;
    }
    Rankings rankings = new Rankings(new LinearSearch(Mean.automatic(), parts, threads));
    Optional<String> growing =
        takesLogs ? GrowingErrors.of(levels, subject.period(), regressors) : Optional.empty();
    TimeSeries raw = chain.steps().isEmpty() ? tested : withPeriod(levels, subject.period());
    Transform scale =
        growing
            .flatMap(
                any ->
                    rankings.scale(
                        raw, standing == Plan.Standing.PASSES && model != null && !model.chosen()))
            .orElse(null);
    if (scale == null) {
      return standing == Plan.Standing.REJECTED && model != null && model.choosesDifferences()
          ? overdifferenced(model, rankings, tested)
          : level(
              subject,
              chain,
              tested,
              rankings,
              observed,
              model == null || model.isPlain() ? "the series " : "what the model leaves ");
    }
    Chain scaled = chain.after(scale);
    double[] values = scaled.on(levels);
    // What a regression or a season leaves on the new scale is known only once it is refitted.
    TransformAdvice further =
        model == null
                || (model.isPlain() && !(model.chosen() && hasSeason(values, subject.period())))
            ? level(
                    new Remainder(values, subject.period(), model),
                    scaled,
                    values.length == tested.length()
                        ? tested.withValues(values)
                        : withPeriod(values, subject.period()),
                    rankings,
                    null,
                    growing.orElseThrow()
                        + (scale.power() == 0
                            ? ", and the logged series "
                            : ", and its square root "))
                .transform()
            : null;
    return new Advice(
        further == null
            ? new TransformAdvice("take-logs", growing.orElseThrow(), scaled.steps(), "")
            : further.step().transforms().isEmpty()
                ? new TransformAdvice(
                    further.code(), further.reason(), scaled.steps(), further.step().model())
                : further,
        null);
  }

  private static TimeSeries withPeriod(double[] x, int period) {
    return period > 1 ? TimeSeries.of("x", x).withPeriod(period) : TimeSeries.of("x", x);
  }

  /** Logs may bring out a season, and the default model then chooses its own differences. */
  private static boolean hasSeason(double[] x, int period) {
    Remainder subject = period > 1 ? Remainder.ofDefault(x, withPeriod(x, period)) : null;
    Respecification model = subject == null ? null : subject.model();
    return model != null && model.choosesDifferences();
  }

  /**
   * A difference that was not needed leaves errors that are uncorrelated and yet dependent, unless
   * they are normal.
   */
  private static Advice overdifferenced(
      Respecification model, Rankings rankings, TimeSeries tested) {
    int taken = model.differences() + model.seasonalDifferences();
    return Optional.of(tested)
        .filter(any -> taken > 0)
        .flatMap(rankings::best)
        .filter(best -> best.differences() < taken)
        .map(
            best ->
                new Advice(
                    new TransformAdvice(
                        "overdifferenced",
                        "a model with "
                            + (best.differences() == 0 ? "no difference" : "a difference fewer")
                            + " describes the series better",
                        List.of(),
                        best.model().name()),
                    null))
        .orElse(Advice.NONE);
  }

  /** Advises a difference, a trend or steps, with a reason that begins with {@code opening}. */
  private Advice level(
      Remainder subject,
      Chain chain,
      TimeSeries tested,
      Rankings rankings,
      @Nullable Workbench observed,
      String opening) {
    Respecification model = subject.model();
    int seasonal = model == null ? 0 : model.seasonalDifferences();
    boolean trend = model != null && model.hasTrend();
    if ((model != null && (model.choosesDifferences() || model.differences() > 0))
        || chain.differences() + seasonal >= MOST_DIFFERENCES) {
      return Advice.NONE;
    }
    double[] u = subject.disturbances();
    Wandering found = Wandering.of(u, subject.period(), trend && seasonal == 0).orElse(null);
    if (found == null) {
      return Advice.NONE;
    }
    LinearModel best = rankings.best(tested).orElse(null);
    Outline outline = best == null ? null : best.outline();
    boolean differences =
        outline == null ? found.unitRoot() : outline.d() > 0 || outline.bigD() > seasonal;
    if (best != null && outline != null && !differences && (trend || !outline.trend())) {
      return steps(best, observed);
    }
    String reason =
        opening
            + (differences == found.unitRoot()
                ? found.reason()
                : differences
                    ? "has a level that moves, and a difference describes that best"
                    : "has a level that moves, and a line describes that best");
    if (!differences) {
      // After a seasonal difference the term trend is a constant, not a line.
      return model == null || seasonal > 0
          ? Advice.NONE
          : new Advice(new TransformAdvice("trend", reason, List.of(), model.withTrend()), null);
    }
    if (model != null && !model.isPlain()) {
      return new Advice(
          new TransformAdvice(
              "unit-root", reason, List.of(), model.withDifference(found.drifts(), u.length)),
          null);
    }
    boolean prices =
        chain.steps().isEmpty() && Arrays.stream(series.raw).noneMatch(value -> value <= 0);
    return new Advice(
        new TransformAdvice(
            "unit-root", reason, NextStep.ofTransforms(chain.differenced().steps(), ""), prices),
        null);
  }

  /** A step in the level passes for a trend or a unit root, and a difference would only hide it. */
  private static Advice steps(LinearModel best, @Nullable Workbench observed) {
    List<ChosenTerm> lacking =
        best.terms().stream()
            .filter(term -> term.isEvent() && observed != null && !term.isIn(observed.model()))
            .toList();
    if (lacking.stream().noneMatch(ChosenTerm::isBreak)
        || observed == null
        || !(observed.fit() instanceof BufferedFit fit && fit.takesTerms())) {
      return Advice.NONE;
    }
    NullModel terms = lacking.stream().map(ChosenTerm::model).reduce(NullModel::plus).orElseThrow();
    return new Advice(
        null, Planner.withTerms(List.of(), observed.model(), fit, terms.name(), terms));
  }
}
