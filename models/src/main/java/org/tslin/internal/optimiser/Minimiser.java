package org.tslin.internal.optimiser;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Parallel;

/**
 * Minimises within a box by scoring steps whose matrix BFGS corrects on the way. A tolerance bounds
 * the squared distance from the optimum, in standard errors.
 */
public final class Minimiser {
  /** For a fit that is reported. */
  public static final double PRECISE = 1e-13;

  /** For a replicate, or one start of many. */
  public static final double ROUGH = 1e-5;

  private static final int MOST_STEPS = 400;

  /** For each coordinate of a simplex. */
  private static final int MOST_VALUES = 5_000;

  /** Where rounding stops all progress, this is close enough to count as converged. */
  private static final double STALLED = 1e-4;

  /** A step that gains less than this share of its promise has run into a kink. */
  private static final double BLOCKED = 0.01;

  /** A gain in log-likelihood that is not worth a further round. */
  private static final double NEGLIGIBLE = 1e-3;

  private static final double ROUNDING = 1e-14;

  public final double[] point;
  public final double value;
  public final boolean converged;

  private Minimiser(double[] point, double value, boolean converged) {
    this.point = point;
    this.value = value;
    this.converged = converged;
  }

  /**
   * Descends from one start. Where a kink stops it, it goes on in the other coordinates by turns.
   */
  public static Minimiser from(Objective objective, double[] start, double tolerance) {
    Minimiser found = within(objective.box(), objective.kinked() > 0, objective, start, tolerance);
    for (int round = 0; round < 20 && objective.kinked() > 0 && !found.converged; round++) {
      Minimiser held =
          within(
              objective.box().holding(found.point, objective.kinked()),
              false,
              objective,
              found.point,
              tolerance);
      if (!((found.value - held.value) * objective.rows() > NEGLIGIBLE)) {
        return held;
      }
      found = within(objective.box(), true, objective, held.point, tolerance);
    }
    return found;
  }

  private static Minimiser within(
      Box box, boolean kinked, Objective objective, double[] start, double tolerance) {
    double[] point = start;
    double value = objective.value(point);
    if (Double.isInfinite(value)) {
      return new Minimiser(point, value, false);
    }
    double[] gradient = objective.gradient();
    double[][] hessian = objective.information();
    int age = 0;
    for (int steps = 0; steps < MOST_STEPS; steps++) {
      Parallel.checkInterrupt();
      double[] step = BoxStep.of(hessian, gradient, point, box);
      double descent = -Kernels.dot(gradient, step, step.length);
      if (descent * objective.rows() <= tolerance) {
        return new Minimiser(point, value, true);
      }
      double[] next = search(objective, point, value, step, descent);
      if (next == null && age == 0) {
        return new Minimiser(point, value, descent * objective.rows() < STALLED);
      }
      if (kinked
          && next != null
          && descent > 100 * ROUNDING
          && value - objective.value(next) < BLOCKED * descent) {
        return new Minimiser(next, objective.value(next), false);
      }
      if (next != null) {
        value = objective.value(next);
        double[] nextGradient = objective.gradient();
        update(hessian, difference(next, point), difference(nextGradient, gradient));
        point = next;
        gradient = nextGradient;
      }
      // Old corrections mislead once the point has moved far.
      if (next == null || ++age > 6 + 3 * point.length) {
        objective.value(point);
        hessian = objective.information();
        age = 0;
      }
    }
    return new Minimiser(point, value, false);
  }

  /**
   * Descends from every start and polishes the best; Nelder and Mead's simplex is the last resort.
   */
  public static Minimiser best(Objective objective, List<double[]> starts, double tolerance) {
    Minimiser best = from(objective, starts.get(0), ROUGH);
    for (double[] start : starts.subList(1, starts.size())) {
      Minimiser rival = from(objective, start, ROUGH);
      best = rival.beats(best, objective) ? rival : best;
    }
    Minimiser polished = from(objective, best.point, tolerance);
    if (polished.converged) {
      return polished;
    }
    Minimiser checked = from(objective, polished.point, ROUGH);
    return checked.converged ? checked : from(objective, simplex(objective, checked.point), ROUGH);
  }

  /** Whether it is lower by more than a rough descent leaves open. */
  public boolean beats(Minimiser other, Objective objective) {
    return (other.value - value) * objective.rows() > 10 * ROUGH;
  }

  private static double[] simplex(Objective objective, double[] point) {
    double[] steps = new double[point.length];
    Arrays.setAll(steps, k -> point[k] + 0.05 > objective.box().upper[k] ? -0.05 : 0.05);
    // The library never tells a checker the iteration, and rounding can keep the values apart for
    // ever.
    AtomicInteger left = new AtomicInteger(MOST_VALUES * point.length);
    SimpleValueChecker flat = new SimpleValueChecker(0, 1e-12);
    double[] found =
        new SimplexOptimizer(
                (iteration, last, next) -> left.get() <= 0 || flat.converged(iteration, last, next))
            .optimize(
                MaxEval.unlimited(),
                new ObjectiveFunction(
                    at -> {
                      left.decrementAndGet();
                      Parallel.checkInterrupt();
                      return objective.value(objective.box().clamp(at.clone()));
                    }),
                GoalType.MINIMIZE,
                new InitialGuess(point),
                new NelderMeadSimplex(steps))
            .getPoint();
    return objective.box().clamp(found);
  }

  /** Backtracks until Armijo's condition holds; null if no step does. */
  private static double @Nullable [] search(
      Objective objective, double[] point, double value, double[] step, double descent) {
    double length = 1;
    do {
      double[] next = point.clone();
      Kernels.add(next, length, step, step.length);
      double rise = objective.value(objective.box().clamp(next)) - value;
      if (rise <= ROUNDING - 1e-4 * length * descent) {
        return Arrays.equals(next, point) ? null : next;
      }
      length *= Math.max(0.1, Math.min(0.5, length * descent / (2 * (rise + length * descent))));
    } while (length * descent > ROUNDING && length > 1e-30);
    return null;
  }

  /** The BFGS update, with Powell's damping to keep the matrix positive definite. */
  private static void update(double[][] hessian, double[] moved, double[] turned) {
    int size = moved.length;
    double[] expected = Kernels.times(hessian, moved);
    double modelled = Kernels.dot(moved, expected, size);
    double curvature = Kernels.dot(moved, turned, size);
    if (!(modelled > 0)) {
      return;
    }
    if (curvature < 0.2 * modelled) {
      double share = 0.8 * modelled / (modelled - curvature);
      Kernels.scale(turned, share, size);
      Kernels.add(turned, 1 - share, expected, size);
      curvature = 0.2 * modelled;
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        hessian[i][j] += turned[i] * turned[j] / curvature - expected[i] * expected[j] / modelled;
      }
    }
  }

  private static double[] difference(double[] a, double[] b) {
    double[] difference = a.clone();
    Kernels.add(difference, -1, b, b.length);
    return difference;
  }
}
