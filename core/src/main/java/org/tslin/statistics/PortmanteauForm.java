package org.tslin.statistics;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.tslin.Law;
import org.tslin.NotApplicableException;
import org.tslin.Remarks;
import org.tslin.internal.numerics.Levinson;
import org.tslin.internal.numerics.SymmetricEigen;

/** How a portmanteau statistic sums its correlations, and the laws that follow. */
enum PortmanteauForm {
  SUM,
  MONTI,
  PENA_RODRIGUEZ,
  FISHER_GALLAGHER,
  MAHDI_MCLEOD;

  /**
   * Returns the statistic divided by N, from r = 1, r(1), ..., r(m); NaN if their Toeplitz matrix
   * is not positive definite.
   */
  double of(double[] r, int n, int period) {
    int m = r.length - 1;
    double sum = 0;
    if (!needsDefinite()) {
      for (int k = 1; k <= m; k++) {
        sum += weight(k, m) * r[k] * r[k];
      }
      return sum;
    }
    double[] partials = Levinson.partials(r, m);
    if (partials.length < m) {
      return Double.NaN;
    }
    for (int k = 1; k <= m; k++) {
      double square = partials[k - 1] * partials[k - 1];
      // ln det R = sum (m - k + 1) ln(1 - pacf_k^2).
      sum +=
          this == MONTI ? square * (n + 2) / (n - k * period) : -weight(k, m) * Math.log1p(-square);
    }
    return this == PENA_RODRIGUEZ ? -Math.expm1(-sum) : sum;
  }

  boolean needsDefinite() {
    return this != SUM && this != FISHER_GALLAGHER;
  }

  /** The w_k of the statistic's first-order form N sum w_k r(k)^2. */
  double weight(int k, int m) {
    return switch (this) {
      case SUM, MONTI -> 1;
      case PENA_RODRIGUEZ, FISHER_GALLAGHER -> (m - k + 1.0) / m;
      case MAHDI_MCLEOD -> 3 * (m - k + 1.0) / (2 * m + 1);
    };
  }

  Law law(int m, int d, Remarks remarks) {
    if (this == SUM || this == MONTI || this == MAHDI_MCLEOD) {
      return Law.chiSquare(left(this == MAHDI_MCLEOD ? 1.5 * m * (m + 1) / (2 * m + 1) : m, m, d));
    }
    double squares = (m + 1) * (2.0 * m + 1) / (6.0 * m);
    double s2 = left(squares, m, d);
    double s1 = (m + 1) / 2.0 - (this == PENA_RODRIGUEZ ? d : 0);
    if (d > squares / 2) {
      remarks.warn(
          "few-lags",
          "with so few lags for the fitted parameters the scaled chi-square approximation is poor;"
              + " use corrected");
    }
    remarks.note("scale", s2 / s1);
    return Law.scaledChiSquare(s2 / s1, s1 * s1 / s2);
  }

  private static double left(double total, int m, int d) {
    if (total - d < 1e-9) {
      throw new NotApplicableException(
          "no degrees of freedom are left at "
              + m
              + " lags after "
              + d
              + " fitted parameters; use more lags, corrected or bootstrap");
    }
    return total - d;
  }

  /**
   * The law of sum lambda_i chi-square(1), over the positive eigenvalues of W^(1/2) Omega W^(1/2).
   */
  Law correctedLaw(DMatrixRMaj omega) {
    int m = omega.numRows;
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < m; j++) {
        omega.set(i, j, omega.get(i, j) * Math.sqrt(weight(i + 1, m) * weight(j + 1, m)));
      }
    }
    SymmetricEigen eigen = new SymmetricEigen(omega, false);
    double[] weights =
        IntStream.range(0, m).mapToDouble(eigen::value).filter(lambda -> lambda > 1e-10).toArray();
    if (weights.length == 0) {
      throw new NotApplicableException(
          "the fit leaves these correlations no variance; use more lags");
    }
    return Law.weightedChiSquare(weights);
  }
}
