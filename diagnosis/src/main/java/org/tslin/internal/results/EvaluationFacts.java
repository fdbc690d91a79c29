package org.tslin.internal.results;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.series.Transform;

/**
 * A comparison of forecasts.
 *
 * @param rows each model's steps, the benchmark's first
 */
public record EvaluationFacts(
    String summary,
    @Nullable Double p,
    List<Row> rows,
    int initial,
    int window,
    int refit,
    boolean searched,
    int replicates)
    implements Special {
  public record Test(double value, double p) implements Serializable {}

  /**
   * One model at one step.
   *
   * @param targets the rows that were forecast, from 0
   */
  public record Row(
      String model,
      List<Transform> transforms,
      int step,
      double rmse,
      double mae,
      double mase,
      double logScore,
      double crps,
      double coverage,
      @Nullable Test dieboldMariano,
      @Nullable Test clarkWest,
      @Nullable Double bootstrapP,
      List<Integer> targets,
      List<Double> errors)
      implements Serializable {}
}
