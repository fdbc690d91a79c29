package org.tslin.models;

import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.internal.numerics.Autoregression;
import org.tslin.internal.text.Names;

/**
 * An autoregression with an intercept, fitted by least squares on the rows p + 1..n, so that N = n
 * - p and sigma2 = RSS / N. With {@link #selected()} it is the AR sieve. Immutable.
 */
public final class Ar implements NullModel {
  /** How the coefficients are estimated. */
  public enum Method {
    /** Least squares, the default. */
    LEAST_SQUARES,
    /** The Yule-Walker equations, whose solution is always stationary. */
    YULE_WALKER
  }

  private static final int AUTOMATIC = -1;

  private final boolean selecting;
  private final int lowest;
  private final int highest;
  private final Criterion criterion;
  private final Method method;

  private Ar(boolean selecting, int lowest, int highest, Criterion criterion, Method method) {
    this.selecting = selecting;
    this.lowest = lowest;
    this.highest = highest;
    this.criterion = criterion;
    this.method = method;
    if (highest != AUTOMATIC && lowest > highest) {
      throw new InputException("min of ar is above max; lower it");
    }
  }

  /** Returns {@code ar(p)}. */
  public static Ar of(int order) {
    return new Ar(false, checked(order), order, Criterion.BIC, Method.LEAST_SQUARES);
  }

  /**
   * Returns {@code ar}: the order in 0..floor(8 (n / 100)^(1/4)) with the least BIC, all fitted on
   * the same rows (Ng and Perron 2005).
   */
  public static Ar selected() {
    return new Ar(true, 0, AUTOMATIC, Criterion.BIC, Method.LEAST_SQUARES);
  }

  /** Returns a copy that chooses its order by this criterion. */
  public Ar withCriterion(Criterion criterion) {
    return choosing(lowest, highest, criterion);
  }

  /** Returns a copy that chooses among the orders from this one. */
  public Ar withMinimum(int order) {
    return choosing(checked(order), highest, criterion);
  }

  /** Returns a copy that chooses among the orders up to this one. */
  public Ar withMaximum(int order) {
    return choosing(lowest, checked(order), criterion);
  }

  /** Returns a copy with this estimator. The order is still chosen by least squares. */
  public Ar withMethod(Method method) {
    return new Ar(selecting, lowest, highest, criterion, method);
  }

  private Ar choosing(int from, int to, Criterion by) {
    if (!selecting) {
      throw new InputException(
          "ar(" + lowest + ") has a fixed order; drop the order or the options that choose one");
    }
    return new Ar(true, from, to, by, method);
  }

  private static int checked(int order) {
    return Orders.arma(order, 0).p();
  }

  @Override
  public String name() {
    String estimator = Names.option("method", method, Method.LEAST_SQUARES);
    return selecting
        ? Names.spec(
            "ar",
            Names.option("criterion", criterion, Criterion.BIC),
            Names.option("min", lowest, 0),
            Names.option("max", highest, AUTOMATIC),
            estimator)
        : Names.spec("ar", String.valueOf(lowest), estimator);
  }

  @Override
  public int minimumLength() {
    return Math.max(
        highest == AUTOMATIC ? 20 : 0, Orders.arma(Math.max(lowest, highest), 0).minimumLength());
  }

  @Override
  public FittedModel fit(double[] series) {
    return fit(Workspace.checked(this, series));
  }

  @Override
  public Refitter refitter(FittedModel original) {
    Workspace work = new Workspace();
    return series -> fit(work.load(series));
  }

  private Fit fit(Workspace work) {
    int n = work.series.length;
    int top =
        highest == AUTOMATIC
            ? Math.max(lowest, (int) (8 * Math.sqrt(Math.sqrt(n / 100.0))))
            : highest;
    Autoregression regression = work.autoregression;
    regression.load(work.series.values, n, top);
    int p = selecting ? order(regression, top, n - top) : lowest;
    regression.factor(p);
    double[] ar =
        method == Method.YULE_WALKER ? regression.yuleWalker(p) : regression.coefficients();
    double[] theta = new double[p + 1];
    theta[0] = method == Method.YULE_WALKER ? 0 : regression.intercept(ar);
    System.arraycopy(ar, 0, theta, 1, p);
    double variance = work.filter(theta[0], ar);
    Orders orders = Orders.arma(p, 0);
    if (regression.collinear() || orders.gap(theta) == 0) {
      throw new InputException(
          "the lags of ar("
              + p
              + ") are collinear on this series, or sum to a unit root; lower the order or"
              + " difference the series");
    }
    return new Fit(
        work,
        new Estimate(orders, theta, variance, null, false),
        selecting ? new Ar(false, p, p, criterion, method) : null);
  }

  private int order(Autoregression regression, int top, int rows) {
    regression.factor(top);
    double penalty = criterion.penalty(rows);
    int best = lowest;
    double least = Double.POSITIVE_INFINITY;
    for (int p = lowest; p <= top; p++) {
      double score = Math.log(regression.rss(p)) + p * penalty;
      if (score < least) {
        least = score;
        best = p;
      }
    }
    return best;
  }
}
