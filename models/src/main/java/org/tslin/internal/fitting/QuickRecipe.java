package org.tslin.internal.fitting;

import org.tslin.FittedModel;
import org.tslin.NullModel;
import org.tslin.TimeSeries;
import org.tslin.internal.sample.ShortFits;

/** A recipe whose fit does not search the models nested in it. */
record QuickRecipe(Recipe recipe) implements NullModel, ShortFits {
  @Override
  public String name() {
    return recipe.name();
  }

  @Override
  public int minimumLength() {
    return recipe.minimumLength();
  }

  @Override
  public int fewestRows() {
    return recipe.fewestRows();
  }

  @Override
  public NullModel forSeries(TimeSeries series) {
    return new QuickRecipe(recipe.forSeries(series));
  }

  @Override
  public FittedModel fit(double[] series) {
    return recipe.fit(series, true);
  }

  @Override
  public Refitter refitter(FittedModel original) {
    return recipe.refitter(original);
  }
}
