package org.tslin.internal.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Warning;
import org.tslin.internal.series.Series;
import org.tslin.internal.text.Words;
import org.tslin.internal.verdict.VerdictWording;

/** Puts the outcome of a contest into sentences. */
final class ContestWords {
  private ContestWords() {}

  static String summary(
      Entrant rival, Entrant benchmark, double ratio, @Nullable Double p, double alpha) {
    String figures = " (" + change(ratio) + (p == null ? ")." : ", " + VerdictWording.p(p) + ").");
    String subject =
        rival.noun().equals(rival.name())
            ? "The model " + rival.name()
            : Character.toUpperCase(rival.noun().charAt(0)) + rival.noun().substring(1);
    return subject
        + (ratio >= 1
            ? " does not forecast better than "
            : p != null && p <= alpha
                ? " forecasts better than "
                : " does not forecast clearly better than ")
        + benchmark.noun()
        + figures;
  }

  /** A gain over the benchmark is of no use where the last value does better still. */
  static String outdone(double rivalRatio, double naiveRatio) {
    return naiveRatio < rivalRatio
        ? " But the naive forecast does better than both (" + change(naiveRatio) + ")."
        : "";
  }

  private static String change(double ratio) {
    double percent = 100 * (ratio - 1);
    return String.format(
        Locale.ROOT, Math.abs(percent) < 1 ? "RMSE %+.1f%%" : "RMSE %+.0f%%", percent);
  }

  /**
   * A changing variance or a mixture can improve the predicted distribution, and leave its mean.
   */
  static String sharper(
      List<Entrant> entrants, Errors errors, int[] rivals, int horizon, double alpha) {
    IntFunction<double[]> losses =
        model ->
            Arrays.stream(errors.origins(horizon - 1))
                .mapToDouble(
                    origin ->
                        errors.models.get(model).scores.get(origin).get(horizon - 1).logScore())
                .toArray();
    return Arrays.stream(rivals)
        .boxed()
        .flatMap(
            model ->
                Stream.ofNullable(LossTests.ofLosses(losses.apply(0), losses.apply(model), horizon))
                    .filter(test -> test.value() > 0 && rivals.length * test.p() <= alpha)
                    .map(test -> Map.entry(entrants.get(model).noun(), rivals.length * test.p())))
        .min(Map.Entry.comparingByValue())
        .map(
            best ->
                " By the log score, "
                    + best.getKey()
                    + " predicts the whole distribution better ("
                    + VerdictWording.p(best.getValue())
                    + ").")
        .orElse("");
  }

  static List<Warning> failures(Series base, List<Entrant> entrants, Scheme scheme, Errors errors) {
    List<Warning> warnings = new ArrayList<>();
    for (int model = 0; model < entrants.size(); model++) {
      @Nullable String[] why = errors.models.get(model).failures;
      List<Integer> failed =
          IntStream.range(0, why.length).filter(origin -> why[origin] != null).boxed().toList();
      if (!failed.isEmpty()) {
        warnings.add(
            Warning.of(
                "failed-origins",
                entrants.get(model).name()
                    + " has no forecast from "
                    + Words.count(failed.size(), "origin")
                    + ", which every model then leaves out: "
                    + failed.stream()
                        .limit(5)
                        .map(origin -> base.data.where(scheme.initial() + origin - 1))
                        .collect(Collectors.joining(", "))
                    + (failed.size() > 5 ? " and more" : "")
                    + "; at the first, "
                    + why[failed.get(0)]));
      }
    }
    return warnings;
  }
}
