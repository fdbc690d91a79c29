package org.tslin.internal.fitting;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LagFilters;
import org.tslin.internal.optimiser.Box;
import org.tslin.internal.optimiser.Objective;

/**
 * Minus the mean log-likelihood of a series, without its constant, as a function on a box. The mean
 * is the first part of its layout. Belongs to one thread.
 */
public abstract class Likelihood implements Objective {
  final Workspace work;
  final MeanPart mean;
  final MeanFilter filter;
  final ParameterLayout layout;
  final ErrorPath path;
  double[] point = {Double.NaN};
  private double value;

  /** What {@code fix} holds, if anything. */
  @Nullable Restriction restriction;

  Likelihood(Workspace work, MeanPart mean, MeanFilter filter, List<ModelPart> parts) {
    this.work = work;
    this.mean = mean;
    this.filter = filter;
    layout = new ParameterLayout(parts);
    path = work.path;
  }

  /** Returns the likelihood of this mean with a constant variance, exact if its filter is. */
  public static Likelihood linear(Workspace work, MeanPart mean, MeanFilter filter) {
    ExactFilter exact = filter.exact();
    return exact == null
        ? new SumOfSquares(work, mean, filter)
        : new ExactLikelihood(work, mean, filter, exact);
  }

  /** Filters the series at theta, and returns the loss. */
  public abstract double loss(double[] theta);

  /** Returns the gradient by theta at the last loss. */
  abstract double[] slope();

  /** Returns the information about theta. */
  abstract double[][] naturalInformation();

  /** Writes the standardised residuals at the last loss, and returns the errors' mean square. */
  abstract double residuals(double[] z);

  /** Returns starting points, the most promising first. */
  public List<double[]> starts() {
    return filter.starts();
  }

  /** Returns another series' theta in the units of this one. */
  double[] carried(double[] theta, Likelihood from) {
    return filter.carried(theta, from.filter);
  }

  @Override
  public Box box() {
    return layout.box;
  }

  @Override
  public int rows() {
    return filter.rows();
  }

  @Override
  public final double value(double[] at) {
    if (!Arrays.equals(at, point)) {
      point = at;
      value = restriction == null || restriction.project(at) ? valueAt(at) : Double.NaN;
    }
    return Double.isFinite(value) ? value : Double.POSITIVE_INFINITY;
  }

  double valueAt(double[] at) {
    return loss(layout.theta(at));
  }

  @Override
  public final double[] gradient() {
    double[] free = gradientAt();
    return restriction == null ? free : Kernels.times(restriction.tangents(point), free);
  }

  double[] gradientAt() {
    return Kernels.times(layout.jacobian(point), slope());
  }

  @Override
  public final double[][] information() {
    double[][] free = informationAt();
    return restriction == null ? free : around(restriction.tangents(point), free);
  }

  double[][] informationAt() {
    return around(layout.jacobian(point), naturalInformation());
  }

  /**
   * Most rows of a wide regression's Jacobian are those of the identity, whose products need no
   * sum.
   */
  private static double[][] around(double[][] jacobian, double[][] inner) {
    int size = jacobian.length;
    boolean[] unit = new boolean[size];
    for (int k = 0; k < size; k++) {
      unit[k] = jacobian[k][k] == 1 && LagFilters.usedLags(jacobian[k]).length == 1;
    }
    double[][] product = Kernels.square(size);
    double[] column = new double[size];
    for (int k = 0; k < size; k++) {
      for (int i = 0; i < size; i++) {
        column[i] = unit[k] ? inner[i][k] : Kernels.dot(inner[i], jacobian[k], size);
      }
      for (int i = 0; i < size; i++) {
        product[k][i] = unit[i] ? column[i] : Kernels.dot(jacobian[i], column, size);
      }
    }
    return product;
  }

  /** Holds the named parameters at these values, in the data's units. */
  void hold(Map<String, Double> values) {
    Map<String, Double> own = new LinkedHashMap<>(values);
    if (!own.isEmpty()) {
      mean.heldElsewhere().forEach(own::remove);
    }
    restriction = own.isEmpty() ? null : new Restriction(this, own);
  }

  /** Returns a part's parameters in the data's units. */
  Reported reported(int part, double[] theta) {
    double[] own = layout.of(part, theta);
    if (part == 0) {
      return filter.reported(own);
    }
    return layout.parts.get(part) instanceof VariancePart variance
        ? variance.inUnits(own, filter.unit())
        : new Reported(own);
  }

  /** Returns the rows without a residual, at the point last valued. */
  int[] skipped() {
    return new int[0];
  }

  /** Filters the errors, and returns their mean square. */
  double errors(double[] theta, int lags) {
    path.resize(filter.rows(), Math.max(lags, mean.errorLags()));
    filter.errors(theta, path);
    path.meanSquare = Kernels.dot(path.e, path.pad, path.e, path.pad, path.rows) / path.rows;
    return path.meanSquare;
  }

  @Override
  public int kinked() {
    for (ModelPart part : layout.parts) {
      if (!part.smooth()) {
        return layout.start(1);
      }
    }
    return 0;
  }
}
