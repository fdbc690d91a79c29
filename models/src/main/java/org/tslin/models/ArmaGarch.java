package org.tslin.models;

import org.tslin.internal.defaults.Recipes;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.means.ArmaModel;
import org.tslin.internal.means.Conditioning;
import org.tslin.internal.variances.Garch;

/**
 * An {@link Arma} mean with h_t = omega + sum alpha_i e_{t-i}^2 + sum beta_j h_{t-j} (Bollerslev
 * 1986), fitted jointly by Gaussian quasi-maximum likelihood under omega &gt; 0, alpha, beta &gt;=
 * 0 and a sum below 1. Before the sample, e^2 and h equal the mean of e^2. Immutable.
 */
public final class ArmaGarch extends ModelTerm {
  private ArmaGarch(Recipe recipe) {
    super(recipe);
  }

  /** Returns {@code arma(p,q)+garch(a,b)}, where a counts the ARCH terms. */
  public static ArmaGarch of(int p, int q, int a, int b) {
    Recipe variance = Recipes.EMPTY.with(new Garch(a, b));
    return new ArmaGarch(
        p == 0 && q == 0 ? variance : variance.with(new ArmaModel(p, q, null, Conditioning.CSS)));
  }

  /** Returns {@code garch(a,b)}, with a constant mean. */
  public static ArmaGarch garch(int a, int b) {
    return of(0, 0, a, b);
  }
}
