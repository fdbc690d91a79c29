package org.tslin.models;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Standardised;

/** Fits an ARMA or ARMA-GARCH of fixed orders by Gaussian quasi-maximum likelihood. */
record Qmle(Orders orders, boolean exact) implements Serializable {
  /** Tries every start. */
  Fit fit(Workspace work, double tolerance, @Nullable NullModel selected) {
    Objective objective = objective(work);
    return finish(work, objective, fromEveryStart(work, objective, tolerance), selected);
  }

  /** Starts each replicate from the original fit, and tries the other starts only if that fails. */
  NullModel.Refitter refitter(FittedModel original) {
    Workspace work = new Workspace();
    if (!(original instanceof Fit first)
        || first.estimate.solution == null
        || !first.estimate.orders.equals(orders)) {
      return series -> fit(work.load(series), Minimiser.ROUGH, null);
    }
    double[] origin = first.estimate.solution.point;
    return series -> {
      Objective objective = objective(work.load(series));
      Minimiser solution =
          Minimiser.from(
              objective,
              objective.box.clamp(rescaled(origin, first, work.series)),
              Minimiser.ROUGH);
      return finish(
          work,
          objective,
          solution.converged ? solution : fromEveryStart(work, objective, Minimiser.ROUGH),
          null);
    };
  }

  /** The original estimate, in the units of another standardised series. */
  private double[] rescaled(double[] origin, Fit first, Standardised series) {
    Standardised old = first.work.series;
    double ratio = old.unit / series.unit;
    double[] start = origin.clone();
    start[0] =
        origin[0] * ratio
            + orders.gap(first.estimate.theta) * (old.level - series.level) / series.unit;
    if (orders.garch()) {
      start[orders.meanSize()] *= ratio * ratio;
    }
    return start;
  }

  private Objective objective(Workspace work) {
    work.conditional.load(work.series.values, work.series.length, orders);
    return new Objective(work, exact);
  }

  private static Minimiser fromEveryStart(Workspace work, Objective objective, double tolerance) {
    return Minimiser.best(
        objective,
        work.starts.of(work.series.values, work.series.length, objective.box),
        tolerance);
  }

  private Fit finish(
      Workspace work, Objective objective, Minimiser solution, @Nullable NullModel selected) {
    if (Double.isInfinite(objective.value(solution.point))) {
      throw new InputException("the likelihood is not finite on this series; try a smaller model");
    }
    int rows = objective.rows();
    double variance =
        Workspace.requireNoise(exact ? work.exact.meanSquare : work.conditional.meanSquare);
    System.arraycopy(
        exact ? work.exact.innovations : work.conditional.e,
        exact ? 0 : work.conditional.pad,
        work.z,
        0,
        rows);
    if (orders.garch()) {
      work.spare = Kernels.atLeast(work.spare, rows);
      work.conditional.inverseVolatility(work.spare);
      Kernels.multiply(work.z, work.spare, work.z, rows);
    } else {
      Kernels.scale(work.z, 1 / Math.sqrt(variance), rows);
    }
    return new Fit(
        work,
        new Estimate(orders, objective.box.theta(solution.point), variance, solution, exact),
        selected);
  }
}
