package org.tslin.models;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.FittedModel;
import org.tslin.NullModel;
import org.tslin.Structure;
import org.tslin.TimeSeries;
import org.tslin.internal.whole.RegressedWhole;

/**
 * A model that is given by the distribution of each value after the ones before it, as models of
 * counts or of a hidden state are. It is tested on its quantile residuals, and its replicates and
 * forecasts are drawn from it.
 *
 * @since 1.3
 */
public abstract class WholeModel implements NullModel {
  /** For subclasses. */
  protected WholeModel() {}

  /**
   * Estimates the model, and returns it before the first row.
   *
   * @param regressors for each row, their values; rows of no values if there are none
   * @throws org.tslin.InputException if the series cannot be fitted
   */
  public abstract Predictor estimate(double[] series, double[][] regressors);

  /**
   * The same, for a model that needs more. By default it calls the other.
   *
   * @param names those of the regressors
   * @param original the estimate on the data, from which a replicate's may start; null for the data
   */
  public Predictor estimate(
      double[] series, double[][] regressors, List<String> names, @Nullable Predictor original) {
    return estimate(series, regressors);
  }

  /**
   * Returns how many first rows it takes as given. They have no residual, and every replicate
   * starts with them. By default 0.
   */
  public int givenRows() {
    return 0;
  }

  /** Returns whether its values are whole numbers; false by default. */
  public boolean counts() {
    return false;
  }

  /** Returns whether it takes regressors, events and seasons; false by default. */
  public boolean takesRegressors() {
    return false;
  }

  /**
   * Returns what kind of model it is; by default, one with a nonlinear mean and a changing
   * variance.
   */
  public Structure structure() {
    return Structure.linear().withNonlinearMean().withChangingVariance();
  }

  @Override
  public final FittedModel fit(double[] series) {
    return RegressedWhole.of(this).fit(series);
  }

  @Override
  public final NullModel plus(NullModel term) {
    return RegressedWhole.of(this).plus(term);
  }

  @Override
  public final NullModel forSeries(TimeSeries series) {
    return RegressedWhole.of(this).forSeries(series);
  }
}
