package org.tslin.models;

import org.tslin.InputException;
import org.tslin.internal.means.ConstantMean;
import org.tslin.internal.text.Names;

/** Independent values about a constant mean. Immutable. */
public final class WhiteNoise extends ModelTerm {
  private WhiteNoise(String name, int fitted) {
    super(Recipes.EMPTY.with(new ConstantMean(name, fitted)));
  }

  /** Returns {@code mean}, whose residuals are x minus its mean. */
  public static WhiteNoise mean() {
    return new WhiteNoise("mean", 0);
  }

  /**
   * Returns {@code given(df=d)}: the series already is the residuals of a model with d ARMA
   * parameters.
   */
  public static WhiteNoise given(int df) {
    if (df < 0) {
      throw new InputException("df of given must be 0 or more, not " + df);
    }
    return new WhiteNoise(Names.spec("given", Names.option("df", df, 0)), df);
  }
}
