package org.tslin.models;

import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.internal.defaults.Recipes;
import org.tslin.internal.fitting.Orders;
import org.tslin.internal.means.ArModel;
import org.tslin.internal.means.Penalty;

/**
 * An autoregression with an intercept, fitted by least squares on the rows p + 1..n, so that N = n
 * - p and sigma2 = RSS / N. With {@link #selected()} it is the AR sieve. Immutable.
 */
public final class Ar extends ModelTerm {
  /** How the coefficients are estimated. */
  public enum Method {
    /** Least squares, the default. */
    LEAST_SQUARES,
    /** The Yule-Walker equations, whose solution is always stationary. */
    YULE_WALKER
  }

  private final ArModel model;

  private Ar(ArModel model) {
    super(Recipes.EMPTY.with(model));
    this.model = model;
  }

  /** Returns {@code ar(p)}. */
  public static Ar of(int order) {
    return new Ar(ArModel.of(order));
  }

  /**
   * Returns {@code ar}: the order in 0..floor(8 (n / 100)^(1/4)) with the least BIC, all fitted on
   * the same rows (Ng and Perron 2005).
   */
  public static Ar selected() {
    return new Ar(ArModel.sieve());
  }

  /** Returns a copy that chooses its order by this criterion. */
  public Ar withCriterion(Criterion criterion) {
    return choosing(model.lowest(), model.highest(), Choices.of(criterion));
  }

  /** Returns a copy that chooses among the orders from this one. */
  public Ar withMinimum(int order) {
    return choosing(Orders.checked(order), model.highest(), model.criterion());
  }

  /** Returns a copy that chooses among the orders up to this one. */
  public Ar withMaximum(int order) {
    return choosing(model.lowest(), Orders.checked(order), model.criterion());
  }

  /** Returns a copy with this estimator. The order is still chosen by least squares. */
  public Ar withMethod(Method method) {
    return new Ar(
        new ArModel(model.lowest(), model.highest(), model.criterion(), Choices.of(method)));
  }

  private Ar choosing(int from, int to, @Nullable Penalty by) {
    if (model.criterion() == null) {
      throw new InputException(
          "ar("
              + model.lowest()
              + ") has a fixed order; drop the order or the options that choose one");
    }
    return new Ar(new ArModel(from, to, by, model.method()));
  }
}
