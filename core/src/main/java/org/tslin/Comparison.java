package org.tslin;

import java.util.List;
import java.util.function.BiFunction;
import org.tslin.internal.comparison.ModelFinder;
import org.tslin.internal.comparison.Standings;
import org.tslin.internal.engine.Plan;

/**
 * Models side by side: their likelihoods on common rows, and the verdict that an {@link Analysis}
 * gives each on the whole series. Immutable.
 *
 * @since 1.1
 */
public final class Comparison {
  private final BiFunction<TimeSeries, Progress, Standings> method;

  private Comparison(BiFunction<TimeSeries, Progress, Standings> method) {
    this.method = method;
  }

  /**
   * Compares these models, in place of the analysis' own, and chooses the adequate one with the
   * least BIC.
   */
  public static Comparison of(Analysis analysis, List<? extends NullModel> models) {
    if (models.isEmpty()) {
      throw new InputException("give at least one model to compare, or search for one");
    }
    List<NullModel> copy = List.copyOf(models);
    return new Comparison(
        (series, progress) -> Standings.of(analysis.plan, copy, series, progress));
  }

  /**
   * Starts from the analysis' model. After each rejection the registered families propose larger
   * models, and the one with the best score is tested next. It ends when a model is adequate or its
   * work is spent. P-values after such a search are optimistic.
   *
   * @param registry reads the specs of the larger models
   */
  public static Comparison search(Analysis analysis, Registry registry) {
    Plan plan = analysis.withSearchParts(registry).plan;
    return new Comparison(
        (series, progress) -> ModelFinder.provided().search(plan, registry, series, progress));
  }

  /**
   * Fits and tests the models. One that cannot be fitted gets its error, and the rest run.
   *
   * @throws InputException if none can be fitted, or the analysis cannot run as asked
   */
  public ComparisonResult run(TimeSeries series) {
    return run(series, Progress.NONE);
  }

  /** As {@link #run(TimeSeries)}, telling {@code progress} of each replicate. */
  public ComparisonResult run(TimeSeries series, Progress progress) {
    return new ComparisonResult(method.apply(series, progress));
  }
}
