package org.tslin.internal.processes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.tslin.study.DataProcess;
import org.tslin.study.Noise;

/**
 * Nonlinear processes across the families of the literature. The battery standard-2 was tuned on U
 * and W, and judged on V; standard-3 was judged on X.
 */
final class Families {
  final List<Catalogue.Entry> entries = new ArrayList<>();

  Families() {
    tuning();
    heldOut();
    missed();
    unseen();
    withoutNonlinearMean();
  }

  private void tuning() {
    loop(
        "U1",
        "(0.8 or -0.4) x1 + e, by a Markov chain that stays with probability 0.9",
        (x, e, random) -> {
          boolean[] high = chain(x.length, 0.9, 0.9, random);
          for (int t = 1; t < x.length; t++) {
            x[t] = (high[t] ? 0.8 : -0.4) * x[t - 1] + e[t];
          }
        });
    add(
        "U2",
        "0.1 x1 if x2 > x3, else 0.7 x1; + e",
        (t, x, e) -> (x[t - 2] > x[t - 3] ? 0.1 : 0.7) * x[t - 1] + e[t]);
    add(
        "U3",
        "x1 if |x1| < 1.5, else 0.4 x1; + e",
        (t, x, e) -> (Math.abs(x[t - 1]) < 1.5 ? 1 : 0.4) * x[t - 1] + e[t]);
    add(
        "U4",
        "0.3 x1 + 0.4 x2 tanh(x3) + e",
        (t, x, e) -> 0.3 * x[t - 1] + 0.4 * x[t - 2] * Math.tanh(x[t - 3]) + e[t]);
    add("U5", "0.3 x1 e2 + e", (t, x, e) -> 0.3 * x[t - 1] * e[t - 2] + e[t]);
    loop(
        "U6",
        "y + 0.6 e, y = 1 - 1.4 y1^2 + 0.3 y2 (Henon's map)",
        (x, e, random) -> observed(x, e, 0.6, random, (y1, y2) -> 1 - 1.4 * y1 * y1 + 0.3 * y2));
    loop(
        "U7",
        "exp(y / 2) e, y = 0.95 y1 + 0.25 v",
        (x, e, random) -> volatility(x, e, 0.95, 0.25, 0, random));
    add(
        "U8",
        "0.4 x1 + 0.7 cos(x8) + e",
        (t, x, e) -> 0.4 * x[t - 1] + 0.7 * Math.cos(x[t - 8]) + e[t]);
    add(
        "U9",
        "(-0.1 + exp(-x2^2)) x1 + e",
        (t, x, e) -> (-0.1 + Math.exp(-x[t - 2] * x[t - 2])) * x[t - 1] + e[t]);
    add(
        "U10",
        "-0.5 e1 if e1 > 0, else 0.2 e1; + e",
        (t, x, e) -> (e[t - 1] > 0 ? -0.5 : 0.2) * e[t - 1] + e[t]);
  }

  private void heldOut() {
    loop(
        "V1",
        "(1.5 or -1.5) + 0.1 x1 + e, by a Markov chain that stays with probability 0.95 or 0.8",
        (x, e, random) -> switching(x, e, 1.5, 0.1, chain(x.length, 0.95, 0.8, random)));
    add(
        "V2",
        "0.85 x1 if x1 >= x2, else 0.3 x1; + e",
        (t, x, e) -> (x[t - 1] >= x[t - 2] ? 0.85 : 0.3) * x[t - 1] + e[t]);
    add(
        "V3",
        "-0.4 x1 if |x3| > 1, else 0.4 x1; + e",
        (t, x, e) -> (Math.abs(x[t - 3]) > 1 ? -0.4 : 0.4) * x[t - 1] + e[t]);
    add(
        "V4",
        "0.2 x1 + 0.6 tanh(x1 x3) + e",
        (t, x, e) -> 0.2 * x[t - 1] + 0.6 * Math.tanh(x[t - 1] * x[t - 3]) + e[t]);
    add(
        "V5",
        "0.3 x1 + 0.25 x3 e1 + e",
        (t, x, e) -> 0.3 * x[t - 1] + 0.25 * x[t - 3] * e[t - 1] + e[t]);
    loop(
        "V6",
        "y + 0.3 e, y = 4 y1 (1 - y1) (the logistic map)",
        (x, e, random) -> observed(x, e, 0.3, random, (y1, y2) -> 4 * y1 * (1 - y1)));
    loop(
        "V7",
        "exp(y / 2) e, y = 0.9 y1 + 0.3 (0.8 v - 0.6 e1)",
        (x, e, random) -> volatility(x, e, 0.9, 0.3, -0.6, random));
    add(
        "V8",
        "0.3 x1 + (0.4 if x6 < 0, else -0.4) x6 + e",
        (t, x, e) -> 0.3 * x[t - 1] - 0.4 * Math.abs(x[t - 6]) + e[t]);
    add(
        "V9",
        "1.8 x1 - 1.06 x2 + (0.02 - 0.9 x1 + 0.795 x2) G(20 (x1 - 0.02)) + 0.02 e",
        (t, x, e) ->
            1.8 * x[t - 1]
                - 1.06 * x[t - 2]
                + (0.02 - 0.9 * x[t - 1] + 0.795 * x[t - 2])
                    / (1 + Math.exp(-20 * (x[t - 1] - 0.02)))
                + 0.02 * e[t]);
    add(
        "V10",
        "sqrt(0.5 + 0.45 x9^2) e",
        (t, x, e) -> Math.sqrt(0.5 + 0.45 * x[t - 9] * x[t - 9]) * e[t]);
  }

  /** Those on which standard-1 loses to a single test. */
  private void missed() {
    add(
        "W1",
        "0.6 x1 if |x2| < 0.8, else -0.3 x1; + e",
        (t, x, e) -> (Math.abs(x[t - 2]) < 0.8 ? 0.6 : -0.3) * x[t - 1] + e[t]);
    add(
        "W2",
        "0.8 x1 if x1 > x2, else 0.1 x1; + e",
        (t, x, e) -> (x[t - 1] > x[t - 2] ? 0.8 : 0.1) * x[t - 1] + e[t]);
    loop(
        "W3",
        "(1 or -1) + 0.2 x1 + e, by a Markov chain that stays with probability 0.95",
        (x, e, random) -> switching(x, e, 1, 0.2, chain(x.length, 0.95, 0.95, random)));
    add(
        "W4",
        "0.3 x1 + 0.5 |x7| + e",
        (t, x, e) -> 0.3 * x[t - 1] + 0.5 * Math.abs(x[t - 7]) + e[t]);
  }

  /** None is a direction of standard-3, and they must never be used to tune it. */
  private void unseen() {
    add(
        "X1",
        "(0.62 + 1.25 x1 - 0.43 x2 if x2 <= 3.25, else 2.25 + 1.52 x1 - 1.24 x2) + 0.2 e",
        (t, x, e) ->
            (x[t - 2] <= 3.25
                    ? 0.62 + 1.25 * x[t - 1] - 0.43 * x[t - 2]
                    : 2.25 + 1.52 * x[t - 1] - 1.24 * x[t - 2])
                + 0.2 * e[t]);
    add(
        "X2",
        "0.6 x1 if x1 < -0.7, -0.4 x1 if x1 < 0.9, else 0.2 x1; + e",
        (t, x, e) -> (x[t - 1] < -0.7 ? 0.6 : x[t - 1] < 0.9 ? -0.4 : 0.2) * x[t - 1] + e[t]);
    add(
        "X3",
        "0.25 ln(1 + 3 x1^2) - 0.2 ln(1 + 3 x3^2) + e",
        (t, x, e) ->
            0.25 * Math.log1p(3 * x[t - 1] * x[t - 1])
                - 0.2 * Math.log1p(3 * x[t - 3] * x[t - 3])
                + e[t]);
    add(
        "X4",
        "1.4 |x1| / (|x1| + 2) + e",
        (t, x, e) -> 1.4 * Math.abs(x[t - 1]) / (Math.abs(x[t - 1]) + 2) + e[t]);
    loop(
        "X5",
        "(0.3 + 0.45 v) x1 + e",
        (x, e, random) -> {
          Noise.normal().fill(random, x);
          for (int t = 1; t < x.length; t++) {
            x[t] = (0.3 + 0.45 * x[t]) * x[t - 1] + e[t];
          }
        });
    add(
        "X6",
        "0.9 x2 / (1 + x2^4) - 0.05 x1 + e",
        (t, x, e) -> 0.9 * x[t - 2] / (1 + Math.pow(x[t - 2], 4)) - 0.05 * x[t - 1] + e[t]);
    unscalable(
        "X7",
        "0.6 h + u, h = 0.3 + 0.2 u1^2 + 0.5 h1",
        (x, e, random) -> {
          double h = 1;
          for (int t = 1; t < x.length; t++) {
            h = 0.3 + (0.2 * e[t - 1] * e[t - 1] + 0.5) * h;
            x[t] = 0.6 * h + Math.sqrt(h) * e[t];
          }
        });
    unscalable(
        "X8",
        "u, h = 0.1 + (0.75 + 0.1 (e1 - 0.8)^2) h1",
        (x, e, random) -> {
          double h = 1;
          for (int t = 1; t < x.length; t++) {
            h = 0.1 + (0.75 + 0.1 * Math.pow(e[t - 1] - 0.8, 2)) * h;
            x[t] = Math.sqrt(h) * e[t];
          }
        });
    loop(
        "X9",
        "0.3 x1 + (2 or 1) e, by a Markov chain that stays with probability 0.9 or 0.95",
        (x, e, random) -> {
          boolean[] high = chain(x.length, 0.9, 0.95, random);
          for (int t = 1; t < x.length; t++) {
            x[t] = 0.3 * x[t - 1] + (high[t] ? 2 : 1) * e[t];
          }
        });
    add(
        "X10",
        "x1 + 0.9 (1 - exp(x1)) + 0.35 e (Ricker's model, in logs)",
        (t, x, e) -> x[t - 1] - 0.9 * Math.expm1(x[t - 1]) + 0.35 * e[t]);
    add(
        "X11",
        "0.3 x1 - 1.6 G(4 (x1 - 0.7 x2 + 0.5 x3)) + e",
        (t, x, e) ->
            0.3 * x[t - 1]
                - 1.6 * PaperLoops.logistic(4 * (x[t - 1] - 0.7 * x[t - 2] + 0.5 * x[t - 3]))
                + e[t]);
    add(
        "X12",
        "max(0.7 x1, -0.3 x2) + e",
        (t, x, e) -> Math.max(0.7 * x[t - 1], -0.3 * x[t - 2]) + e[t]);
  }

  /** Those that a careless test gives a nonlinear mean. */
  private void withoutNonlinearMean() {
    unscalable(
        "ar-gjr",
        "0.3 x1 + u, h = 0.1 + (0.02 + 0.3 [u1 < 0]) u1^2 + 0.7 h1",
        (x, u, random) -> {
          double h = 1;
          for (int t = 1; t < x.length; t++) {
            h = 0.1 + (u[t - 1] < 0 ? 0.32 : 0.02) * u[t - 1] * u[t - 1] + 0.7 * h;
            u[t] *= Math.sqrt(h);
            x[t] = 0.3 * x[t - 1] + u[t];
          }
        });
    unscalable(
        "inar",
        "binomial(x1, 0.5) + Poisson(1), whatever the noise",
        (x, e, random) -> {
          DiscreteSampler arrivals = PoissonSampler.of(random, 1);
          for (int t = 1; t < x.length; t++) {
            x[t] =
                arrivals.sample()
                    + (double) random.doubles((long) x[t - 1]).filter(u -> u < 0.5).count();
          }
        });
  }

  private static boolean[] chain(
      int length, double staysHigh, double staysLow, UniformRandomProvider random) {
    boolean[] high = new boolean[length];
    for (int t = 1; t < length; t++) {
      high[t] = high[t - 1] == (random.nextDouble() < (high[t - 1] ? staysHigh : staysLow));
    }
    return high;
  }

  private static void switching(double[] x, double[] e, double level, double ar, boolean[] high) {
    for (int t = 1; t < x.length; t++) {
      x[t] = (high[t] ? level : -level) + ar * x[t - 1] + e[t];
    }
  }

  private static void observed(
      double[] x,
      double[] e,
      double noise,
      UniformRandomProvider random,
      DoubleBinaryOperator map) {
    double last = random.nextDouble(0.05, 0.2);
    double before = 0;
    for (int t = 0; t < x.length; t++) {
      double y = map.applyAsDouble(last, before);
      before = last;
      last = y;
      x[t] = y + noise * e[t];
    }
  }

  private static void volatility(
      double[] x, double[] e, double ar, double sd, double leverage, UniformRandomProvider random) {
    Noise.normal().fill(random, x);
    double log = 0;
    for (int t = 1; t < x.length; t++) {
      log = ar * log + sd * (Math.sqrt(1 - leverage * leverage) * x[t] + leverage * e[t - 1]);
      x[t] = Math.exp(log / 2) * e[t];
    }
  }

  private void add(String name, String description, DataProcess.Equation equation) {
    entries.add(new Catalogue.Entry(DataProcess.of(name, equation), "x = " + description));
  }

  private void loop(String name, String description, Recursion.Loop loop) {
    entries.add(new Catalogue.Entry(new Recursion(name, loop), "x = " + description));
  }

  /** For a loop that feeds the noise into a variance, or does not use it. */
  private void unscalable(String name, String description, Recursion.Loop loop) {
    entries.add(new Catalogue.Entry(new Recursion(name, loop).unscalable(), "x = " + description));
  }
}
