package org.tslin.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tslin.Derivatives;
import org.tslin.internal.numerics.Filters;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.DerivativeColumns;

/**
 * The columns a_t = (d mu_t / d theta) / sqrt(h_t) and b_t = (d h_t / d theta) / h_t of a
 * conditional likelihood. Belongs to one thread.
 */
final class Sensitivities {
  /** The mean's parameters have a column a; under GARCH every parameter has a column b. */
  double[][] a = new double[0][];

  double[][] b = new double[0][];

  private double[] weights = new double[0];
  private double[] mean = new double[0];
  private double[] variance = new double[0];

  /** Differentiates at the likelihood's last theta. */
  void load(ConditionalLikelihood fit) {
    Orders orders = fit.orders;
    int rows = fit.rows;
    int pad = fit.pad;
    a = columns(a, orders.meanSize(), fit.e.length);
    b = columns(b, orders.garch() ? orders.size() : 1, fit.e.length);
    weights = Kernels.atLeast(weights, fit.e.length);
    mean = Kernels.atLeast(mean, fit.e.length);
    variance = Kernels.atLeast(variance, fit.e.length);
    fit.inverseVolatility(weights);
    for (int k = 0; k < orders.size(); k++) {
      if (k < orders.meanSize()) {
        meanDerivative(fit, k);
        System.arraycopy(mean, pad, a[k], 0, rows);
        Kernels.multiply(a[k], weights, a[k], rows);
      }
      if (orders.garch()) {
        varianceInput(fit, k);
        Filters.forward(variance, pad, pad + rows, orders.beta(fit.theta));
        System.arraycopy(variance, pad, b[k], 0, rows);
        Kernels.multiply(b[k], weights, b[k], rows);
        Kernels.multiply(b[k], weights, b[k], rows);
      }
    }
  }

  private void meanDerivative(ConditionalLikelihood fit, int k) {
    int p = fit.orders.p();
    Arrays.fill(mean, 0, fit.pad, 0);
    if (k == 0) {
      Arrays.fill(mean, fit.pad, fit.pad + fit.rows, 1);
    } else {
      System.arraycopy(
          k <= p ? fit.x : fit.e, k <= p ? p - k : fit.pad - (k - p), mean, fit.pad, fit.rows);
    }
    Filters.forward(mean, fit.pad, fit.pad + fit.rows, fit.orders.inverseMa(fit.theta));
  }

  /**
   * What parameter k adds to d h_t directly. For a mean parameter this overwrites its derivative.
   */
  private void varianceInput(ConditionalLikelihood fit, int k) {
    int pad = fit.pad;
    int end = pad + fit.rows;
    int i = k - fit.orders.meanSize();
    int arch = fit.orders.a();
    Arrays.fill(variance, 0, end, 0);
    if (i == 0) {
      Arrays.fill(variance, pad, end, 1);
    } else if (i > 0) {
      System.arraycopy(
          i <= arch ? fit.squares : fit.h,
          pad - (i <= arch ? i : i - arch),
          variance,
          pad,
          fit.rows);
    } else {
      // d e^2 = -2 e d mu, and the start, the mean of e^2, moves with it.
      Kernels.multiply(mean, fit.e, mean, end);
      double start = Kernels.sum(mean, pad, end) / fit.rows;
      Arrays.fill(mean, 0, pad, start);
      Arrays.fill(variance, 0, pad, -2 * start);
      for (int lag = 1; lag <= arch; lag++) {
        Kernels.add(
            variance, pad, -2 * fit.theta[fit.orders.meanSize() + lag], mean, pad - lag, fit.rows);
      }
    }
  }

  /** Returns J = avg(a a' + b b' / 2) of the loaded columns. */
  double[][] information(Orders orders, int rows) {
    int size = orders.size();
    double[][] j = new double[size][size];
    if (orders.garch()) {
      Kernels.gram(b, size, rows, j);
      for (double[] row : j) {
        Kernels.scale(row, 0.5, size);
      }
    }
    Kernels.gram(a, orders.meanSize(), rows, j);
    for (int r = 0; r < size; r++) {
      for (int c = 0; c <= r; c++) {
        j[r][c] /= rows;
        j[c][r] = j[r][c];
      }
    }
    return j;
  }

  /**
   * Returns the derivatives by the reported parameters that are free: the mean in place of the
   * intercept, and sigma2 for a linear model.
   */
  Derivatives reported(ConditionalLikelihood fit, Bounds bounds, double[] z, double unit) {
    load(fit);
    Orders orders = fit.orders;
    int rows = fit.rows;
    toMean(a, fit);
    if (orders.garch()) {
      toMean(b, fit);
    } else {
      Arrays.fill(b[0], 0, rows, 1 / fit.meanSquare);
    }
    int[] free = IntStream.range(0, orders.reportedSize()).filter(k -> !bounds.fixed[k]).toArray();
    double[][] byMean = new double[free.length][];
    double[][] byVariance = new double[free.length][];
    double[] units = new double[free.length];
    List<String> names = new ArrayList<>();
    for (int i = 0; i < free.length; i++) {
      int k = free[i];
      boolean inMean = k < orders.meanSize();
      if (bounds.dependent >= 0 && k > orders.meanSize()) {
        Kernels.add(b[k], -1, b[bounds.dependent], rows);
      }
      byMean[i] = inMean ? a[k] : DerivativeColumns.ZERO;
      byVariance[i] = orders.garch() ? b[k] : inMean ? DerivativeColumns.ZERO : b[0];
      units[i] = orders.unit(k, unit);
      names.add(orders.name(k));
    }
    return new DerivativeColumns(names, units, z, rows, byMean, byVariance);
  }

  /** The chain rule for intercept = mean (1 - sum ar). */
  private static void toMean(double[][] columns, ConditionalLikelihood fit) {
    double gap = fit.orders.gap(fit.theta);
    for (int i = 1; i <= fit.orders.p(); i++) {
      Kernels.add(columns[i], -fit.theta[0] / gap, columns[0], fit.rows);
    }
    Kernels.scale(columns[0], gap, fit.rows);
  }

  private static double[][] columns(double[][] old, int count, int length) {
    return old.length >= count && old[0].length >= length ? old : new double[count][length];
  }
}
