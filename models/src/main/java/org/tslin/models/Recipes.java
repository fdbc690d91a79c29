package org.tslin.models;

import java.util.Map;
import org.tslin.internal.densities.StudentT;
import org.tslin.internal.fitting.LawPart;
import org.tslin.internal.fitting.LinearTerms;
import org.tslin.internal.fitting.MeanModel;
import org.tslin.internal.fitting.NormalLaw;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.fitting.VariancePart;
import org.tslin.internal.means.ArimaModel;
import org.tslin.internal.means.Conditioning;
import org.tslin.internal.means.ConstantMean;
import org.tslin.internal.variances.ConstantVariance;

/** The recipe with no term in it, to which every public model adds its own. */
enum Recipes implements Recipe.Defaults {
  DEFAULTS;

  static final Recipe EMPTY =
      new Recipe(null, LinearTerms.NONE, null, NormalLaw.INSTANCE, Map.of(), DEFAULTS);

  @Override
  public MeanModel mean(boolean chosen) {
    return chosen ? ArimaModel.chosen(Conditioning.ML) : new ConstantMean();
  }

  @Override
  public LawPart fatTailed() {
    return new StudentT();
  }

  @Override
  public VariancePart constantVariance() {
    return new ConstantVariance();
  }
}
