package org.tslin.internal.whole;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tslin.internal.numerics.Cholesky;
import org.tslin.internal.numerics.Kernels;
import org.tslin.models.Predictor;

/** The errors of a whole model's estimates, from central differences of its log densities. */
final class Curvature {
  /** What each row adds to the error of each estimate that can move both ways. */
  final Map<String, double[]> influences = new LinkedHashMap<>();

  private final Map<String, Double> plain = new LinkedHashMap<>();

  Curvature(Predictor estimate, Function<Predictor, double[]> densities) {
    Map<String, Double> values = estimate.parameters();
    List<String> names = new ArrayList<>();
    List<double[]> scores = new ArrayList<>();
    List<Double> steps = new ArrayList<>();
    values.forEach(
        (name, value) -> {
          // A trial step finds the scale; the next is a fiftieth of a standard error.
          double step = 1e-5 * Math.abs(value) + 1e-9;
          Optional<double[]> trial = slopes(estimate, name, step, densities);
          double better =
              trial.map(own -> 0.02 / Kernels.norm(own)).filter(Double::isFinite).orElse(0.0);
          (better > 0 ? slopes(estimate, name, better, densities) : Optional.<double[]>empty())
              .ifPresent(
                  own -> {
                    names.add(name);
                    scores.add(own);
                    steps.add(better);
                  });
        });
    int k = names.size();
    double[][] hessian = Kernels.square(k);
    for (int i = 0; i < k; i++) {
      for (int j = 0; j <= i; j++) {
        for (int sign = -1; sign <= 1; sign += 2) {
          String other = names.get(j);
          double step = steps.get(j);
          double slope =
              moved(estimate, names.get(i), sign * steps.get(i))
                  .flatMap(own -> slopes(own, other, step, densities))
                  .map(own -> Kernels.sum(own, 0, own.length))
                  .orElse(Double.NaN);
          hessian[i][j] -= sign * slope / (2 * steps.get(i));
        }
      }
    }
    Cholesky.factor(hessian, k, 1e-9);
    if (IntStream.range(0, k).anyMatch(i -> !(hessian[i][i] > 0))) {
      return;
    }
    for (int i = 0; i < k; i++) {
      double[] row = new double[k];
      row[i] = 1;
      Cholesky.solveLower(hessian, k, row);
      Cholesky.solveUpper(hessian, k, row);
      double[] influence = new double[scores.get(0).length];
      for (int j = 0; j < k; j++) {
        Kernels.add(influence, row[j], scores.get(j), influence.length);
      }
      influences.put(names.get(i), influence);
      plain.put(names.get(i), Math.sqrt(row[i]));
    }
  }

  private static Optional<Predictor> moved(Predictor from, String name, double step) {
    return from.with(name, Objects.requireNonNull(from.parameters().get(name)) + step);
  }

  private static Optional<double[]> slopes(
      Predictor at, String name, double step, Function<Predictor, double[]> densities) {
    return moved(at, name, step)
        .map(densities)
        .flatMap(
            up ->
                moved(at, name, -step)
                    .map(densities)
                    .map(
                        down ->
                            IntStream.range(0, up.length)
                                .mapToDouble(t -> (up[t] - down[t]) / (2 * step))
                                .toArray()));
  }

  Map<String, Double> standardErrors(boolean robust) {
    Map<String, Double> errors = new LinkedHashMap<>(plain);
    influences.forEach(
        (name, influence) ->
            errors.compute(
                name, (key, own) -> robust ? Double.valueOf(Kernels.norm(influence)) : own));
    return errors;
  }
}
