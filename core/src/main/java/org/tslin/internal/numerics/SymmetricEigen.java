package org.tslin.internal.numerics;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.tslin.NotApplicableException;

/** The eigenvalues and eigenvectors of a symmetric matrix. */
public final class SymmetricEigen {
  private final EigenDecomposition_F64<DMatrixRMaj> decomposition;

  public SymmetricEigen(DMatrixRMaj matrix, boolean vectors) {
    decomposition = DecompositionFactory_DDRM.eig(matrix.numRows, vectors, true);
    if (!Double.isFinite(CommonOps_DDRM.elementSumAbs(matrix))
        || !decomposition.decompose(matrix.copy())) {
      throw new NotApplicableException("a covariance matrix is degenerate on this series");
    }
  }

  public int size() {
    return decomposition.getNumberOfEigenvalues();
  }

  public double value(int i) {
    return decomposition.getEigenvalue(i).real;
  }

  /** Returns a shared array. */
  public double[] vector(int i) {
    return decomposition.getEigenVector(i).data;
  }
}
