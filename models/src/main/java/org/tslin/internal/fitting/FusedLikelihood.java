package org.tslin.internal.fitting;

import org.tslin.internal.numerics.GarchPasses;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.LawScores;

/** A joint likelihood about a constant that one kernel computes whole, to the same bits. */
final class FusedLikelihood extends JointLikelihood {
  private final GarchPasses passes;
  private final double[] x;
  private double[] theta = new double[0];

  FusedLikelihood(
      Workspace work, MeanPart mean, MeanFilter filter, VariancePart variance, GarchPasses passes) {
    super(work, mean, filter, variance, NormalLaw.INSTANCE);
    this.passes = passes;
    x = work.series.values;
  }

  @Override
  public double loss(double[] at) {
    theta = at;
    path.resize(rows(), 1);
    double loss = passes.loss(theta, x, path.rows, path.h, path.precision);
    path.meanSquare = path.h[0];
    return loss / path.rows;
  }

  @Override
  double[] slope() {
    double[] gradient = passes.gradient();
    Kernels.scale(gradient, 1.0 / path.rows, gradient.length);
    return gradient;
  }

  @Override
  double[][] naturalInformation() {
    return passes.information();
  }

  @Override
  double residuals(double[] z) {
    filter.errors(theta, path);
    return super.residuals(z);
  }

  @Override
  LawScores differentiate(double[] z) {
    super.loss(theta);
    return super.differentiate(z);
  }
}
