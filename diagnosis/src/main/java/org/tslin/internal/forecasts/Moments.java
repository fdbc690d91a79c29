package org.tslin.internal.forecasts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.tslin.Warning;
import org.tslin.internal.sample.Continuation;
import org.tslin.internal.sample.FittedLaw;
import org.tslin.internal.text.Words;

/**
 * Decides which moments of a simulated forecast exist, and remembers why one does not. The mean of
 * a sample always exists, so without this it would stand for a mean that is infinite.
 */
final class Moments {
  /** A sum is unsettled if one path of thousands holds this share of it. */
  private static final double ONE_PATH = 0.5;

  private final double tailIndex;
  private final double growth;
  private final boolean exponentialVariance;
  private final Set<String> causes = new LinkedHashSet<>();

  /** Takes the power with which a raw value grows in a value of the model. */
  Moments(@Nullable FittedLaw law, Continuation continuation, double growth) {
    tailIndex = law == null ? Double.POSITIVE_INFINITY : law.tailIndex();
    exponentialVariance = continuation.exponentialVariance();
    this.growth = growth;
  }

  private boolean heavy() {
    return Double.isFinite(tailIndex);
  }

  private boolean lacks(boolean condition, String cause) {
    if (condition) {
      causes.add(cause);
    }
    return condition;
  }

  private boolean lacksVariance(boolean first) {
    return lacks(
        heavy() && exponentialVariance && !first,
        "with heavy-tailed errors, the expected variance of an EGARCH is infinite after the first"
            + " step");
  }

  private boolean lacksMoment(int order, boolean first) {
    return lacks(
            heavy() && order * growth >= tailIndex,
            "with heavy-tailed errors, the expected "
                + (growth >= tailIndex ? "value" : "square")
                + " is infinite once the transform is undone")
        || lacksVariance(first);
  }

  private boolean unsettled(double[] sample, DoubleUnaryOperator size) {
    DoubleSummaryStatistics sizes = Arrays.stream(sample).map(size).summaryStatistics();
    return lacks(
        !(sizes.getMax() <= ONE_PATH * sizes.getSum()),
        "a few extreme paths outweigh all the others, so the simulation cannot tell a mean or a"
            + " spread");
  }

  /**
   * Each takes whether the row is the first after the data, and returns NaN for what does not
   * exist.
   */
  double mean(double[] sorted, boolean first) {
    return Double.isNaN(spread(sorted, first)) && (lacksMoment(1, first) || meanUnsettled(sorted))
        ? Double.NaN
        : StatUtils.mean(sorted);
  }

  /** Its Monte Carlo error must be small beside the interquartile range. */
  private boolean meanUnsettled(double[] sorted) {
    int n = sorted.length;
    return !(Math.sqrt(StatUtils.variance(sorted) / n)
        < 0.05 * (sorted[3 * n / 4] - sorted[n / 4]));
  }

  double spread(double[] sorted, boolean first) {
    double median = sorted[sorted.length / 2];
    return lacksMoment(2, first) || unsettled(sorted, value -> (value - median) * (value - median))
        ? Double.NaN
        : Math.sqrt(StatUtils.variance(sorted));
  }

  double meanVariance(double[] variances, boolean first) {
    return lacksVariance(first) || unsettled(variances, value -> value)
        ? Double.NaN
        : StatUtils.mean(variances);
  }

  /** Says which figures are left out, and why. */
  Optional<Warning> warning(List<ForecastFacts> rows) {
    Map<String, ToDoubleFunction<ForecastFacts>> figures = new LinkedHashMap<>();
    figures.put("mean", ForecastFacts::mean);
    figures.put("bounds", row -> row.lower() + row.upper());
    figures.put("standard error", ForecastFacts::standardError);
    figures.put("volatility", ForecastFacts::volatility);
    List<String> absent = new ArrayList<>();
    figures.forEach(
        (name, figure) ->
            rows.stream()
                .filter(row -> !Double.isFinite(figure.applyAsDouble(row)))
                .findFirst()
                .ifPresent(
                    row -> absent.add("the " + name + " (first at step " + row.step() + ")")));
    return absent.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Warning.of(
                "unbounded-forecast",
                "the forecast leaves out "
                    + Words.list(absent)
                    + ": "
                    + causes.stream()
                        .findFirst()
                        .orElse(
                            "a negative power, or an explosive fit, leaves them without a finite"
                                + " value")
                    + "; use the median"));
  }
}
