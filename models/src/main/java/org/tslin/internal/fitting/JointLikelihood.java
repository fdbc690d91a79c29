package org.tslin.internal.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.LawScores;

/** The conditional likelihood of a mean, a variance and an error law, in that order. */
final class JointLikelihood extends Likelihood {
  /** So many variances can be multiplied without overflow, and then share one logarithm. */
  private static final int FACTORS = 32;

  final VariancePart variance;
  final LawPart law;
  private final VarianceFilter recursion;
  private double[] meanTheta = new double[0];
  private double[] lawTheta = new double[0];

  JointLikelihood(
      Workspace work, MeanPart mean, MeanFilter filter, VariancePart variance, LawPart law) {
    super(work, mean, filter, List.of(mean, variance, law));
    this.variance = variance;
    this.law = law;
    recursion = work.recursions.computeIfAbsent(variance, VariancePart::newFilter);
  }

  @Override
  public double loss(double[] theta) {
    meanTheta = layout.of(0, theta);
    lawTheta = layout.of(2, theta);
    errors(meanTheta, variance.memory());
    Kernels.multiply(path.e, path.e, path.squares, path.end());
    Arrays.fill(path.h, 0, path.pad, path.meanSquare);
    recursion.variances(layout.of(1, theta), path);
    invert(path.h, path.precision, path.end());
    return (Kernels.sumOfLogs(path.h, path.pad, path.end(), FACTORS) / 2 + law.loss(lawTheta, path))
        / path.rows;
  }

  private static void invert(double[] from, double[] to, int end) {
    for (int t = 0; t < end; t++) {
      to[t] = 1 / from[t];
    }
  }

  /** Running the recursions backwards gives all of the gradient for the price of one pass. */
  @Override
  double[] slope() {
    double[] byLaw = law.gradient(lawTheta, path);
    double[] byVariance =
        law == NormalLaw.INSTANCE ? recursion.normalGradient(path) : recursion.gradient(path);
    double[] gradient = layout.join(filter.gradient(meanTheta, path), byVariance, byLaw);
    Kernels.scale(gradient, 1.0 / path.rows, gradient.length);
    return gradient;
  }

  @Override
  double[][] naturalInformation() {
    work.sensitivities.ofBoth(filter, meanTheta, recursion, layout.start(2), path);
    return work.sensitivities.information(law.information(lawTheta, path));
  }

  @Override
  double residuals(double[] z) {
    System.arraycopy(path.standardised(), 0, z, 0, path.rows);
    return path.meanSquare;
  }

  /** The best start of the mean meets every start of the variance, and the others its best. */
  @Override
  public List<double[]> starts() {
    List<double[]> means = filter.starts();
    List<double[]> variances = variance.starts(filter.startVariance());
    List<double[]> starts = new ArrayList<>();
    for (double[] ofMean : means) {
      for (double[] ofVariance : starts.isEmpty() ? variances : variances.subList(0, 1)) {
        starts.add(box().clamp(layout.join(ofMean, ofVariance, law.start())));
      }
    }
    return starts;
  }

  @Override
  double[] carried(double[] theta, Likelihood from) {
    return layout.join(
        filter.carried(layout.of(0, theta), from.filter),
        variance.carried(layout.of(1, theta), from.filter.unit() / filter.unit()),
        layout.of(2, theta));
  }

  /** Leaves a_t and b_t in the workspace, and returns the law's scores at these residuals. */
  LawScores differentiate(double[] z) {
    work.sensitivities.ofBoth(filter, meanTheta, recursion, layout.start(2), path);
    return law.scoresAt(lawTheta, z, path.rows);
  }
}
