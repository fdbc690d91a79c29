package org.tslin.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.tslin.NotApplicableException;
import org.tslin.Remarks;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.Correlations;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.scores.LagBasis;

/**
 * The covariance of root-N times corr(z_t, u_{t-k}) when z is only a martingale difference: the
 * mean square of z_t times u_{t-k}, after its regression on the derivatives of the mean (Francq,
 * Roy and Zakoian 2005).
 */
final class RobustCovariance {
  private static final int MOST_LAGS = 1000;

  private RobustCovariance() {}

  static DMatrixRMaj of(Workbench bench, int power, int lags, int period, Remarks remarks) {
    if (lags > MOST_LAGS) {
      throw new NotApplicableException("robust is limited to " + MOST_LAGS + " lags; use fewer");
    }
    int n = bench.residualCount();
    Correlations powers = bench.correlations();
    List<double[]> basis = new ArrayList<>();
    for (double[] column : derivatives(bench, remarks)) {
      double whole = Kernels.dot(column, column, n);
      double left = project(column, basis, n);
      if (left > 1e-10 * whole) {
        Kernels.scale(column, 1 / Math.sqrt(left), n);
        basis.add(column);
      }
    }
    double[][] terms = new double[lags][];
    for (int k = 0; k < lags; k++) {
      terms[k] = lagged(powers.centred(power), n, (k + 1) * period);
      project(terms[k], basis, n);
      Kernels.multiply(terms[k], powers.centred(1), terms[k], n);
    }
    DMatrixRMaj covariance = new DMatrixRMaj(Kernels.moments(terms, lags, n));
    CommonOps_DDRM.divide(covariance, Math.pow(powers.spread(1) * powers.spread(power), 2));
    return covariance;
  }

  /** Without derivatives, d parameters are taken to use up the first d lags. */
  private static List<double[]> derivatives(Workbench bench, Remarks remarks) {
    int n = bench.residualCount();
    double[][] offered = LagBasis.meanDerivatives(bench);
    int fitted = bench.fit().armaParameters();
    if (offered.length > 0 || fitted == 0) {
      return Arrays.stream(offered).map(column -> Arrays.copyOf(column, n)).toList();
    }
    remarks.note("lagsTakenByTheFit", fitted);
    return IntStream.rangeClosed(1, Math.min(fitted, n - 1))
        .mapToObj(lag -> lagged(bench.correlations().centred(1), n, lag))
        .toList();
  }

  private static double[] lagged(double[] values, int n, int lag) {
    double[] column = new double[n];
    System.arraycopy(values, 0, column, lag, n - lag);
    return column;
  }

  private static double project(double[] column, List<double[]> basis, int n) {
    basis.forEach(unit -> Kernels.add(column, -Kernels.dot(column, unit, n), unit, n));
    return Kernels.dot(column, column, n);
  }
}
