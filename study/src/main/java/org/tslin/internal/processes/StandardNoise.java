package org.tslin.internal.processes;

import java.math.BigDecimal;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.tslin.InputException;
import org.tslin.internal.numerics.Variates;
import org.tslin.internal.text.Names;
import org.tslin.study.Noise;

/** The built-in laws of innovations. */
public record StandardNoise(Family family, double parameter) implements Noise {
  public enum Family {
    NORMAL,
    T,
    GAMMA,
    SKEW_NORMAL
  }

  public StandardNoise {
    if (family == Family.T && !(parameter > 2)) {
      throw new InputException("t needs more than 2 degrees of freedom to have a variance");
    }
    if (family == Family.GAMMA && !(parameter > 0)) {
      throw new InputException("gamma needs a positive shape");
    }
    if (family == Family.T && Double.isInfinite(parameter)) {
      throw new InputException("t needs finite degrees of freedom; in the limit it is normal");
    }
    // Draws are G / sqrt(shape) - sqrt(shape), and beyond these bounds rounding takes their digits.
    if (family == Family.GAMMA && (parameter < 1e-3 || parameter > 1e20)) {
      throw new InputException(
          "gamma needs a shape from 0.001 to 1e20; below that nearly all draws are equal, and above"
              + " it the distribution is normal");
    }
    // The scale needs the slant's square.
    if (family == Family.SKEW_NORMAL && !(Math.abs(parameter) <= 1e150)) {
      throw new InputException("skew-normal needs a slant from -1e150 to 1e150");
    }
  }

  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  @Override
  public String name() {
    return Names.spec(Names.label(family), family == Family.NORMAL ? "" : plain(parameter));
  }

  @Override
  public void fill(UniformRandomProvider random, double[] innovations) {
    switch (family) {
      case NORMAL -> Variates.normal(random, innovations);
      case T -> Variates.studentT(random, parameter, innovations);
      case GAMMA -> fillGamma(random, innovations);
      case SKEW_NORMAL ->
          fillSkewNormal(ZigguratSampler.NormalizedGaussian.of(random), innovations);
    }
  }

  private void fillGamma(UniformRandomProvider random, double[] out) {
    double root = Math.sqrt(parameter);
    Variates.gamma(random, parameter, 1 / root, out);
    for (int t = 0; t < out.length; t++) {
      out[t] -= root;
    }
  }

  /** slant |U| + V is skew-normal with variance 1 + slant^2 (1 - 2 / pi). */
  private void fillSkewNormal(ContinuousSampler normal, double[] out) {
    double scale = 1 / Math.sqrt(1 + parameter * parameter * (1 - 2 / Math.PI));
    for (int t = 0; t < out.length; t++) {
      out[t] =
          scale
              * (parameter * (Math.abs(normal.sample()) - Math.sqrt(2 / Math.PI))
                  + normal.sample());
    }
  }
}
