package org.tslin.internal.evaluation;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.internal.sample.Continuation;
import org.tslin.internal.sample.FittedLaw;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.whole.WholeFit;
import org.tslin.models.Predictor;

/**
 * Draws the values after an origin on a model's scale, each with its law given the ones before it.
 * Belongs to one thread.
 */
abstract class Futures {
  private static final double LOG_ROOT_2_PI = Math.log(2 * Math.PI) / 2;

  /** The last path, and the expected value of each of its rows given the earlier ones. */
  final double[] values;

  final double[] means;

  private Futures(int horizon) {
    values = new double[horizon];
    means = new double[horizon];
  }

  /**
   * Goes on from a fit, through the values that have come since at its estimates.
   *
   * @param regressors those of the later values and of the rows ahead
   */
  static Futures of(
      Workbench sample, double[] later, int horizon, Map<String, double[]> regressors) {
    if (sample.fit() instanceof WholeFit whole) {
      return new Drawn(
          whole.through(
              DoubleStream.concat(Arrays.stream(sample.series()), Arrays.stream(later)).toArray(),
              horizon,
              regressors),
          horizon);
    }
    if (sample.width() > 1
        || sample.structure().isGiven()
        || !(sample.fit() instanceof Continuation.Source source)) {
      throw new InputException(sample.model().name() + " cannot forecast one series");
    }
    return new Driven(
        source.after(sample.series(), later.length + horizon, regressors),
        FittedLaw.of(sample.fit()),
        later,
        horizon);
  }

  /** Draws a path, or for null takes every innovation as 0. */
  abstract void draw(@Nullable UniformRandomProvider random);

  /** Returns the log density of a value at a step of the last path. */
  abstract double logDensity(int step, double value);

  /** Whether the path without innovations has the expected values. */
  abstract boolean centred();

  /**
   * Returns each step's response to each innovation, at [innovation][step], if the values are
   * jointly normal.
   */
  double @Nullable [][] responses() {
    return null;
  }

  /** A model that turns innovations into values. Each value is affine in its own. */
  private static final class Driven extends Futures {
    private final Continuation continuation;
    private final @Nullable FittedLaw law;
    private final int seen;
    private final double[] innovations;
    private final double[] variances;
    private final double[] drawn;

    Driven(Continuation continuation, @Nullable FittedLaw law, double[] later, int horizon) {
      super(horizon);
      this.continuation = continuation;
      this.law = law;
      seen = later.length;
      innovations = new double[seen + horizon + continuation.unknowns()];
      variances = new double[seen + horizon];
      drawn = new double[horizon];
      for (int t = 0; t < seen; t++) {
        double expected = continuation.path(innovations, variances)[t];
        innovations[t] =
            Double.isNaN(later[t]) ? 0 : (later[t] - expected) / Math.sqrt(variances[t]);
      }
    }

    private void follow() {
      System.arraycopy(drawn, 0, innovations, seen, drawn.length);
      System.arraycopy(continuation.path(innovations, variances), seen, values, 0, values.length);
      Arrays.setAll(means, t -> values[t] - Math.sqrt(variances[seen + t]) * drawn[t]);
    }

    @Override
    void draw(@Nullable UniformRandomProvider random) {
      if (random == null) {
        Arrays.fill(drawn, 0);
      } else {
        FittedLaw.draw(law, random, drawn);
      }
      follow();
    }

    @Override
    double logDensity(int step, double value) {
      double sd = Math.sqrt(variances[seen + step]);
      double z = (value - means[step]) / sd;
      return (law == null
              ? -z * z / 2 - LOG_ROOT_2_PI
              : Math.log(
                  (law.cdf().applyAsDouble(z + 0.01) - law.cdf().applyAsDouble(z - 0.01)) / 0.02))
          - Math.log(sd);
    }

    @Override
    boolean centred() {
      return continuation.linearMean() || values.length == 1;
    }

    @Override
    double @Nullable [][] responses() {
      if (law != null || !continuation.linearMean() || !continuation.knownVariance()) {
        return null;
      }
      double[][] all = new double[values.length][];
      for (int j = 0; j < all.length; j++) {
        Arrays.fill(drawn, 0);
        drawn[j] = 1;
        follow();
        all[j] = values.clone();
      }
      return all;
    }
  }

  /** A whole model, which draws its own values. */
  private static final class Drawn extends Futures {
    private final Map.Entry<Predictor, double[][]> start;
    private final Predictor.Predictive[] laws;

    Drawn(Map.Entry<Predictor, double[][]> start, int horizon) {
      super(horizon);
      this.start = start;
      laws = new Predictor.Predictive[horizon];
      laws[0] = start.getKey().next(start.getValue()[0]);
    }

    @Override
    void draw(@Nullable UniformRandomProvider random) {
      for (int t = 0; t < laws.length; t++) {
        laws[t] = t == 0 ? laws[0] : laws[t - 1].after(values[t - 1]).next(start.getValue()[t]);
        values[t] = random == null ? laws[t].mean() : laws[t].draw(random);
        means[t] = Double.isNaN(laws[t].mean()) ? values[t] : laws[t].mean();
      }
    }

    @Override
    double logDensity(int step, double value) {
      return laws[step].logDensity(value);
    }

    @Override
    boolean centred() {
      return values.length == 1 && !Double.isNaN(laws[0].mean());
    }
  }
}
