package org.tslin.internal.processes;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.tslin.InputException;
import org.tslin.internal.fitting.VariancePart;
import org.tslin.internal.numerics.ArmaGarchRecursion;
import org.tslin.study.DataProcess;
import org.tslin.study.Noise;

/** An ARMA whose errors follow a GJR, EGARCH or APARCH variance with given parameters. */
public final class VolatilityProcess implements DataProcess {
  private static final int BURN_IN = 1000;

  private final String name;
  private final VariancePart variance;
  private final double[] theta;
  private final ArmaGarchRecursion mean;

  /** Takes parameters named as a fit names them; the variance's that are left out are as usual. */
  public VolatilityProcess(
      String family,
      BiFunction<Integer, Integer, VariancePart> ofOrders,
      Map<String, Double> usual,
      Map<String, Double> given) {
    Map<String, Double> parameters = new TreeMap<>(usual);
    parameters.putAll(given);
    name = Parametric.spec(family, parameters);
    variance =
        ofOrders.apply(
            Math.max(
                Parametric.lags(parameters, "alpha").length,
                Parametric.lags(parameters, "gamma").length),
            Parametric.lags(parameters, "beta").length);
    theta =
        variance.names().stream().mapToDouble(key -> parameters.getOrDefault(key, 0.0)).toArray();
    if (!variance.admits(theta)) {
      throw new InputException(
          "the parameters of "
              + name
              + " can make the variance negative; see the ranges in the manual");
    }
    mean =
        ArmaGarchRecursion.linear(
            parameters.getOrDefault("mean", 0.0),
            Parametric.lags(parameters, "ar"),
            Parametric.lags(parameters, "ma"),
            1);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public double[] sample(int length, Noise noise, UniformRandomProvider random) {
    double[] errors = new double[BURN_IN + length];
    double[] series = new double[length];
    noise.fill(random, errors);
    variance.simulate(theta, 1, errors);
    mean.simulate(errors, 0, 1, series);
    return series;
  }
}
