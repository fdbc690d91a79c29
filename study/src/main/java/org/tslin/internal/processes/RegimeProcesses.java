package org.tslin.internal.processes;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.tslin.InputException;
import org.tslin.study.DataProcess;

/** Autoregressions of two regimes, from parameters named as a fit names them. */
public final class RegimeProcesses {
  private static final int LONGEST_DELAY = 60;

  /** These hold only if no coefficient is given. */
  private static final Map<String, Double> USUAL =
      Map.of("low.intercept", 0.5, "low.ar1", 0.6, "high.intercept", -0.5, "high.ar1", -0.4);

  private RegimeProcesses() {}

  public static DataProcess of(String name, boolean smooth, Map<String, Double> parameters) {
    Map<String, Double> coefficients =
        parameters.keySet().stream().anyMatch(key -> key.contains(".")) ? parameters : USUAL;
    double[] low = regime(coefficients, "low");
    double[] high = regime(coefficients, "high");
    double threshold = parameters.getOrDefault("threshold", 0.0);
    double slope = positive(parameters, "slope", 3);
    double sd = Math.sqrt(positive(parameters, "sigma2", 1));
    int delay = delay(parameters.getOrDefault("delay", 1.0));
    return new Recursion(
        name,
        (x, e, random) -> {
          for (int t = 0; t < x.length; t++) {
            double distance = (t < delay ? 0 : x[t - delay]) - threshold;
            double share = smooth ? 1 / (1 + Math.exp(-slope * distance)) : distance > 0 ? 1 : 0;
            x[t] = (1 - share) * mean(low, x, t) + share * mean(high, x, t) + sd * e[t];
          }
        });
  }

  /** Returns the intercept, then the lags' coefficients. */
  private static double[] regime(Map<String, Double> parameters, String name) {
    return DoubleStream.concat(
            DoubleStream.of(parameters.getOrDefault(name + ".intercept", 0.0)),
            Arrays.stream(Parametric.lags(parameters, name + ".ar")))
        .toArray();
  }

  private static double mean(double[] regime, double[] x, int t) {
    double sum = regime[0];
    for (int j = 1; j < regime.length && j <= t; j++) {
      sum += regime[j] * x[t - j];
    }
    return sum;
  }

  private static double positive(Map<String, Double> parameters, String key, double fallback) {
    double value = parameters.getOrDefault(key, fallback);
    if (value <= 0) {
      throw new InputException(
          key + " of a process must be positive, not " + StandardNoise.plain(value));
    }
    return value;
  }

  private static int delay(double value) {
    if (value != Math.rint(value) || value < 1 || value > LONGEST_DELAY) {
      throw new InputException(
          "delay of a process must be a whole number from 1 to "
              + LONGEST_DELAY
              + ", not "
              + StandardNoise.plain(value));
    }
    return (int) value;
  }
}
