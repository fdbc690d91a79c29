package org.tslin.internal.results;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.tslin.Derivatives;
import org.tslin.FittedModel;
import org.tslin.NullModel;
import org.tslin.Regime;
import org.tslin.internal.sample.BufferedFit;
import org.tslin.internal.sample.Chosen;
import org.tslin.internal.sample.OwnErrors;
import org.tslin.internal.sample.VectorModel;

/** What is shown of a fit. */
public record FitFacts(
    String model,
    String selected,
    @Nullable String criterion,
    boolean converged,
    int residualCount,
    int freeParameters,
    @Nullable Double logLikelihood,
    Map<String, Double> parameters,
    Map<String, Double> standardErrors,
    Map<String, Double> iidStandardErrors,
    Map<String, List<Double>> intervals,
    List<Regime> regimes)
    implements Serializable {
  public static FitFacts of(NullModel model, FittedModel fit) {
    Map<String, List<Double>> intervals = new LinkedHashMap<>();
    fit.intervals().forEach((name, ends) -> intervals.put(name, List.of(ends[0], ends[1])));
    return new FitFacts(
        model.name(),
        fit.selected().orElse(model).name(),
        fit.selected().isPresent() && fit instanceof Chosen chosen ? chosen.criterion() : null,
        fit.converged(),
        BufferedFit.observed(fit) / VectorModel.width(model),
        fit.freeParameters(),
        boxed(fit.logLikelihood()),
        copy(fit.parameters()),
        copy(
            fit instanceof OwnErrors own
                ? own.standardErrors(true)
                : fit.derivatives().map(Derivatives::standardErrors).orElse(Map.of())),
        copy(
            fit instanceof OwnErrors own
                ? own.standardErrors(false)
                : fit.derivatives().map(Derivatives::iidStandardErrors).orElse(Map.of())),
        copy(intervals),
        fit.regimes());
  }

  private static @Nullable Double boxed(OptionalDouble value) {
    return value.isPresent() ? Double.valueOf(value.getAsDouble()) : null;
  }

  private static <T> Map<String, T> copy(Map<String, T> values) {
    return Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  /** Returns -2 ln L + penalty k. */
  public @Nullable Double penalised(double penalty) {
    return logLikelihood == null
        ? null
        : Double.valueOf(penalty * freeParameters - 2 * logLikelihood);
  }

  public Map<String, Double> tValues() {
    Map<String, Double> t = new LinkedHashMap<>();
    parameters.forEach(
        (name, value) -> {
          double error =
              standardErrors.getOrDefault(name, iidStandardErrors.getOrDefault(name, 0.0));
          if (error > 0) {
            t.put(name, value / error);
          }
        });
    return Collections.unmodifiableMap(t);
  }
}
