package org.tslin.internal.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.tslin.FittedModel;
import org.tslin.Structure;
import org.tslin.Warning;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.Continuation;
import org.tslin.internal.sample.FittedLaw;

/**
 * The rows ahead of a fit: its variance turns innovations into errors, and its mean those into
 * values. Belongs to one thread.
 */
final class FitContinuation implements Continuation {
  private final UnaryOperator<double[]> mean;
  private final List<double[]> gapEffects;
  private final boolean exponential;
  private final Optional<Warning> caveat;
  private final OneStep variance;
  private final Structure structure;
  private final boolean hasFormula;
  private final double unit;
  private final int memory;

  /** The last errors and variances in the fit's unit, and room for those ahead. */
  private final double[] e;

  private final double[] h;

  FitContinuation(
      Fit fit, FittedModel ofData, double[] series, int horizon, Map<String, double[]> regressors) {
    Estimate estimate = fit.estimate;
    MeanFilter filter = estimate.likelihood.filter;
    double[] volatility = ofData.volatility().orElseThrow();
    double[] errors = ofData.residuals();
    Kernels.multiply(errors, volatility, errors, errors.length);
    VariancePart part = fit.fixed().variance();
    structure = fit.structure().orElseThrow();
    unit = filter.unit();
    Dynamic dynamic = filter.simulator(estimate.theta(0), 1);
    Past past =
        new Past(series, errors, part == null && filter.exact() != null, horizon, regressors);
    mean = dynamic.after(past);
    gapEffects = dynamic.gapEffects(past);
    caveat = dynamic.forecastCaveat();
    exponential = part != null && part.exponential();
    memory = part == null ? 0 : part.memory();
    variance =
        part == null
            ? (t, errorsBefore, variancesBefore) -> estimate.variance
            : part.equation(estimate.theta(1), series.length - memory, memory + horizon);
    hasFormula =
        structure.constantVariance()
            || (part != null && part.affineInSquares() && symmetric(fit.errorLaw()));
    e = Arrays.stream(Past.tail(errors, memory, horizon)).map(error -> error / unit).toArray();
    h =
        Arrays.stream(Past.tail(volatility, memory, horizon))
            .map(sd -> sd / unit * (sd / unit))
            .toArray();
  }

  private static boolean symmetric(@Nullable FittedLaw law) {
    return law == null
        || DoubleStream.of(0, 1)
            .allMatch(
                z -> Math.abs(law.cdf().applyAsDouble(z) + law.cdf().applyAsDouble(-z) - 1) < 1e-9);
  }

  @Override
  public double[] path(double[] innovations, double[] variances) {
    double[] errors = new double[e.length - memory];
    for (int t = memory; t < e.length; t++) {
      h[t] = variance.at(t, e, h);
      e[t] = Math.sqrt(h[t]) * innovations[t - memory];
      errors[t - memory] = unit * e[t];
      variances[t - memory] = unit * unit * h[t];
    }
    double[] values = mean.apply(errors);
    for (int j = 0; j < gapEffects.size(); j++) {
      Kernels.add(
          values,
          Math.sqrt(variances[0]) * innovations[errors.length + j],
          gapEffects.get(j),
          values.length);
    }
    return values;
  }

  @Override
  public Optional<Warning> caveat() {
    return caveat;
  }

  @Override
  public int unknowns() {
    return gapEffects.size();
  }

  @Override
  public boolean exponentialVariance() {
    return exponential;
  }

  @Override
  public boolean linearMean() {
    return structure.linearMean();
  }

  @Override
  public boolean knownVariance() {
    return structure.constantVariance();
  }

  /**
   * Under a symmetric law each error ahead counts half as a rise and half as a fall, with the
   * square E h.
   */
  @Override
  public Optional<double[]> expectedVariances() {
    if (!hasFormula) {
      return Optional.empty();
    }
    double[] falls = e.clone();
    for (int t = memory; t < e.length; t++) {
      h[t] = (variance.at(t, e, h) + variance.at(t, falls, h)) / 2;
      e[t] = Math.sqrt(h[t]);
      falls[t] = -e[t];
    }
    return Optional.of(Arrays.stream(h).skip(memory).map(value -> unit * unit * value).toArray());
  }
}
