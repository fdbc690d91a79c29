package org.tslin.internal.processes;

import org.apache.commons.rng.UniformRandomProvider;
import org.tslin.internal.numerics.Filters;
import org.tslin.study.Noise;

/**
 * The nonlinear processes of Psaradakis and Vavra, whose study draws five million series. Each has
 * its own loop, since a call to an equation at every step costs more than the step.
 */
final class PaperLoops {
  private static final int START = Recursion.LONGEST_LAG;

  private static final int STRETCHES = 3;

  private PaperLoops() {}

  /** x = low x1 + e up to the threshold, and high x1 + e above it. */
  static Recursion.Loop threshold(double threshold, double low, double high) {
    return (x, e, random) -> {
      double[] slopes = {low, high};
      double last = 0;
      for (int t = START; t < x.length; t++) {
        // The sign bit chooses, since the processor could not predict a branch.
        last = slopes[(int) (Double.doubleToRawLongBits(threshold - last) >>> 63)] * last + e[t];
        x[t] = last;
      }
    };
  }

  /**
   * x = (slope + change G(x1)) x1 + e, for the logistic G. Each step waits long for its
   * exponential, so stretches run side by side from a start of 0. Each is then run again from its
   * true start, until the process has forgotten the difference to the last bit.
   */
  static Recursion.Loop transition(double slope, double change) {
    return (x, e, random) -> {
      int length = Math.max(1, (x.length - START) / STRETCHES);
      for (int step = 0; step < length; step++) {
        for (int t = START + step; t < x.length; t += length) {
          double last = step == 0 ? 0 : x[t - 1];
          x[t] = (slope + change * logistic(last)) * last + e[t];
        }
      }
      for (int t = START + length; t < x.length; t++) {
        double exact = (slope + change * logistic(x[t - 1])) * x[t - 1] + e[t];
        if (exact == x[t]) {
          t += length - 1 - (t - START) % length;
        } else {
          x[t] = exact;
        }
      }
    };
  }

  static double logistic(double x) {
    return 1 / (1 + Math.exp(-x));
  }

  static void root(double[] x, double[] e, UniformRandomProvider random) {
    double last = 0;
    for (int t = START; t < x.length; t++) {
      last = 0.8 * Math.sqrt(Math.abs(last)) + e[t];
      x[t] = last;
    }
  }

  static void squaredLatent(double[] x, double[] e, UniformRandomProvider random) {
    latent(x, 0.6, random);
    for (int t = 0; t < x.length; t++) {
      x[t] = x[t] * x[t] + e[t];
    }
  }

  /** Writes a Gaussian AR(1) that is independent of the noise. */
  static void latent(double[] y, double ar, UniformRandomProvider random) {
    Noise.normal().fill(random, y);
    Filters.forward(y, 1, y.length, new double[] {ar});
  }

  /** Under other noise E|e| differs from the normal law's, which only rescales the series. */
  static void exponentialVariance(double[] x, double[] e, UniformRandomProvider random) {
    double log = 0;
    for (int t = 1; t < x.length; t++) {
      log = 0.01 + 0.3 * (Math.abs(e[t - 1]) - Math.sqrt(2 / Math.PI)) - 0.8 * e[t - 1] + 0.9 * log;
      x[t] = Math.exp(log / 2) * e[t];
    }
  }

  static Recursion.Loop bilinear(double ma) {
    return (x, e, random) -> {
      double last = 0;
      for (int t = START; t < x.length; t++) {
        last = 0.4 * last - 0.3 * x[t - 2] + (ma + 0.5 * last) * e[t - 1] + e[t];
        x[t] = last;
      }
    };
  }

  static void randomSlope(double[] x, double[] e, UniformRandomProvider random) {
    double last = 0;
    for (int t = START; t < x.length; t++) {
      last = 0.5 - (0.4 - 0.4 * e[t - 1]) * last + e[t];
      x[t] = last;
    }
  }

  static void squaredShock(double[] x, double[] e, UniformRandomProvider random) {
    for (int t = START; t < x.length; t++) {
      x[t] = 0.8 * e[t - 2] * e[t - 2] + e[t];
    }
  }

  static void nonlinearMa(double[] x, double[] e, UniformRandomProvider random) {
    for (int t = START; t < x.length; t++) {
      x[t] = -0.3 * e[t - 1] + (0.2 + 0.4 * e[t - 1] - 0.25 * e[t - 2]) * e[t - 2] + e[t];
    }
  }
}
