package org.tslin.internal.wider;

import org.tslin.internal.fitting.ExactFilter;
import org.tslin.internal.fitting.MeanFilter;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Standardised;

/** The exact Gaussian likelihood of an ARFIMA. */
final class ExactFractional implements ExactFilter {
  private static final double STEP = 1e-7;

  private final FractionalMean mean;
  private final MeanFilter conditional;
  private final Standardised series;
  private double[] innovations = new double[0];
  private double value;

  ExactFractional(FractionalMean mean, MeanFilter conditional, Standardised series) {
    this.mean = mean;
    this.conditional = conditional;
    this.series = series;
  }

  @Override
  public int rows() {
    return series.length - mean.lost();
  }

  private double loss(double[] point, double[] errors, double[] variances) {
    int n = rows();
    double[] theta = mean.theta(point);
    double[] w = mean.stationary(theta, series.values, series.length);
    DurbinLevinson predictor = new DurbinLevinson(mean.autocovariances(theta, n));
    for (int t = 0; t < n; t++) {
      errors[t] = (w[t] - predictor.next(w)) / Math.sqrt(predictor.variance());
      variances[t] = predictor.variance();
    }
    return (Math.log(Kernels.dot(errors, errors, n) / n)
            + 1
            + Kernels.sumOfLogs(variances, 0, n, 8) / n)
        / 2;
  }

  @Override
  public double value(double[] point) {
    innovations = new double[rows()];
    value = loss(point, innovations, new double[rows()]);
    return value;
  }

  @Override
  public double[] gradient(double[] point) {
    double[] errors = new double[rows()];
    double[] variances = new double[rows()];
    double[] gradient = new double[point.length];
    for (int k = 0; k < point.length; k++) {
      double[] moved = point.clone();
      moved[k] = point[k] + STEP;
      gradient[k] = (loss(moved, errors, variances) - value) / STEP;
    }
    return gradient;
  }

  @Override
  public double[] innovations() {
    return innovations;
  }

  @Override
  public MeanFilter conditional(double[] theta) {
    return conditional;
  }

  @Override
  public double[] relativeVariances(double[] point) {
    double[] variances = new double[rows()];
    loss(point, new double[rows()], variances);
    return variances;
  }
}
