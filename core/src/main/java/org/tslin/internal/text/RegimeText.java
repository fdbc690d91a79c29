package org.tslin.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a regime's equation for a reader. */
public final class RegimeText {
  private RegimeText() {}

  public static String number(double value) {
    return new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  private static String signed(double value) {
    return (value < 0 ? " - " : " + ") + number(Math.abs(value));
  }

  /** Returns "x = 0.5 + 0.3 x1 + e", with the errors' standard deviation unless that is NaN. */
  public static String autoregression(double constant, double[] ar, String lagged, double sd) {
    return "x = "
        + number(constant)
        + IntStream.range(0, ar.length)
            .mapToObj(i -> signed(ar[i]) + " " + lagged + (i + 1))
            .collect(Collectors.joining())
        + " + "
        + (Double.isNaN(sd) ? "" : number(sd) + " ")
        + "e";
  }

  /** Reads the coefficients from parameters such as low.intercept and low.ar1. */
  public static String ofRegime(Map<String, Double> parameters, String regime, double sd) {
    return autoregression(
        Objects.requireNonNull(parameters.get(regime + ".intercept")),
        IntStream.iterate(1, i -> parameters.containsKey(regime + ".ar" + i), i -> i + 1)
            .mapToDouble(i -> Objects.requireNonNull(parameters.get(regime + ".ar" + i)))
            .toArray(),
        "x",
        sd);
  }
}
