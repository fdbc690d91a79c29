package org.tslin.internal.means;

import org.tslin.internal.fitting.Dynamic;
import org.tslin.internal.fitting.RegressionDesign;
import org.tslin.internal.numerics.LinearForm;

/** Sums an ARMA up from the data's first values, and adds the regression. */
final class ArimaDynamic implements Dynamic {
  private final ArmaDynamic disturbances;
  private final RegressionDesign design;
  private final double[] coefficients;
  private final double[] first;
  private final double[] level;

  ArimaDynamic(
      ArmaDynamic disturbances, RegressionDesign design, double[] coefficients, double[] first) {
    this.disturbances = disturbances;
    this.design = design;
    this.coefficients = coefficients;
    this.first = first;
    level = design.level(coefficients, design.rows + first.length);
  }

  @Override
  public int memory() {
    return disturbances.memory();
  }

  @Override
  public double persistence() {
    return disturbances.persistence();
  }

  @Override
  public void simulate(double[] errors, double[] series) {
    disturbances.simulate(errors, series);
    LinearForm.integrate(
        series,
        first,
        design.differences,
        series.length <= level.length ? level : design.level(coefficients, series.length));
  }
}
