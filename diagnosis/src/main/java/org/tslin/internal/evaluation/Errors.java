package org.tslin.internal.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.series.Series;

/** The errors of every model's point forecasts, at the origins where all have one. */
final class Errors {
  final List<Rolling> models;
  private final double[][] actual;
  private final int horizon;

  Errors(
      Series base, List<Entrant> entrants, Scheme scheme, boolean scored, long seed, int threads) {
    models =
        entrants.stream()
            .map(entrant -> new Rolling(base, entrant, scheme, scored, seed, threads))
            .toList();
    actual =
        IntStream.range(0, models.get(0).points.length)
            .mapToObj(origin -> Rolling.actual(base, scheme, origin))
            .toArray(double[][]::new);
    horizon = scheme.horizon();
  }

  /** Returns the origins that count at a step, from 0. */
  int[] origins(int step) {
    return IntStream.range(0, actual.length)
        .filter(
            origin ->
                step < actual[origin].length
                    && !Double.isNaN(actual[origin][step])
                    && models.stream().allMatch(model -> model.failures[origin] == null))
        .toArray();
  }

  double[] of(int model, int step) {
    return Arrays.stream(origins(step))
        .mapToDouble(origin -> actual[origin][step] - models.get(model).points[origin][step])
        .toArray();
  }

  double rmse(int model, int step) {
    double[] errors = of(model, step);
    return Math.sqrt(Kernels.dot(errors, errors, errors.length) / errors.length);
  }

  /**
   * Returns each model's RMSE over the benchmark's at [model][step], and after the last step their
   * mean.
   */
  double[][] ratios() {
    double[][] ratios = new double[models.size()][horizon + 1];
    for (int step = 0; step < horizon; step++) {
      double benchmark = rmse(0, step);
      for (int model = 0; model < ratios.length; model++) {
        ratios[model][step] = rmse(model, step) / benchmark;
        ratios[model][horizon] += ratios[model][step] / horizon;
      }
    }
    return ratios;
  }
}
