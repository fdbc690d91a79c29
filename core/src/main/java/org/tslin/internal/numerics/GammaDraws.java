package org.tslin.internal.numerics;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Gamma variates by Marsaglia and Tsang (2000): the draws of Commons RNG, with a squeeze that
 * tightens as the shape grows and so spares most of its logarithms.
 */
final class GammaDraws implements ContinuousSampler {
  /** Beyond this, rounding in the exact test would make it disagree with the squeeze. */
  private static final double LARGEST_SHAPE = 1e4;

  private final UniformRandomProvider random;
  private final ContinuousSampler normal;
  private final double d;
  private final double c;
  private final double size;
  private final double squeeze;

  private GammaDraws(UniformRandomProvider random, double shape, double scale) {
    this.random = random;
    normal = ZigguratSampler.NormalizedGaussian.of(random);
    d = shape - 1.0 / 3;
    c = 1.0 / 3 / Math.sqrt(d);
    size = scale * d;
    squeeze = 1 / (54 * d);
  }

  static ContinuousSampler of(UniformRandomProvider random, double shape, double scale) {
    return shape >= 1 && shape <= LARGEST_SHAPE
        ? new GammaDraws(random, shape, scale)
        : AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, scale);
  }

  @Override
  public double sample() {
    while (true) {
      double x = normal.sample();
      double v = cube(x);
      if (v > 0) {
        double u = random.nextDouble();
        if (squeezes(x, u) || Math.log(u) < 0.5 * (x * x) + d * (1 - v + Math.log(v))) {
          return size * v;
        }
      }
    }
  }

  /**
   * Whether a normal x is surely accepted, given a uniform u. The log of its chance is -3d times
   * the integral of w^3 / (1 + w) from 0 to cx, which for cx > -1/2 is at least -x^4 / (54 d).
   */
  boolean squeezes(double x, double u) {
    return u < 1 - squeeze * (x * x) * (x * x) && 1 + c * x > 0.5;
  }

  /** Returns the variate of an accepted x. */
  double of(double x) {
    return size * cube(x);
  }

  private double cube(double x) {
    double root = 1 + c * x;
    return root * root * root;
  }
}
