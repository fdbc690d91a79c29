package org.tslin.internal.defaults;

import java.util.Map;
import java.util.Optional;
import org.tslin.internal.densities.SkewT;
import org.tslin.internal.densities.StudentT;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.fitting.LawPart;
import org.tslin.internal.fitting.LinearTerms;
import org.tslin.internal.fitting.MeanModel;
import org.tslin.internal.fitting.NormalLaw;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.fitting.VariancePart;
import org.tslin.internal.means.ArModel;
import org.tslin.internal.means.ArimaModel;
import org.tslin.internal.means.ArmaModel;
import org.tslin.internal.means.Conditioning;
import org.tslin.internal.means.ConstantMean;
import org.tslin.internal.regimes.RegimeModel;
import org.tslin.internal.variances.ConstantVariance;

/** The recipe with no term in it, to which every public model adds its own. */
public enum Recipes implements Recipe.Defaults {
  DEFAULTS,
  STATED_NORMAL;

  public static final Recipe EMPTY =
      new Recipe(null, LinearTerms.NONE, null, NormalLaw.INSTANCE, Map.of(), DEFAULTS);

  public static final Recipe NORMAL =
      new Recipe(null, LinearTerms.NONE, null, NormalLaw.INSTANCE, Map.of(), STATED_NORMAL);

  @Override
  public MeanModel mean(boolean chosen) {
    return chosen ? ArimaModel.chosen(Conditioning.ML) : new ConstantMean();
  }

  @Override
  public boolean statesNormal() {
    return this == STATED_NORMAL;
  }

  @Override
  public LawPart skewed() {
    return new SkewT();
  }

  @Override
  public LawPart fatTailed() {
    return new StudentT();
  }

  @Override
  public VariancePart constantVariance() {
    return new ConstantVariance();
  }

  @Override
  public Optional<MeanModel> nonlinear(Fit fit, int lag) {
    MeanModel mean = fit.fixed().mean();
    if (mean instanceof RegimeModel regimes) {
      return regimes.smoothed();
    }
    boolean undifferenced =
        mean == null
            || mean instanceof ConstantMean
            || mean instanceof ArModel
            || mean instanceof ArmaModel
            || (mean instanceof ArimaModel arima && arima.d().low() == 0);
    return undifferenced ? RegimeModel.after(fit, lag) : Optional.empty();
  }
}
