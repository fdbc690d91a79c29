package org.tslin.internal.stationarity;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tslin.testing.Data;

/** Series whose right preparation is known. Most are positive, so that logs could be advised. */
final class Simulated {
  private Simulated() {}

  static double[] of(String process, int n, long seed) {
    double[] e = Data.normal(n + 100, seed);
    return switch (process) {
      case "noise" -> ar(0, e);
      case "ar0.5" -> ar(0.5, e);
      case "ar0.9" -> ar(0.9, e);
      case "ar0.95" -> ar(0.95, e);
      case "cycle" -> cycle(1.4, -0.7, e);
      case "slow-cycle" -> cycle(1.85, -0.9, e);
      case "skewed" -> Data.arma(0.7, 0, Data.affine(Data.skewed(n + 100, seed), 1, 1));
      case "garch" -> ar(0, Data.garch(0.05, 0.1, 0.85, e));
      case "walk" -> walk(0, e);
      case "drift" -> walk(0.3, e);
      case "garch-walk" -> walk(0.3, Data.garch(0.05, 0.1, 0.85, e));
      case "geometric" -> Arrays.stream(walk(0.3, e)).map(x -> Math.exp(0.04 * x)).toArray();
      case "trend-ar0.5" -> trending(ar(0.5, e));
      case "trend-ar0.8" -> trending(ar(0.8, e));
      default -> throw new IllegalArgumentException(process);
    };
  }

  private static double[] ar(double phi, double[] e) {
    return Data.affine(Data.arma(phi, 0, e), 1, 15);
  }

  private static double[] cycle(double first, double second, double[] e) {
    double[] x = e.clone();
    for (int t = 2; t < x.length; t++) {
      x[t] += first * x[t - 1] + second * x[t - 2];
    }
    return Data.affine(Arrays.copyOfRange(x, 100, x.length), 1, 50);
  }

  private static double[] walk(double drift, double[] e) {
    double[] x = Arrays.copyOfRange(e, 100, e.length);
    x[0] += 50;
    for (int t = 1; t < x.length; t++) {
      x[t] += drift + x[t - 1];
    }
    return x;
  }

  private static double[] trending(double[] x) {
    return IntStream.range(0, x.length).mapToDouble(t -> x[t] + 0.05 * t).toArray();
  }
}
