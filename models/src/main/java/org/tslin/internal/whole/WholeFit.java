package org.tslin.internal.whole;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Remarks;
import org.tslin.Structure;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LinearForm;
import org.tslin.internal.numerics.Streams;
import org.tslin.internal.sample.BufferedFit;
import org.tslin.internal.sample.Continuation;
import org.tslin.internal.sample.FittedLaw;
import org.tslin.models.Predictor;

/**
 * A whole model's fit. Its residuals are the normal quantiles of F(x_t), randomised for counts
 * (Dunn and Smyth 1996).
 */
public final class WholeFit implements BufferedFit, Continuation.Source {
  /** A value further out in a tail is taken to lie here, seven standard deviations out. */
  private static final double TAIL = 1e-12;

  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  private final RegressedWhole model;
  private final Predictor first;
  private final Predictor last;
  private final double[][] regressors;
  private final double[] residuals;
  private final double[] logDensities;

  WholeFit(RegressedWhole model, double[] series) {
    this.model = model;
    int n = series.length;
    regressors = model.regressors(n, Map.of());
    first = model.model().estimate(series.clone(), model.regressors(n, Map.of()));
    residuals = new double[n];
    logDensities = new double[n];
    UniformRandomProvider random = generator(series);
    Predictor now = first;
    for (int t = 0; t < n; t++) {
      Predictor.Predictive law = now.next(regressors[t]);
      logDensities[t] = law.logDensity(series[t]);
      double u =
          law.cdf(series[t])
              - (model.model().counts() ? random.nextDouble() * Math.exp(logDensities[t]) : 0);
      if (!Double.isFinite(logDensities[t]) || !(u > -1e-6 && u < 1 + 1e-6)) {
        throw new InputException(
            model.name()
                + " gives row "
                + (t + 1)
                + " the log density "
                + logDensities[t]
                + " and the probability "
                + law.cdf(series[t])
                + " of no larger value; the first must be finite, and the second between 0 and 1");
      }
      residuals[t] = NORMAL.inverseCumulativeProbability(Math.max(TAIL, Math.min(1 - TAIL, u)));
      now = law.after(series[t]);
    }
    last = now;
  }

  /** The same values give the same stream, so a fit or a path depends on its input alone. */
  private static UniformRandomProvider generator(double[] values) {
    long key = values.length;
    for (double value : values) {
      key = Streams.child(key, Double.doubleToLongBits(value + 0.0));
    }
    return Streams.of(key, 0);
  }

  private double[] draw(
      Predictor start,
      double[][] rows,
      int from,
      double[] seed,
      double[] values,
      double[] variances) {
    UniformRandomProvider random = generator(seed);
    Predictor now = start;
    for (int t = 0; t < values.length; t++) {
      Predictor.Predictive law = now.next(rows[from + t]);
      values[t] = law.draw(random);
      // Half the squared distance between two draws has the variance as its mean.
      if (t < variances.length) {
        variances[t] = Math.pow(values[t] - law.draw(random), 2) / 2;
      }
      now = law.after(values[t]);
    }
    return values;
  }

  /** The innovations only seed the generator. */
  @Override
  public void simulate(double[] innovations, double[] series) {
    draw(
        first,
        series.length <= regressors.length ? regressors : model.regressors(series.length, Map.of()),
        0,
        innovations,
        series,
        new double[0]);
  }

  @Override
  public Continuation after(double[] series, int horizon, Map<String, double[]> ahead) {
    double[][] rows = model.regressors(residuals.length + horizon, ahead);
    return Continuation.drawn(
        (seed, variances) ->
            draw(last, rows, residuals.length, seed, new double[horizon], variances));
  }

  @Override
  public void remarkOnSimulation(Remarks remarks) {
    remarks.note("drawn-from", "the model's own distribution");
  }

  public double logLikelihoodOfLast(int rows) {
    return Kernels.sum(logDensities, logDensities.length - rows, logDensities.length);
  }

  @Override
  public OptionalDouble logLikelihood() {
    return OptionalDouble.of(logLikelihoodOfLast(logDensities.length));
  }

  @Override
  public Map<String, Double> parameters() {
    return first.parameters();
  }

  @Override
  public Optional<Structure> structure() {
    return Optional.of(model.model().structure());
  }

  @Override
  public int burnIn() {
    return 0;
  }

  @Override
  public double[] residualBuffer() {
    return residuals;
  }

  @Override
  public int residualCount() {
    return residuals.length;
  }

  @Override
  public @Nullable LinearForm linearForm() {
    return null;
  }

  @Override
  public boolean adjusts() {
    return false;
  }

  @Override
  public boolean dependsOnRows() {
    return !model.terms().isEmpty();
  }

  @Override
  public boolean closedForm() {
    return false;
  }

  @Override
  public boolean takesTerms() {
    return model.model().takesRegressors();
  }

  @Override
  public String onRows(int from, int to) {
    String cut = new RegressedWhole(model.model(), model.terms().onRows(from, to)).name();
    return cut.equals(model.name()) ? "" : cut;
  }

  @Override
  public @Nullable FittedLaw errorLaw() {
    return null;
  }
}
