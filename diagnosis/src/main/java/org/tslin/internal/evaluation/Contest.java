package org.tslin.internal.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.NotApplicableException;
import org.tslin.NullModel;
import org.tslin.Progress;
import org.tslin.Registry;
import org.tslin.Warning;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.numerics.DoubleList;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.numerics.IntList;
import org.tslin.internal.results.Bound;
import org.tslin.internal.results.EvaluationFacts;
import org.tslin.internal.results.SeriesFacts;
import org.tslin.internal.series.Series;
import org.tslin.internal.series.Transform;

/** Compares the forecasts of some models out of sample. */
public record Contest(Plan plan, Registry registry, Scheme asked, Progress progress) {
  private static final int REPLICATES = 199;
  private static final double POOR_COVERAGE = 0.8;

  public SeriesFacts run(Series read, List<NullModel> models) {
    Series base = Objects.requireNonNullElse(read.gaps.placed(), read);
    base = base.error == null ? base : read;
    Scheme scheme = asked.on(base.values.length, models.isEmpty());
    for (String name : base.data.regressorNames()) {
      int[] gaps =
          Gaps.of(
              Arrays.copyOfRange(base.data.regressor(name), scheme.initial(), base.values.length));
      if (gaps.length > 0) {
        throw new InputException(
            "the forecasts need the regressor '"
                + name
                + "', which has no value in "
                + base.data.where(scheme.initial() + gaps[0]));
      }
    }
    List<Entrant> entrants =
        new ArrayList<>(
            models.isEmpty()
                ? Entrants.searched(base.slice(0, scheme.initial()), plan, registry)
                : Entrants.named(models, base.slice(0, scheme.initial())));
    if (models.size() < 2) {
      entrants.add(Entrant.naive(period(base, scheme)));
    }
    progress.stage("forecasting from each origin");
    return judged(
        base,
        entrants,
        scheme,
        models.isEmpty(),
        new Errors(base, entrants, scheme, true, plan.seed, plan.threads));
  }

  private SeriesFacts judged(
      Series base, List<Entrant> entrants, Scheme scheme, boolean searched, Errors errors) {
    List<Warning> warnings = new ArrayList<>(ContestWords.failures(base, entrants, scheme, errors));
    if (errors.origins(scheme.horizon() - 1).length < Scheme.FEWEST_ORIGINS) {
      throw InputException.of(
          "too few origins have a forecast from every model",
          warnings.isEmpty() ? "" : Message.of(": ", warnings.get(0).message()));
    }
    double[][] ratios = errors.ratios();
    int[] rivals =
        IntStream.range(1, entrants.size())
            .filter(model -> entrants.get(model).model() != null || entrants.size() == 2)
            .toArray();
    int best =
        Arrays.stream(rivals)
            .boxed()
            .min(Comparator.comparingDouble(model -> ratios[model][scheme.horizon()]))
            .orElseThrow();
    BenchmarkBootstrap bootstrap =
        scheme.bootstraps() ? bootstrap(base, entrants, scheme, ratios, rivals, warnings) : null;
    double scale = naiveError(base, scheme);
    List<EvaluationFacts.Row> rows = new ArrayList<>();
    for (int model = 0; model < entrants.size(); model++) {
      for (int step = 0; step < scheme.horizon(); step++) {
        rows.add(
            row(
                entrants.get(model),
                model,
                step,
                scheme,
                errors,
                scale,
                bootstrap == null || Arrays.binarySearch(rivals, model) < 0
                    ? null
                    : bootstrap.p(model, step)));
      }
    }
    EvaluationFacts.Test plain = rows.get((best + 1) * scheme.horizon() - 1).dieboldMariano();
    Double p =
        bootstrap != null && bootstrap.pOfBest() != null
            ? bootstrap.pOfBest()
            : plain == null ? null : Double.valueOf(Math.min(1, rivals.length * plain.p()));
    EvaluationFacts.Row reference = rows.get(scheme.horizon() - 1);
    double bestRatio = ratios[best][scheme.horizon()];
    double naiveRatio =
        searched ? ratios[entrants.size() - 1][scheme.horizon()] : Double.POSITIVE_INFINITY;
    if (searched && (reference.coverage() < POOR_COVERAGE || naiveRatio < 1)) {
      warnings.add(
          Warning.of(
              "weak-benchmark",
              Message.of(
                  "the linear model of the first rows does badly on the later ones, so a gain over"
                      + " it may come from a change in the series and not from nonlinearity; give a"
                      + " later ",
                  Message.option("initial"))));
    }
    return SeriesFacts.studied(
        Bound.plain(base, plan.model),
        plan.analysis(),
        warnings,
        null,
        new EvaluationFacts(
            ContestWords.summary(entrants.get(best), entrants.get(0), bestRatio, p, plan.alpha)
                + (bestRatio < 1 && p != null && p <= plan.alpha
                    ? ContestWords.outdone(bestRatio, naiveRatio)
                    : ContestWords.sharper(entrants, errors, rivals, scheme.horizon(), plan.alpha)),
            p,
            rows,
            scheme.initial(),
            scheme.window(),
            scheme.refit(),
            searched,
            bootstrap == null ? 0 : bootstrap.replicates));
  }

  private @Nullable BenchmarkBootstrap bootstrap(
      Series base,
      List<Entrant> entrants,
      Scheme scheme,
      double[][] ratios,
      int[] rivals,
      List<Warning> warnings) {
    progress.stage("repeating the comparison under the benchmark");
    try {
      if (Gaps.of(base.raw).length > 0
          || base.raw.length - base.values.length
              != base.transforms.stream().mapToInt(Transform::lag).sum()) {
        throw new InputException("the series has gaps");
      }
      BenchmarkBootstrap found =
          new BenchmarkBootstrap(
              base,
              entrants,
              scheme,
              ratios,
              rivals,
              plan,
              plan.statedReplicates > 0 ? plan.statedReplicates : REPLICATES,
              progress);
      if (20 * found.failed > found.replicates) {
        warnings.add(
            Warning.of(
                "failed-replicates",
                found.failed
                    + " of "
                    + (found.failed + found.replicates)
                    + " replicates failed and were left out, which may bias the bootstrap's"
                    + " p-values"));
      }
      return found;
    } catch (InputException | NotApplicableException e) {
      warnings.add(
          Warning.of(
              "no-bootstrap",
              "there is no bootstrap, so the first line rests on Diebold and Mariano's test: "
                  + e.getMessage()));
      return null;
    }
  }

  /** A season counts if every fit sees it three times. */
  private static int period(Series base, Scheme scheme) {
    int rows = scheme.window() > 0 ? scheme.window() : scheme.initial();
    return base.data.period().stream().filter(period -> 3 * period <= rows).findFirst().orElse(1);
  }

  /**
   * The scale of the MASE: the mean change over a period, or over a row, before the first origin.
   */
  private static double naiveError(Series base, Scheme scheme) {
    int end = base.raw.length - base.values.length + scheme.initial();
    int lag = period(base, scheme);
    return IntStream.range(lag, end)
        .mapToDouble(t -> Math.abs(base.raw[t] - base.raw[t - lag]))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  private static EvaluationFacts.Row row(
      Entrant entrant,
      int model,
      int step,
      Scheme scheme,
      Errors errors,
      double scale,
      @Nullable Double p) {
    double[] own = errors.of(model, step);
    double[] benchmark = errors.of(0, step);
    int[] origins = errors.origins(step);
    List<Scorer.Scores> scores =
        Arrays.stream(origins)
            .mapToObj(origin -> errors.models.get(model).scores.get(origin).get(step))
            .toList();
    ToDoubleFunction<ToDoubleFunction<Scorer.Scores>> mean =
        figure -> scores.stream().mapToDouble(figure).average().orElseThrow();
    double mae = Arrays.stream(own).map(Math::abs).average().orElseThrow();
    return new EvaluationFacts.Row(
        entrant.name(),
        entrant.transforms(),
        step + 1,
        errors.rmse(model, step),
        mae,
        mae / scale,
        mean.applyAsDouble(Scorer.Scores::logScore),
        mean.applyAsDouble(Scorer.Scores::crps),
        mean.applyAsDouble(one -> one.covered() ? 1 : 0),
        model == 0 ? null : LossTests.dieboldMariano(benchmark, own, step + 1),
        model == 0 || entrant.model() == null
            ? null
            : LossTests.clarkWest(benchmark, own, step + 1),
        p,
        new IntList(
            Arrays.stream(origins).map(origin -> scheme.initial() + origin + step).toArray()),
        new DoubleList(own));
  }
}
