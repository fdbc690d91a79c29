package org.tslin.internal.densities;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.special.Gamma;
import org.tslin.internal.fitting.LawPart;
import org.tslin.internal.fitting.Reported;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.optimiser.Box;
import org.tslin.internal.sample.FittedLaw;

/** Student's t with nu degrees of freedom and variance 1. The optimiser moves 1 / nu. */
public record StudentT() implements ShapedLaw {
  private static final double FEWEST = 2.05;
  private static final double MOST = 500;

  @Override
  public String option() {
    return "dist=t";
  }

  @Override
  public List<String> names() {
    return List.of("nu");
  }

  @Override
  public Box box() {
    return withNu(new Box(1));
  }

  static Box withNu(Box box) {
    return box.limit(0, 1, 1 / MOST, 1 / FEWEST);
  }

  @Override
  public double[] start() {
    return new double[] {1.0 / 8};
  }

  @Override
  public double[] neutral() {
    return new double[] {1 / MOST};
  }

  @Override
  public double[] theta(double[] point) {
    double[] theta = point.clone();
    theta[0] = 1 / point[0];
    return theta;
  }

  @Override
  public double[][] jacobian(double[] point) {
    double[][] rows = new Reported(point).steps;
    rows[0][0] = -1 / (point[0] * point[0]);
    return rows;
  }

  @Override
  public Optional<LawPart> enlarged() {
    return Optional.of(new SkewT());
  }

  @Override
  public double logDensity(double[] theta, double[] z, int n, double[] spare) {
    double nu = theta[0];
    double inverse = 1 / (nu - 2);
    for (int t = 0; t < n; t++) {
      spare[t] = 1 + z[t] * z[t] * inverse;
    }
    return n
            * (Gamma.logGamma((nu + 1) / 2)
                - Gamma.logGamma(nu / 2)
                - Math.log(Math.PI * (nu - 2)) / 2)
        - (nu + 1) / 2 * Kernels.sumOfLogs(spare, 0, n, 32);
  }

  @Override
  public void scores(double[] theta, double[] z, int n, double[][] g) {
    double nu = theta[0];
    double inverse = 1 / (nu - 2);
    double constant = (Gamma.digamma((nu + 1) / 2) - Gamma.digamma(nu / 2) - inverse) / 2;
    for (int t = 0; t < n; t++) {
      double base = 1 + z[t] * z[t] * inverse;
      g[0][t] = (nu + 1) * inverse * z[t] / base;
      g[2][t] = constant + (g[0][t] * z[t] * inverse - Math.log(base)) / 2;
    }
  }

  @Override
  public FittedLaw at(double[] theta) {
    return new SkewT().at(new double[] {theta[0], 1});
  }
}
