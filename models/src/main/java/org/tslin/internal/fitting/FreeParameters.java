package org.tslin.internal.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tslin.Derivatives;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.DerivativeColumns;

/** The reported parameters that are not on a bound, and a fit's derivatives by them. */
final class FreeParameters {
  private final Estimate estimate;
  private final List<String> names = new ArrayList<>();
  private final List<Double> units = new ArrayList<>();

  /** For each, the change in all of theta. */
  private final List<double[]> steps = new ArrayList<>();

  FreeParameters(Estimate estimate) {
    this.estimate = estimate;
    ParameterLayout layout = estimate.likelihood.layout;
    for (int part = 0; part < layout.parts.size(); part++) {
      Reported reported = estimate.reported(part);
      Bounds bounds = estimate.bounds(part);
      List<String> own = layout.parts.get(part).names();
      for (int k = 0; k < own.size(); k++) {
        if (!bounds.fixed[k]) {
          bounds.follow(reported.steps[k]);
          names.add(own.get(k));
          units.add(reported.units[k]);
          steps.add(layout.put(part, reported.steps[k], new double[layout.size()]));
        }
      }
    }
  }

  /** A constant variance counts as a last parameter, sigma2. */
  Derivatives derivatives() {
    Likelihood likelihood = estimate.likelihood;
    Workspace work = likelihood.work;
    Sensitivities columns = work.sensitivities;
    int rows = likelihood.rows();
    boolean constant = likelihood instanceof SumOfSquares;
    if (constant) {
      ExactFilter exact = likelihood.filter.exact();
      MeanFilter filter = exact == null ? likelihood.filter : exact.conditional(estimate.theta);
      new SumOfSquares(work, likelihood.mean, filter).loss(estimate.theta);
      columns.ofMean(filter, estimate.theta, work.path, estimate.variance);
    } else {
      likelihood.naturalInformation();
    }
    int count = names.size() + (constant ? 1 : 0);
    double[][] a = new double[count][];
    double[][] b = new double[count][];
    double[] scales = new double[count];
    for (int k = 0; k < names.size(); k++) {
      a[k] = combined(columns.a, columns.meanSize, steps.get(k), rows);
      b[k] = combined(columns.b, columns.size, steps.get(k), rows);
      scales[k] = units.get(k);
    }
    List<String> all = new ArrayList<>(names);
    if (constant) {
      all.add("sigma2");
      a[count - 1] = DerivativeColumns.ZERO;
      b[count - 1] = new double[rows];
      Arrays.fill(b[count - 1], 1 / estimate.variance);
      scales[count - 1] = likelihood.filter.unit() * likelihood.filter.unit();
    }
    return new DerivativeColumns(all, scales, work.z, rows, a, b);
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
}
