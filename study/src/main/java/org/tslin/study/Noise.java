package org.tslin.study;

import java.io.Serializable;
import org.apache.commons.rng.UniformRandomProvider;
import org.tslin.internal.processes.StandardNoise;

/** A law of independent innovations with mean 0 and variance 1. */
public interface Noise extends Serializable {
  /** Returns the standard normal law. */
  static Noise normal() {
    return new StandardNoise(StandardNoise.Family.NORMAL, 0);
  }

  /** Returns Student's t with more than 2 degrees of freedom, rescaled. */
  static Noise t(double df) {
    return new StandardNoise(StandardNoise.Family.T, df);
  }

  /**
   * Returns the gamma law, centred and rescaled. Its skewness is 2 / sqrt(shape), for a shape from
   * 0.001 to 1e20.
   */
  static Noise gamma(double shape) {
    return new StandardNoise(StandardNoise.Family.GAMMA, shape);
  }

  /**
   * Returns Azzalini's skew-normal law, with density 2 phi(x) Phi(slant x), centred and rescaled.
   */
  static Noise skewNormal(double slant) {
    return new StandardNoise(StandardNoise.Family.SKEW_NORMAL, slant);
  }

  /** Returns the spec that identifies this law. */
  String name();

  /** Fills the array with draws. Several threads call this at once. */
  void fill(UniformRandomProvider random, double[] innovations);
}
