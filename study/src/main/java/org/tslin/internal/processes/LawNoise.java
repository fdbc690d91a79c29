package org.tslin.internal.processes;

import org.apache.commons.rng.UniformRandomProvider;
import org.tslin.InputException;
import org.tslin.internal.densities.Ged;
import org.tslin.internal.densities.SkewT;
import org.tslin.internal.sample.FittedLaw;
import org.tslin.study.Noise;

/** Noise from a law that a model can fit. */
public record LawNoise(String name, FittedLaw law) implements Noise {
  public static Noise ged(double nu) {
    if (!(nu >= 0.2 && nu <= 50)) {
      throw new InputException("ged needs a nu from 0.2 to 50");
    }
    return new LawNoise("ged(" + StandardNoise.plain(nu) + ")", new Ged().at(new double[] {nu}));
  }

  public static Noise skewT(double nu, double skew) {
    if (!(nu > 2 && nu <= 1e6 && skew >= 0.01 && skew <= 100)) {
      throw new InputException(
          "skew-t needs a nu above 2, up to a million, and a skew from 0.01 to 100");
    }
    return new LawNoise(
        "skew-t(" + StandardNoise.plain(nu) + "," + StandardNoise.plain(skew) + ")",
        new SkewT().at(new double[] {nu, skew}));
  }

  @Override
  public void fill(UniformRandomProvider random, double[] innovations) {
    law.fill(random, innovations);
  }
}
