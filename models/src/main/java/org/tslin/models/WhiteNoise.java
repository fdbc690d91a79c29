package org.tslin.models;

import org.tslin.internal.defaults.Recipes;
import org.tslin.internal.fitting.MeanModel;
import org.tslin.internal.means.ConstantMean;
import org.tslin.internal.means.GivenResiduals;

/** Independent values about a constant mean. Immutable. */
public final class WhiteNoise extends ModelTerm {
  private WhiteNoise(MeanModel mean) {
    super(Recipes.EMPTY.with(mean));
  }

  /** Returns {@code mean}, whose residuals are x minus its mean. */
  public static WhiteNoise mean() {
    return new WhiteNoise(new ConstantMean());
  }

  /**
   * Returns {@code given(df=d)}: the series already is the residuals of a model with d ARMA
   * parameters.
   */
  public static WhiteNoise given(int df) {
    return given(df, 0, 0);
  }

  /**
   * The same for the standardised residuals of a model that also had ARCH and GARCH terms.
   *
   * @since 1.1
   */
  public static WhiteNoise given(int df, int arch, int garch) {
    return new WhiteNoise(new GivenResiduals(df, arch, garch));
  }
}
