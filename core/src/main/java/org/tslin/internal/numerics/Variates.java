package org.tslin.internal.numerics;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Fills arrays with the draws of Commons RNG's samplers; on one of {@link Streams}, faster. */
public final class Variates {
  private Variates() {}

  public static void normal(UniformRandomProvider random, double[] out) {
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    for (int t = 0; t < out.length; t++) {
      t = random instanceof Generator own ? own.normals(out, t) : t;
      if (t < out.length) {
        out[t] = normal.sample();
      }
    }
  }

  public static void gamma(UniformRandomProvider random, double shape, double scale, double[] out) {
    ContinuousSampler gamma = GammaDraws.of(random, shape, scale);
    for (int t = 0; t < out.length; t++) {
      t =
          random instanceof Generator own && gamma instanceof GammaDraws quick
              ? own.gammas(quick, out, t)
              : t;
      if (t < out.length) {
        out[t] = gamma.sample();
      }
    }
  }

  /** Student's t, rescaled to a variance of 1. */
  public static void studentT(UniformRandomProvider random, double df, double[] out) {
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    ContinuousSampler halfChiSquare = GammaDraws.of(random, df / 2, 1);
    double spread = df / 2 - 1;
    for (int t = 0; t < out.length; t++) {
      t =
          random instanceof Generator own && halfChiSquare instanceof GammaDraws quick
              ? own.ratios(spread, quick, out, t)
              : t;
      if (t < out.length) {
        out[t] = normal.sample() * Math.sqrt(spread / halfChiSquare.sample());
      }
    }
  }

  /**
   * Draws count values of the pool. Each half of a word scales to an index; the bias is below N /
   * 2^32.
   */
  public static void resample(
      UniformRandomProvider random, double[] pool, double[] out, int count) {
    int t = random instanceof Generator own ? own.pairs(pool, out, count) : 0;
    for (; t < count - 1; t += 2) {
      long word = random.nextLong();
      out[t] = pick(pool, word >>> 32);
      out[t + 1] = pick(pool, word);
    }
    if (t < count) {
      out[t] = pick(pool, random.nextLong());
    }
  }

  static double pick(double[] pool, long word) {
    return pool[(int) (((word & 0xffffffffL) * pool.length) >>> 32)];
  }
}
