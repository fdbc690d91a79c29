package org.tslin.internal.fitting;

import org.tslin.internal.numerics.Kernels;

/** The exact Gaussian likelihood. The conditional one's information is close enough to steer it. */
final class ExactLikelihood extends SumOfSquares {
  private final ExactFilter exact;

  ExactLikelihood(Workspace work, MeanPart mean, MeanFilter filter, ExactFilter exact) {
    super(work, mean, filter);
    this.exact = exact;
  }

  @Override
  public int rows() {
    return exact.rows();
  }

  @Override
  double valueAt(double[] at) {
    return exact.value(at);
  }

  @Override
  double[] gradientAt() {
    return exact.gradient(point);
  }

  @Override
  double[][] informationAt() {
    loss(layout.theta(point));
    return super.informationAt();
  }

  @Override
  int[] skipped() {
    return exact.skipped();
  }

  @Override
  double residuals(double[] z) {
    int rows = rows();
    System.arraycopy(exact.innovations(), 0, z, 0, rows);
    double variance = Kernels.dot(z, z, rows) / (rows - exact.skipped().length);
    Kernels.scale(z, 1 / Math.sqrt(variance), rows);
    return variance;
  }
}
