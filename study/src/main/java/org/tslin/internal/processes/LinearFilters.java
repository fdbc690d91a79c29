package org.tslin.internal.processes;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.StableSampler;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.numerics.LagFilters;
import org.tslin.study.DataProcess;
import org.tslin.study.Noise;

/**
 * Linear processes beyond the short causal ARMA. L1 to L16 guided the design of the diagnosis; L17
 * to L24 were written after it was tuned.
 *
 * @param own the noise that defines it, or null for that of the study
 */
record LinearFilters(
    String name, @Nullable Draws own, Blemished.Shaping path, int period, boolean timed)
    implements DataProcess {
  /** Dropped at each end, unless the process depends on its rows. */
  private static final int SPARE = 2000;

  private interface Draws extends Serializable {
    void fill(UniformRandomProvider random, double[] e);
  }

  private static final Draws SKEWED = Noise.gamma(2)::fill;

  @Override
  public double[] sample(int length, Noise noise, UniformRandomProvider random) {
    int spare = timed ? 0 : SPARE;
    double[] e = new double[length + 2 * spare];
    (own == null ? (Draws) noise::fill : own).fill(random, e);
    return Arrays.copyOfRange(path.of(e), spare, spare + length);
  }

  @Override
  public OptionalInt statedPeriod() {
    return period > 0 ? OptionalInt.of(period) : OptionalInt.empty();
  }

  static List<Catalogue.Entry> entries() {
    return List.of(
        filter("L1", "(1 - B)^0.35 x = e", null, e -> fractional(e, 0.35)),
        filter(
            "L2",
            "(1 - 0.4 B) (1 - B)^0.25 x = e, with gamma(2) noise",
            SKEWED,
            e -> lags(fractional(e, 0.25), 0.4)),
        filter(
            "L3",
            "(1 - B)^0.8 x = e, with gamma(2) noise",
            SKEWED,
            e -> lags(fractional(e, -0.2), 1)),
        filter(
            "L4",
            "an AR(1) of 0.7 with symmetric stable noise of index 1.7",
            LinearFilters::stable,
            e -> lags(e, 0.7)),
        filter(
            "L5",
            "an ARMA(1,1) of 0.4 and 0.4 with t(3) noise",
            Noise.t(3)::fill,
            e -> lags(moving(e, 0.4), 0.4)),
        filter(
            "L6",
            "1 plus an AR(1) of 0.5 with lognormal noise",
            Noise.normal()::fill,
            e -> plus(lags(Arrays.stream(e).map(Math::exp).toArray(), 0.5), t -> 1)),
        filter("L7", "x = e + 2.5 e1, with gamma(2) noise", SKEWED, e -> moving(e, 2.5)),
        filter("L8", "x = 0.6 x[t+1] + e, with t(3) noise", Noise.t(3)::fill, e -> leads(e, 0.6)),
        filter(
            "L9",
            "(1 - 0.5 B) (1 - 0.8 F) x = e, with gamma(2) noise",
            SKEWED,
            e -> lags(leads(e, 0.8), 0.5)),
        filter(
            "L10",
            "sums of twelve values of an AR(1) of 0.2 with t(6) noise",
            Noise.t(6)::fill,
            e -> moving(lags(e, 0.2), DoubleStream.generate(() -> 1).limit(11).toArray())),
        timed(
            "L11",
            "an AR(1) of 0.3 plus 2.5 sin(t / 3.7) + 1.5 cos(2 t / 3.7)",
            null,
            0,
            e -> plus(lags(e, 0.3), t -> 2.5 * Math.sin(t / 3.7) + 1.5 * Math.cos(2 * t / 3.7))),
        timed(
            "L12",
            "an AR(1) of 0.5 plus the pattern 0, 5, 1, -3, 1, with no period stated",
            null,
            0,
            e -> plus(lags(e, 0.5), t -> new double[] {0, 5, 1, -3, 1}[t % 5])),
        timed(
            "L13",
            "an AR(1) of 0.4 with gamma(2) noise, plus 30 / (1 + exp((0.6 n - t) / (n / 15)))",
            SKEWED,
            0,
            e ->
                plus(lags(e, 0.4), t -> 30 / (1 + Math.exp((0.6 * e.length - t) * 15 / e.length)))),
        timed(
            "L14",
            "an AR(1) whose slope goes from 0 to 0.9 after 17 / 30 of the rows",
            null,
            0,
            e -> varying(e, t -> 30L * t < 17L * e.length ? 0 : 0.9)),
        timed(
            "L15",
            "a quarterly AR(1) with the slopes 0.2, 0.95, -0.4 and 0.6",
            null,
            4,
            e -> varying(e, t -> new double[] {0.2, 0.95, -0.4, 0.6}[t % 4])),
        filter(
            "L16",
            "50 plus an AR(1) of 0.7, rounded to whole numbers",
            null,
            e -> Arrays.stream(lags(e, 0.7)).map(u -> Math.rint(50 + u)).toArray()),
        filter(
            "L17",
            "(1 - B)^0.45 x = (1 + 0.4 B) e, with t(5) noise",
            Noise.t(5)::fill,
            e -> fractional(moving(e, 0.4), 0.45)),
        filter(
            "L18",
            "x = e - 1.8 e1, with gamma(4) noise",
            Noise.gamma(4)::fill,
            e -> moving(e, -1.8)),
        filter(
            "L19",
            "x = 0.9 x[t+1] - 0.4 x[t+2] + e, with t(4) noise",
            Noise.t(4)::fill,
            e -> leads(e, 0.9, -0.4)),
        filter(
            "L20",
            "(1 - 0.6 B) x = (1 + 2 B) e, with exponential noise",
            Noise.gamma(1)::fill,
            e -> lags(moving(e, 2), 0.6)),
        timed(
            "L21",
            "an AR(1) of -0.4 with t(5) noise, plus 2 sin(t / 1.3) + sin(3 t / 1.3)",
            Noise.t(5)::fill,
            0,
            e -> plus(lags(e, -0.4), t -> 2 * Math.sin(t / 1.3) + Math.sin(3 * t / 1.3))),
        timed(
            "L22",
            "an AR(1) of 0.2 with gamma(4) noise, plus 12 exp(-(8 t / n - 3)^2 / 2)",
            Noise.gamma(4)::fill,
            0,
            e -> plus(lags(e, 0.2), t -> 12 * Math.exp(-Math.pow(8.0 * t / e.length - 3, 2) / 2))),
        timed(
            "L23",
            "an AR(1) whose slope goes from 0.7 to -0.3 after 30% of the rows, with gamma(4) noise",
            Noise.gamma(4)::fill,
            0,
            e -> varying(e, t -> t < 0.3 * e.length ? 0.7 : -0.3)),
        timed(
            "L24",
            "a monthly AR(1) with the slope 0.4 + 0.6 sin(2 pi t / 12) and t(8) noise",
            Noise.t(8)::fill,
            12,
            e -> varying(e, t -> 0.4 + 0.6 * Math.sin(Math.PI * t / 6))));
  }

  private static Catalogue.Entry filter(
      String name, String description, @Nullable Draws noise, Blemished.Shaping path) {
    return new Catalogue.Entry(new LinearFilters(name, noise, path, 0, false), description);
  }

  private static Catalogue.Entry timed(
      String name, String description, @Nullable Draws noise, int period, Blemished.Shaping path) {
    return new Catalogue.Entry(new LinearFilters(name, noise, path, period, true), description);
  }

  private static void stable(UniformRandomProvider random, double[] e) {
    StableSampler sampler = StableSampler.of(random, 1.7, 0);
    Arrays.setAll(e, t -> sampler.sample());
  }

  private static double[] lags(double[] e, double... ar) {
    LagFilters.invert(e, 0, e.length, ar, 1);
    return e;
  }

  private static double[] leads(double[] e, double... ar) {
    LagFilters.invertBackwards(e, 0, e.length, ar, 1);
    return e;
  }

  private static double[] moving(double[] e, double... ma) {
    LagFilters.apply(e, e.length, Arrays.stream(ma).map(c -> -c).toArray(), 1);
    return e;
  }

  /** The weights of (1 - B)^-d, cut off where the dropped rows end. */
  private static double[] fractional(double[] e, double d) {
    double[] weights = new double[SPARE];
    Arrays.setAll(weights, j -> j == 0 ? d : weights[j - 1] * (j + d) / (j + 1));
    return moving(e, weights);
  }

  private static double[] varying(double[] e, IntToDoubleFunction slope) {
    Arrays.setAll(e, t -> e[t] + (t == 0 ? 0 : slope.applyAsDouble(t) * e[t - 1]));
    return e;
  }

  private static double[] plus(double[] x, IntToDoubleFunction level) {
    Arrays.setAll(x, t -> x[t] + level.applyAsDouble(t));
    return x;
  }
}
