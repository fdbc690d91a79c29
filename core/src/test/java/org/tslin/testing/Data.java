package org.tslin.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tslin.internal.numerics.Streams;

/** The real series and some simulated ones that tests share. */
public final class Data {
  private Data() {}

  public static double[] named(String name) {
    try (InputStream in = Data.class.getResourceAsStream("/data/" + name + ".csv")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .mapToDouble(Double::parseDouble)
          .toArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static double[] normal(int n, long seed) {
    Random random = new Random(Streams.child(seed, 0));
    return DoubleStream.generate(random::nextGaussian).limit(n).toArray();
  }

  /** Centred exponential: variance 1, skewness 2. */
  public static double[] skewed(int n, long seed) {
    return new SplittableRandom(seed).doubles(n).map(u -> -Math.log1p(-u) - 1).toArray();
  }

  /** Filters the innovations by an ARMA(1,1) and drops the first 100 values. */
  public static double[] arma(double ar, double ma, double[] e) {
    double[] x = new double[e.length];
    for (int t = 1; t < e.length; t++) {
      x[t] = ar * x[t - 1] + e[t] + ma * e[t - 1];
    }
    return Arrays.copyOfRange(x, 100, x.length);
  }

  public static double[] garch(double omega, double alpha, double beta, double[] z) {
    double[] e = new double[z.length];
    double h = 1;
    for (int t = 1; t < z.length; t++) {
      h = omega + alpha * e[t - 1] * e[t - 1] + beta * h;
      e[t] = Math.sqrt(h) * z[t];
    }
    return e;
  }

  public static double[] affine(double[] x, double scale, double shift) {
    return Arrays.stream(x).map(value -> scale * value + shift).toArray();
  }

  public static double mean(double[] x) {
    return Arrays.stream(x).average().orElseThrow();
  }

  /** With divisor n. */
  public static double sd(double[] x) {
    double mean = mean(x);
    return Math.sqrt(
        Arrays.stream(x).map(value -> (value - mean) * (value - mean)).average().orElseThrow());
  }

  /** The correlation of later[t] with earlier[t - lag], with divisor n. */
  public static double correlation(double[] later, double[] earlier, int lag) {
    double a = mean(later);
    double b = mean(earlier);
    return IntStream.range(lag, later.length)
            .mapToDouble(t -> (later[t] - a) * (earlier[t - lag] - b))
            .sum()
        / later.length
        / sd(later)
        / sd(earlier);
  }
}
