package org.tslin.internal.fitting;

import java.util.List;
import org.tslin.internal.numerics.Kernels;

/** The conditional Gaussian likelihood with a constant variance, which is concentrated out. */
class SumOfSquares extends Likelihood {
  private double[] theta = new double[0];

  SumOfSquares(Workspace work, MeanPart mean, MeanFilter filter) {
    super(work, mean, filter, List.of(mean));
  }

  @Override
  public double loss(double[] at) {
    theta = at;
    return (Math.log(errors(theta, 0)) + 1) / 2;
  }

  @Override
  double[] slope() {
    System.arraycopy(path.e, path.pad, path.byError, path.pad, path.rows);
    double[] gradient = filter.gradient(theta, path);
    Kernels.scale(gradient, 1 / (path.rows * path.meanSquare), gradient.length);
    return gradient;
  }

  @Override
  double[][] naturalInformation() {
    double[][] products = filter.products(theta, path);
    if (products != null) {
      for (double[] row : products) {
        Kernels.scale(row, 1 / (path.rows * path.meanSquare), row.length);
      }
      return products;
    }
    work.sensitivities.ofMean(filter, theta, path, path.meanSquare);
    return work.sensitivities.meanInformation();
  }

  @Override
  double residuals(double[] z) {
    System.arraycopy(path.e, path.pad, z, 0, path.rows);
    Kernels.scale(z, 1 / Math.sqrt(path.meanSquare), path.rows);
    return path.meanSquare;
  }
}
