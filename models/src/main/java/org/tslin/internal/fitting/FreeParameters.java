package org.tslin.internal.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.Derivatives;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LinearForm;
import org.tslin.internal.optimiser.Minimiser;
import org.tslin.internal.sample.DerivativeColumns;
import org.tslin.internal.sample.ExactCurvature;
import org.tslin.internal.sample.LawScores;
import org.tslin.internal.sample.Reporting;

/** The parameters that are not on a bound, and a fit's derivatives by them. */
final class FreeParameters {
  private static final double STEP = 1e-5;
  private static final double WIDEST = 0.01;

  private final Estimate estimate;
  private final Likelihood likelihood;

  /** A constant variance counts as a last parameter, sigma2. */
  private final boolean constant;

  /** The position of each in theta, and the change in all of theta that goes with a step in it. */
  private final List<Integer> positions = new ArrayList<>();

  private final List<double[]> directions = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final List<Double> units = new ArrayList<>();
  private final List<double[]> steps = new ArrayList<>();

  FreeParameters(Estimate estimate) {
    this.estimate = estimate;
    likelihood = estimate.likelihood;
    constant = likelihood instanceof SumOfSquares;
    ParameterLayout layout = likelihood.layout;
    for (int part = 0; part < layout.parts.size(); part++) {
      Reported reported = estimate.reported(part);
      Bounds bounds = estimate.bounds(part);
      List<String> own = layout.parts.get(part).names();
      for (int k = 0; k < own.size(); k++) {
        if (!bounds.fixed[k]) {
          positions.add(layout.start(part) + k);
          double[] direction = layout.put(part, bounds.direction(k), new double[layout.size()]);
          directions.add(
              likelihood.restriction == null
                  ? direction
                  : likelihood.restriction.along(estimate.theta, direction));
          names.add(own.get(k));
          units.add(reported.units[k]);
          steps.add(layout.put(part, reported.steps[k], new double[layout.size()]));
        }
      }
    }
  }

  /**
   * Returns null if no parameter is free. The lock guards the workspace, which a Hessian borrows
   * when it is asked for.
   */
  @Nullable Derivatives derivatives(Object lock) {
    if (names.isEmpty() && !constant) {
      return null;
    }
    Workspace work = likelihood.work;
    Sensitivities columns = work.sensitivities;
    int rows = likelihood.rows();
    ExactFilter exact = likelihood.filter.exact();
    LawScores law;
    if (likelihood instanceof JointLikelihood joint) {
      law = joint.differentiate(work.z);
    } else {
      MeanFilter filter = exact == null ? likelihood.filter : exact.conditional(estimate.theta);
      new SumOfSquares(work, likelihood.mean, filter).loss(estimate.theta);
      columns.ofMean(filter, estimate.theta, work.path, estimate.variance);
      law = LawScores.normal(work.z, rows);
    }
    int count = names.size() + (constant ? 1 : 0);
    double[][] a = new double[count][];
    double[][] b = new double[count][];
    int[] shapes = new int[count];
    for (int k = 0; k < names.size(); k++) {
      a[k] = combined(columns.a, columns.meanSize, directions.get(k), rows);
      b[k] = combined(columns.b, columns.size, directions.get(k), rows);
      shapes[k] =
          constant || positions.get(k) < columns.size ? 0 : 2 + positions.get(k) - columns.size;
    }
    if (constant) {
      a[count - 1] = DerivativeColumns.ZERO;
      b[count - 1] = new double[rows];
      Arrays.fill(b[count - 1], 1 / estimate.variance);
    }
    for (int k = 0; k < count && estimate.skipped.length > 0; k++) {
      a[k] = withoutSkipped(a[k]);
      b[k] = withoutSkipped(b[k]);
    }
    Reporting reporting = reporting(count);
    if (exact == null) {
      return new DerivativeColumns(
          reporting, rows, a, b, shapes, law, () -> hessian(count, lock), null);
    }
    ExactCurvature curvature = curvature(lock);
    DerivativeColumns conditional =
        new DerivativeColumns(reporting, rows, a, b, shapes, law, null, curvature);
    LinearForm form = likelihood.filter.linearForm(estimate.theta);
    int[] regression = IntStream.range(0, names.size()).filter(k -> !isLag(k)).toArray();
    return form == null || regression.length == 0 || regression.length == names.size()
        ? conditional
        : conditional.withErrorsFrom(
            () -> {
              synchronized (lock) {
                return conditional.withMeans(
                    exactColumns(exact, a, regression), regression, form.ar.length);
              }
            });
  }

  private boolean isLag(int k) {
    return likelihood.mean.lagsAmong(Set.of(names.get(k))) > 0;
  }

  /**
   * Conditional derivatives take the disturbances before the sample to be zero, so the first value
   * of a persistent series seems to tell its mean. The exact innovations are linear in the
   * regression, and one step gives their derivatives.
   */
  private double[][] exactColumns(ExactFilter exact, double[][] conditional, int[] regression) {
    double[] point = Objects.requireNonNull(estimate.solution).point;
    int rows = likelihood.rows();
    double[][] a = Arrays.stream(conditional).map(double[]::clone).toArray(double[][]::new);
    for (int j : regression) {
      double[] moved = point.clone();
      Kernels.add(moved, -1, directions.get(j), moved.length);
      exact.value(moved);
      a[j] = Arrays.copyOf(exact.innovations(), rows);
    }
    exact.value(point);
    double[] innovations = exact.innovations();
    for (int j : regression) {
      Kernels.add(a[j], -1, innovations, rows);
      Kernels.scale(a[j], 1 / Math.sqrt(estimate.variance), rows);
      // A step in a lag moves the intercept, so that the mean stays; those columns must still
      // cancel.
      for (int k = 0; k < names.size(); k++) {
        double share = isLag(k) ? steps.get(k)[positions.get(j)] : 0;
        if (share != 0) {
          Kernels.add(a[k], -share, a[j], rows);
          Kernels.add(a[k], share, conditional[j], rows);
        }
      }
    }
    return a;
  }

  /** Without an MA part the conditional information is close to the exact one. */
  private @Nullable ExactCurvature curvature(Object lock) {
    LinearForm form = likelihood.filter.linearForm(estimate.theta);
    Minimiser solution = estimate.solution;
    int[] block = IntStream.range(0, names.size()).filter(this::isLag).toArray();
    if (solution == null || form == null || !form.hasMovingAverage() || block.length == 0) {
      return null;
    }
    return new ExactCurvature(
        block,
        () -> {
          synchronized (lock) {
            return ExactHessian.moves(
                    likelihood,
                    solution.point,
                    Arrays.stream(block).mapToObj(directions::get).toList())
                .map(moves -> ExactHessian.along(likelihood, solution.point, moves));
          }
        });
  }

  private Reporting reporting(int count) {
    double[][] free = new double[count][count];
    double[] sizes = new double[count];
    List<String> all = new ArrayList<>(names);
    for (int k = 0; k < names.size(); k++) {
      sizes[k] = units.get(k);
      for (int j = 0; j < names.size(); j++) {
        free[k][j] = steps.get(k)[positions.get(j)];
      }
    }
    if (constant) {
      all.add("sigma2");
      free[count - 1][count - 1] = 1;
      sizes[count - 1] = likelihood.filter.unit() * likelihood.filter.unit();
    }
    return new Reporting(all, sizes, free);
  }

  /** Central differences of the analytic gradient. At the optimum sigma2 is apart from the rest. */
  private double[][] hessian(int count, Object lock) {
    double[][] hessian = new double[count][count];
    // The loss is a log of squared errors, and is quadratic only for steps far below them.
    double widest = constant ? WIDEST * Math.sqrt(estimate.variance) : Double.POSITIVE_INFINITY;
    synchronized (lock) {
      for (int k = 0; k < names.size(); k++) {
        // Where the errors have kinks, a step in the mean must cross many of them.
        boolean wide = positions.get(k) < likelihood.kinked();
        double step =
            wide
                ? 1 / Math.sqrt(likelihood.rows())
                : Math.min(
                    STEP * Math.max(0.01, Math.abs(estimate.theta[positions.get(k)])), widest);
        for (int sign = -1; sign <= 1; sign += 2) {
          double[] moved = estimate.theta.clone();
          Kernels.add(moved, sign * step, directions.get(k), moved.length);
          likelihood.loss(moved);
          double[] slope = likelihood.slope();
          for (int j = 0; j < names.size(); j++) {
            double half = sign * Kernels.dot(slope, directions.get(j), slope.length) / (4 * step);
            hessian[k][j] += half;
            hessian[j][k] += half;
          }
        }
      }
      likelihood.loss(estimate.theta);
    }
    if (constant) {
      hessian[count - 1][count - 1] = 1 / (2 * estimate.variance * estimate.variance);
    }
    return hessian;
  }

  /** Returns the sum of weights_k columns_k, and copies nothing where that is one of them. */
  private static double[] combined(double[][] columns, int count, double[] weights, int rows) {
    int[] used = IntStream.range(0, count).filter(k -> weights[k] != 0).toArray();
    if (used.length == 0 || (used.length == 1 && weights[used[0]] == 1)) {
      return used.length == 0 ? DerivativeColumns.ZERO : columns[used[0]];
    }
    double[] sum = new double[rows];
    for (int k : used) {
      Kernels.add(sum, weights[k], columns[k], rows);
    }
    return sum;
  }

  /** A row that was skipped holds no information. */
  private double[] withoutSkipped(double[] column) {
    double[] kept = column.clone();
    Arrays.stream(estimate.skipped).filter(t -> t < kept.length).forEach(t -> kept[t] = 0);
    return kept;
  }
}
