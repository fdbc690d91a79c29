package org.tslin.internal.means;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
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
    double[] u = centred(past);
    MissingValues gaps = gaps(past, u);
    if (gaps != null && gaps.undetermined()) {
      throw new InputException(
          "the gaps leave a whole season without a value, so it cannot be forecast; drop the"
              + " seasonal difference");
    }
    if (gaps != null) {
      Kernels.add(u, -1, inGaps(gaps.sizes(), u.length), u.length);
    }
    UnaryOperator<double[]> centred = after(past, u);
    double[] regression = design.ahead(coefficients, past.horizon(), past.regressors());
    return errors -> {
      double[] values = centred.apply(errors);
      Kernels.add(values, 1, regression, values.length);
      return values;
    };
  }

  /** The forecast is linear in the past, so that of an error in the gaps is its effect. */
  @Override
  public List<double[]> gapEffects(Past past) {
    MissingValues gaps = gaps(past, centred(past));
    return gaps == null
        ? List.of()
        : gaps.lastingErrors().stream()
            .map(
                sizes ->
                    after(past, inGaps(sizes, past.values().length))
                        .apply(new double[past.horizon()]))
            .toList();
  }

  private double[] centred(Past past) {
    double[] u = past.values().clone();
    Kernels.add(u, -1, level, u.length);
    return u;
  }

  private @Nullable MissingValues gaps(Past past, double[] u) {
    KalmanFilter kalman =
        past.exact() && design.gaps.length > 0
            ? disturbances.filtered(design.differenced(u))
            : null;
    return kalman == null ? null : new MissingValues(kalman, design.gaps, design.differences);
  }

  private double[] inGaps(double[] sizes, int n) {
    double[] series = new double[n];
    IntStream.range(0, sizes.length).forEach(j -> series[design.gaps[j]] = sizes[j]);
    return series;
  }

  /** Carries on a past without its regression. */
  private UnaryOperator<double[]> after(Past past, double[] u) {
    UnaryOperator<double[]> differenced = disturbances.after(past.with(design.differenced(u)));
    int lags = design.differences.length;
    return errors -> {
      double[] sums = Past.tail(u, lags, errors.length);
      System.arraycopy(differenced.apply(errors), 0, sums, lags, errors.length);
      LinearForm.integrate(sums, sums, design.differences, new double[sums.length]);
      return Arrays.copyOfRange(sums, lags, sums.length);
    };
  }
}
