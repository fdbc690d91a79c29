package org.tslin.models;

import org.jspecify.annotations.Nullable;
import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.text.Names;

/**
 * x_t - mean = sum ar_i (x_{t-i} - mean) + e_t + sum ma_j e_{t-j}, kept stationary and invertible.
 * Immutable.
 */
public final class Arma implements NullModel {
  /** Which Gaussian likelihood is maximised. */
  public enum Method {
    /** Conditional on the first p values, with earlier errors zero; N = n - p. The default. */
    CSS,
    /** Exact; the residuals are the n standardised innovations. */
    ML
  }

  private static final int HIGHEST = 3;

  /** The orders, or the highest ones if there is a criterion. */
  private final Orders orders;

  private final @Nullable Criterion criterion;
  private final Method method;

  private Arma(Orders orders, @Nullable Criterion criterion, Method method) {
    this.orders = orders;
    this.criterion = criterion;
    this.method = method;
  }

  /** Returns {@code arma(p,q)}. */
  public static Arma of(int p, int q) {
    return new Arma(Orders.arma(p, q), null, Method.CSS);
  }

  /**
   * Returns {@code arma}: the p and q in 0..3 whose conditional fit on the same rows has the least
   * BIC. Fits that end on a bound are passed over.
   */
  public static Arma selected() {
    return new Arma(Orders.arma(HIGHEST, HIGHEST), Criterion.BIC, Method.CSS);
  }

  /** Returns a copy that chooses its orders by this criterion. */
  public Arma withCriterion(Criterion criterion) {
    return choosing(orders, criterion);
  }

  /** Returns a copy that chooses p and q up to this order. */
  public Arma withMaximum(int order) {
    return choosing(Orders.arma(order, order), criterion);
  }

  /** Returns a copy with this likelihood. */
  public Arma withMethod(Method method) {
    return new Arma(orders, criterion, method);
  }

  private Arma choosing(Orders highest, @Nullable Criterion by) {
    if (criterion == null) {
      throw new InputException(
          name() + " has fixed orders; drop them or the options that choose them");
    }
    return new Arma(highest, by, method);
  }

  @Override
  public String name() {
    String likelihood = Names.option("method", method, Method.CSS);
    return criterion == null
        ? Names.spec("arma", orders.p() + "," + orders.q(), likelihood)
        : Names.spec(
            "arma",
            Names.option("criterion", criterion, Criterion.BIC),
            Names.option("max", orders.p(), HIGHEST),
            likelihood);
  }

  @Override
  public int minimumLength() {
    return orders.minimumLength();
  }

  @Override
  public FittedModel fit(double[] series) {
    return fit(Workspace.checked(this, series), Minimiser.PRECISE);
  }

  @Override
  public Refitter refitter(FittedModel original) {
    if (criterion == null) {
      return new Qmle(orders, method == Method.ML).refitter(original);
    }
    Workspace work = new Workspace();
    return series -> fit(work.load(series), Minimiser.ROUGH);
  }

  private Fit fit(Workspace work, double tolerance) {
    Orders chosen = criterion == null ? orders : choose(work, criterion);
    return new Qmle(chosen, method == Method.ML)
        .fit(work, tolerance, criterion == null ? null : new Arma(chosen, null, method));
  }

  private Orders choose(Workspace work, Criterion by) {
    int rows = work.series.length - orders.p();
    work.spare = Kernels.atLeast(work.spare, work.series.length);
    Orders best = Orders.arma(0, 0);
    double least = Double.POSITIVE_INFINITY;
    for (int p = 0; p <= orders.p(); p++) {
      System.arraycopy(work.series.values, orders.p() - p, work.spare, 0, rows + p);
      for (int q = 0; q <= orders.q(); q++) {
        Orders candidate = Orders.arma(p, q);
        work.conditional.load(work.spare, rows + p, candidate);
        Objective objective = new Objective(work, false);
        Minimiser found =
            Minimiser.from(
                objective,
                work.starts.of(work.spare, rows + p, objective.box).get(0),
                100 * Minimiser.ROUGH);
        double score = 2 * found.value + (p + q) * by.penalty(rows);
        // An AR(1) on its bound stays in, so that a random walk is reported as one.
        if (score < least
            && found.converged
            && (q == 0 || new Bounds(objective.box, found.point).warnings.isEmpty())) {
          least = score;
          best = candidate;
        }
      }
    }
    return best;
  }
}
