package org.tslin.internal.sample;

import java.util.Optional;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.numerics.Cholesky;

/**
 * Corrects the covariance of an exact fit's ARMA coefficients. Conditional derivatives start from
 * errors of zero, and near a unit MA root that overstates the information several times.
 */
public final class ExactCurvature {
  private final int[] block;
  private final Supplier<Optional<double[][]>> hessian;
  private double @Nullable [][] factor;

  /** Takes some parameters' indices, and the Hessian by them of the exact mean loss. */
  public ExactCurvature(int[] block, Supplier<Optional<double[][]>> hessian) {
    this.block = block;
    this.hessian = hessian;
  }

  /**
   * Returns A V A', where the block has the information J = L L', the Hessian H = M M', and A =
   * M'^-1 L'. That turns J^-1 into H^-1. Empty if the fit is at no strict maximum.
   */
  synchronized Optional<DMatrixRMaj> corrected(DMatrixRMaj covariance, DMatrixRMaj information) {
    int size = block.length;
    double[][] exact = factor;
    if (exact == null) {
      exact = hessian.get().orElse(null);
      if (exact == null) {
        return Optional.empty();
      }
      Cholesky.factor(exact, size, 0);
      factor = exact;
    }
    double[][] conditional =
        CommonOps_DDRM.extract(information, block, size, block, size, null).get2DData();
    Cholesky.factor(conditional, size, 0);
    DMatrixRMaj map = CommonOps_DDRM.identity(covariance.numRows);
    for (int j = 0; j < size; j++) {
      if (exact[j][j] == 0) {
        return Optional.empty();
      }
      double[] column = new double[size];
      System.arraycopy(conditional[j], 0, column, 0, j + 1);
      Cholesky.solveUpper(exact, size, column);
      for (int i = 0; i < size; i++) {
        map.set(block[i], block[j], column[i]);
      }
    }
    return Optional.of(Reporting.around(map, covariance));
  }
}
