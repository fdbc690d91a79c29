package org.tslin.internal.processes;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.commons.rng.UniformRandomProvider;
import org.tslin.InputException;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Levinson;
import org.tslin.study.Noise;

/** A seasonal ARIMA: an ARMA with the factors multiplied out, then summed. Period 1 is none. */
public record ArimaProcess(String name, ArmaGarchProcess arma, int d, int seasonalD, int period)
    implements ScalableProcess {
  private static final int LONGEST_LAG = 2000;

  public static ArimaProcess of(String name, Map<String, Double> parameters) {
    int d = whole(parameters, "d", 0, 2, 0);
    int seasonalD = whole(parameters, "seasonal-d", 0, 2, 0);
    int period = whole(parameters, "period", 2, LONGEST_LAG, 1);
    double[] ar = Parametric.lags(parameters, "ar");
    double[] sar = Parametric.lags(parameters, "sar");
    double[] sma = Parametric.lags(parameters, "sma");
    if (period == 1 && sar.length + sma.length + seasonalD > 0) {
      throw new InputException(
          "a process with sar, sma or seasonal-d needs a period, as period=12");
    }
    double[] fullAr = product(ar, sar, period, -1);
    double[] fullMa = product(Parametric.lags(parameters, "ma"), sma, period, 1);
    if (Levinson.partialsOf(ar, 1) == null || Levinson.partialsOf(sar, 1) == null) {
      throw new InputException(
          "the ar and sar of arima must be stationary; give a unit root as d=1 or seasonal-d=1");
    }
    ArmaGarchProcess arma =
        ArmaGarchProcess.of(
            name,
            parameters.getOrDefault("mean", 0.0),
            fullAr,
            fullMa,
            parameters.getOrDefault("sigma2", 1.0),
            new double[0],
            new double[0]);
    return new ArimaProcess(name, arma, d, seasonalD, period);
  }

  @Override
  public OptionalInt statedPeriod() {
    return period > 1 ? OptionalInt.of(period) : OptionalInt.empty();
  }

  @Override
  public double[] sample(int length, Noise noise, UniformRandomProvider random) {
    return summed(arma.sample(lead() + length, noise, random));
  }

  @Override
  public double[] sampleScaled(double[] scales, Noise noise, UniformRandomProvider random) {
    double[] longer = new double[lead() + scales.length];
    Arrays.fill(longer, 1);
    ScalableProcess.scaleEnd(longer, scales);
    return summed(arma.sampleScaled(longer, noise, random));
  }

  /** Seasonal sums start 20 periods early, so that the first year already has a pattern. */
  private int lead() {
    return seasonalD > 0 ? 20 * period : 0;
  }

  private double[] summed(double[] x) {
    for (int pass = 0; pass < d + seasonalD; pass++) {
      int lag = pass < d ? 1 : period;
      for (int t = lag; t < x.length; t++) {
        x[t] += x[t - lag];
      }
    }
    return Arrays.copyOfRange(x, lead(), x.length);
  }

  /** Returns c in 1 + sign c(B) = (1 + sign plain(B)) (1 + sign seasonal(B^period)). */
  private static double[] product(double[] plain, double[] seasonal, int period, int sign) {
    int order = plain.length + period * seasonal.length;
    if (order > LONGEST_LAG) {
      throw new InputException(
          "arima may look back " + LONGEST_LAG + " rows at most, not " + order);
    }
    double[] c = Arrays.copyOf(plain, order);
    for (int j = 0; j < seasonal.length; j++) {
      int lag = (j + 1) * period;
      c[lag - 1] += seasonal[j];
      Kernels.add(c, lag, sign * seasonal[j], plain, 0, plain.length);
    }
    return c;
  }

  private static int whole(
      Map<String, Double> parameters, String key, int least, int most, int fallback) {
    Double value = parameters.get(key);
    if (value == null) {
      return fallback;
    }
    if (value < least || value > most || value % 1 != 0) {
      throw new InputException(
          key
              + " must be a whole number from "
              + least
              + " to "
              + most
              + ", not "
              + StandardNoise.plain(value));
    }
    return value.intValue();
  }
}
