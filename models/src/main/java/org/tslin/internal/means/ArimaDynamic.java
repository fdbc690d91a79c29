package org.tslin.internal.means;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.tslin.internal.fitting.Dynamic;
import org.tslin.internal.fitting.Past;
import org.tslin.internal.fitting.RegressionDesign;
import org.tslin.internal.numerics.Kernels;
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

  @Override
  public UnaryOperator<double[]> after(Past past) {
    double[] u = past.values().clone();
    Kernels.add(u, -1, level, u.length);
    UnaryOperator<double[]> differenced = disturbances.after(past.with(design.differenced(u)));
    int lags = design.differences.length;
    double[] regression = design.ahead(coefficients, past.horizon(), past.regressors());
    return errors -> {
      double[] sums = Past.tail(u, lags, errors.length);
      System.arraycopy(differenced.apply(errors), 0, sums, lags, errors.length);
      LinearForm.integrate(sums, sums, design.differences, new double[sums.length]);
      Kernels.add(sums, lags, 1, regression, 0, errors.length);
      return Arrays.copyOfRange(sums, lags, sums.length);
    };
  }
}
