package org.tslin.models;

import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.internal.defaults.Recipes;
import org.tslin.internal.means.ArmaModel;
import org.tslin.internal.means.Conditioning;
import org.tslin.internal.means.Penalty;

/**
 * x_t - mean = sum ar_i (x_{t-i} - mean) + e_t + sum ma_j e_{t-j}, kept stationary and invertible.
 * Immutable.
 */
public final class Arma extends ModelTerm {
  /** Which Gaussian likelihood is maximised. */
  public enum Method {
    /** Conditional on the first p values, with earlier errors zero; N = n - p. The default. */
    CSS,
    /** Exact; the residuals are the n standardised innovations. */
    ML
  }

  private final ArmaModel model;

  private Arma(ArmaModel model) {
    super(Recipes.EMPTY.with(model));
    this.model = model;
  }

  /** Returns {@code arma(p,q)}. */
  public static Arma of(int p, int q) {
    return new Arma(new ArmaModel(p, q, null, Conditioning.CSS));
  }

  /**
   * Returns {@code arma}: the p and q in 0..3 whose conditional fit on the same rows has the least
   * BIC. Fits that end on a bound are passed over.
   */
  public static Arma selected() {
    return new Arma(
        new ArmaModel(ArmaModel.HIGHEST, ArmaModel.HIGHEST, Penalty.BIC, Conditioning.CSS));
  }

  /** Returns a copy that chooses its orders by this criterion. */
  public Arma withCriterion(Criterion criterion) {
    return choosing(model.p(), Choices.of(criterion));
  }

  /** Returns a copy that chooses p and q up to this order. */
  public Arma withMaximum(int order) {
    return choosing(order, model.criterion());
  }

  /** Returns a copy with this likelihood. */
  public Arma withMethod(Method method) {
    return new Arma(new ArmaModel(model.p(), model.q(), model.criterion(), Choices.of(method)));
  }

  private Arma choosing(int highest, @Nullable Penalty by) {
    if (model.criterion() == null) {
      throw new InputException(
          name() + " has fixed orders; drop them or the options that choose them");
    }
    return new Arma(new ArmaModel(highest, highest, by, model.method()));
  }
}
