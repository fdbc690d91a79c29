package org.tslin.statistics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.tslin.NotApplicableException;
import org.tslin.internal.numerics.LaggedProducts;
import org.tslin.internal.sample.DerivativeColumns;
import org.tslin.internal.sample.Workbench;

/**
 * The covariance of root-N times the residual correlations, allowing for the estimated parameters
 * and for skewed innovations.
 */
final class Omega {
  private static final int MOST_LAGS = 1000;
  private final Workbench bench;
  private final DerivativeColumns columns;
  private final int lags;
  private final int period;
  private final int n;
  private final Map<Integer, DMatrixRMaj> moments = new HashMap<>();

  /** The correlations of z_t^later with z_{t-k}^earlier, for powers 1 and 2. */
  record Block(int later, int earlier) {}

  Omega(Workbench bench, int lags, int period) {
    if (!(bench.fit().derivatives().orElse(null) instanceof DerivativeColumns found)) {
      throw new NotApplicableException(
          bench.structure().isGiven()
              ? "this needs the fit itself, which residuals do not hold; use asymptotic, or give"
                  + " the series and its model"
              : "this needs the derivatives of the fit, which "
                  + bench.model().name()
                  + " does not offer; use bootstrap");
    }
    if (lags > MOST_LAGS) {
      throw new NotApplicableException("Omega is limited to " + MOST_LAGS + " lags; use fewer");
    }
    this.bench = bench;
    this.columns = found;
    this.lags = lags;
    this.period = period;
    n = bench.residualCount();
  }

  /** Omega = V - H G' - G H' + H K H', with H = X J^-1. */
  DMatrixRMaj of(List<Block> blocks) {
    int size = blocks.size() * lags;
    int k = columns.a.length;
    DMatrixRMaj x = new DMatrixRMaj(size, k);
    DMatrixRMaj g = new DMatrixRMaj(size, k);
    DMatrixRMaj omega = new DMatrixRMaj(size, size);
    for (int at = 0; at < blocks.size(); at++) {
      Block block = blocks.get(at);
      double[] a = moment(false, block.earlier).data;
      double[] b = moment(true, block.earlier).data;
      double[] shift = columns.law.shifts[block.later - 1];
      double[] gain = columns.law.gains[block.later - 1];
      for (int i = 0; i < lags * k; i++) {
        x.data[at * lags * k + i] = shift[0] * a[i] + shift[1] * b[i];
        g.data[at * lags * k + i] = gain[0] * a[i] + gain[1] * b[i];
      }
      for (int other = 0; other < blocks.size(); other++) {
        for (int i = 0; i < lags; i++) {
          omega.set(
              at * lags + i,
              other * lags + i,
              c(block.later, blocks.get(other).later)
                  * c(block.earlier, blocks.get(other).earlier));
        }
      }
    }
    DMatrixRMaj h = CommonOps_DDRM.mult(x, columns.inverse, null);
    CommonOps_DDRM.multAddTransB(-1, h, g, omega);
    CommonOps_DDRM.multAddTransB(-1, g, h, omega);
    CommonOps_DDRM.multAddTransB(CommonOps_DDRM.mult(h, columns.scoreVariance, null), h, omega);
    return omega;
  }

  /** One diagonal block of Mahdi's (3.7), I - f X J^-1 X', with X from his (3.8) to (3.11). */
  DMatrixRMaj published(Block block) {
    double[] z = bench.z();
    DMatrixRMaj x = new DMatrixRMaj(lags, columns.a.length);
    for (int j = 0; j < x.numCols; j++) {
      double[] column = block.later + block.earlier == 4 ? columns.b[j] : columns.a[j];
      for (int k = 1; k <= lags && column.length > 0; k++) {
        double sum = 0;
        for (int t = k; t < n; t++) {
          sum +=
              block.later > block.earlier
                  ? column[t - k] * (z[t] * z[t] - 1)
                  : column[t] * (block.earlier == 1 ? z[t - k] : z[t - k] * z[t - k] - 1);
        }
        x.set(k - 1, j, sum / n);
      }
    }
    DMatrixRMaj omega = CommonOps_DDRM.identity(lags);
    CommonOps_DDRM.multAddTransB(
        -1.0 / (block.later * block.earlier),
        CommonOps_DDRM.mult(x, columns.inverse, null),
        x,
        omega);
    return omega;
  }

  private double c(int i, int j) {
    return i == j ? 1 : columns.law.c;
  }

  /** A_j or B_j: row k is avg u_j(t - k) a_t, or the same with b_t. */
  private DMatrixRMaj moment(boolean variance, int power) {
    return moments.computeIfAbsent(
        variance ? -power : power,
        key -> {
          double[][] side = variance ? columns.b : columns.a;
          double[] u = bench.correlations().centred(power);
          double scale = 1 / (n * bench.correlations().spread(power));
          double[] sums = new double[lags * period + LaggedProducts.BLOCK];
          DMatrixRMaj moment = new DMatrixRMaj(lags, side.length);
          for (int j = 0; j < side.length; j++) {
            if (side[j].length == 0) {
              continue;
            }
            LaggedProducts.direct(side[j], u, n, 1, lags * period, sums);
            for (int k = 1; k <= lags; k++) {
              moment.set(k - 1, j, sums[k * period] * scale);
            }
          }
          return moment;
        });
  }
}
