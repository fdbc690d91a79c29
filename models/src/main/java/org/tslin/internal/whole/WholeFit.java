package org.tslin.internal.whole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.NotApplicableException;
import org.tslin.Regime;
import org.tslin.Remarks;
import org.tslin.Structure;
import org.tslin.Warning;
import org.tslin.internal.fitting.Effect;
import org.tslin.internal.fitting.LinearTerms;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LinearForm;
import org.tslin.internal.numerics.Streams;
import org.tslin.internal.sample.BufferedFit;
import org.tslin.internal.sample.Continuation;
import org.tslin.internal.sample.FittedLaw;
import org.tslin.internal.sample.OwnErrors;
import org.tslin.models.Predictor;
import org.tslin.models.WholeModel;

/**
 * A whole model's fit. Its residuals are the normal quantiles of F(x_t), randomised for counts
 * (Dunn and Smyth 1996).
 */
public final class WholeFit implements BufferedFit, Continuation.Source, OwnErrors {
  /** A value further out in a tail is taken to lie here, seven standard deviations out. */
  private static final double TAIL = 1e-12;

  private static final double EXPLODED = 1e6;

  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  private final RegressedWhole model;
  final Predictor first;
  private final double[] series;
  private final int given;
  private @Nullable Curvature curvature;
  private final double[][] regressors;
  private final double[] residuals;
  private final double[] logDensities;

  WholeFit(RegressedWhole model, double[] series, @Nullable Predictor original) {
    this.model = model;
    this.series = series;
    int n = series.length;
    given = model.model().givenRows();
    regressors = model.regressors(n, Map.of());
    first =
        model
            .model()
            .estimate(
                series.clone(),
                model.regressors(n, Map.of()),
                model.columns().stream().map(Effect.Column::name).toList(),
                original);
    residuals = new double[n - given];
    logDensities = new double[n - given];
    UniformRandomProvider random = Streams.of(series);
    Predictor now = through(first, series, regressors, given);
    for (int t = 0; t < residuals.length; t++) {
      double x = series[given + t];
      Predictor.Predictive law = now.next(regressors[given + t]);
      logDensities[t] = law.logDensity(x);
      double u =
          law.cdf(x)
              - (model.model().counts() ? random.nextDouble() * Math.exp(logDensities[t]) : 0);
      if (!Double.isFinite(logDensities[t]) || !(u > -1e-6 && u < 1 + 1e-6)) {
        throw new InputException(
            model.name()
                + " gives row "
                + (given + t + 1)
                + " the log density "
                + logDensities[t]
                + " and the probability "
                + law.cdf(x)
                + " of no larger value; the first must be finite, and the second between 0 and 1");
      }
      residuals[t] = NORMAL.inverseCumulativeProbability(Math.max(TAIL, Math.min(1 - TAIL, u)));
      now = law.after(x);
    }
  }

  /** Returns the predictor that has seen so many rows. */
  private static Predictor through(Predictor start, double[] values, double[][] rows, int count) {
    Predictor now = start;
    for (int t = 0; t < count; t++) {
      now = now.next(rows[t]).after(values[t]);
    }
    return now;
  }

  public LinearTerms terms() {
    return model.terms();
  }

  public WholeModel model() {
    return model.model();
  }

  /** Returns the law of each row that has a residual, and what draws on from there. */
  public List<Predictor.Predictive> laws() {
    List<Predictor.Predictive> laws = new ArrayList<>();
    Predictor now = through(first, series, regressors, given);
    for (int t = given; t < series.length; t++) {
      laws.add(now.next(regressors[t]));
      now = laws.get(t - given).after(series[t]);
    }
    return laws;
  }

  /** Returns the regressors of a row that has a residual. */
  public double[] regressors(int row) {
    return regressors[given + row].clone();
  }

  /** Returns those of the rows that follow the given ones. */
  public static double[] logDensities(
      Predictor start, double[] series, double[][] regressors, int given) {
    double[] own = new double[series.length - given];
    Predictor now = through(start, series, regressors, given);
    for (int t = given; t < series.length; t++) {
      Predictor.Predictive law = now.next(regressors[t]);
      own[t - given] = law.logDensity(series[t]);
      now = law.after(series[t]);
    }
    return own;
  }

  private synchronized Curvature curvature() {
    if (curvature == null) {
      curvature = new Curvature(first, at -> logDensities(at, series, regressors, given));
    }
    return curvature;
  }

  @Override
  public Map<String, Double> standardErrors(boolean robust) {
    return curvature().standardErrors(robust);
  }

  @Override
  public Map<String, double[]> influences() {
    return curvature().influences;
  }

  @Override
  public List<Regime> regimes() {
    return first.regimes(series.clone(), regressors);
  }

  @Override
  public List<Warning> codedWarnings() {
    return first.warnings();
  }

  @Override
  public List<String> warnings() {
    return codedWarnings().stream().map(Warning::text).toList();
  }

  @Override
  public boolean degenerate() {
    return first.degenerate();
  }

  private double[] draw(
      Predictor start,
      double[][] rows,
      int from,
      double[] seed,
      double[] values,
      double[] variances) {
    UniformRandomProvider random = Streams.of(seed);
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
  public void simulate(double[] innovations, double[] out) {
    double[][] rows =
        out.length <= regressors.length ? regressors : model.regressors(out.length, Map.of());
    // Their rises and falls do not depend on the data's units, as their last bits do.
    double[] seed =
        IntStream.range(1, innovations.length)
            .mapToDouble(t -> Math.signum(innovations[t] - innovations[t - 1]))
            .toArray();
    double[] drawn =
        draw(
            through(first, series, rows, given),
            rows,
            given,
            seed,
            new double[out.length - given],
            new double[0]);
    // A model that has no stationary law is not bounded by its fit.
    if (!(Kernels.dot(drawn, drawn, drawn.length)
        < EXPLODED * Kernels.dot(series, series, series.length) * out.length / series.length)) {
      throw new NotApplicableException(
          "the fitted model explodes when simulated; difference the series if it trends, or lower"
              + " the order");
    }
    System.arraycopy(series, 0, out, 0, given);
    System.arraycopy(drawn, 0, out, given, drawn.length);
  }

  @Override
  public Continuation after(double[] values, int horizon, Map<String, double[]> ahead) {
    Map.Entry<Predictor, double[][]> last = through(values, horizon, ahead);
    return Continuation.drawn(
        (seed, variances) ->
            draw(last.getKey(), last.getValue(), 0, seed, new double[horizon], variances));
  }

  /**
   * Returns the predictor that has seen these values, which may go on beyond the data, and the
   * regressors of as many rows and the horizon.
   */
  public Map.Entry<Predictor, double[][]> through(
      double[] values, int horizon, Map<String, double[]> ahead) {
    double[][] rows = model.regressors(values.length + horizon, ahead);
    return Map.entry(
        through(first, values, rows, values.length),
        Arrays.copyOfRange(rows, values.length, rows.length));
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
