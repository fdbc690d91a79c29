package org.tslin.models;

import org.tslin.FittedModel;
import org.tslin.NullModel;
import org.tslin.TimeSeries;
import org.tslin.internal.fitting.Recipe;

/**
 * A built-in model that has options. Like all the others, it combines with further terms through
 * {@link #plus}.
 *
 * @since 1.1
 */
public abstract sealed class ModelTerm implements NullModel
    permits Ar, Arma, ArmaGarch, WhiteNoise {
  private final Recipe recipe;

  ModelTerm(Recipe recipe) {
    this.recipe = recipe;
  }

  @Override
  public String name() {
    return recipe.name();
  }

  @Override
  public int minimumLength() {
    return recipe.minimumLength();
  }

  @Override
  public NullModel plus(NullModel term) {
    return recipe.plus(term instanceof ModelTerm other ? other.recipe : term);
  }

  @Override
  public NullModel forSeries(TimeSeries series) {
    return recipe.forSeries(series);
  }

  @Override
  public FittedModel fit(double[] series) {
    return recipe.fit(series);
  }

  @Override
  public Refitter refitter(FittedModel original) {
    return recipe.refitter(original);
  }
}
