package org.tslin.internal.whole;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.tslin.NotApplicableException;
import org.tslin.models.Predictor;

/** The negative binomial law of mean m and variance m + dispersion m^2, which is Poisson's at 0. */
abstract class CountLaw implements Predictor.Predictive {
  /** Up to here a product is quicker than the gamma function. */
  private static final int SMALL = 30;

  private final double mean;
  private final double dispersion;

  CountLaw(double mean, double dispersion) {
    this.mean = mean;
    this.dispersion = dispersion;
  }

  @Override
  public double cdf(double x) {
    if (x < 0) {
      return 0;
    }
    return dispersion == 0
        ? RegularizedGamma.Q.value(Math.floor(x) + 1, mean)
        : RegularizedBeta.value(1 / (1 + dispersion * mean), 1 / dispersion, Math.floor(x) + 1);
  }

  @Override
  public double logDensity(double x) {
    double none = dispersion == 0 ? -mean : -Math.log1p(dispersion * mean) / dispersion;
    double odds = mean / (1 + dispersion * mean);
    if (x > SMALL) {
      return none
          + x * Math.log(odds)
          - LogGamma.value(x + 1)
          + (dispersion == 0
              ? 0
              : LogGamma.value(x + 1 / dispersion)
                  - LogGamma.value(1 / dispersion)
                  + x * Math.log(dispersion));
    }
    double ratio = 1;
    for (int k = 0; k < x; k++) {
      ratio *= odds * (1 + dispersion * k) / (k + 1);
    }
    return none + Math.log(ratio);
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double draw(UniformRandomProvider random) {
    double rate =
        dispersion == 0
            ? mean
            : AhrensDieterMarsagliaTsangGammaSampler.of(random, 1 / dispersion, mean * dispersion)
                .sample();
    if (!(rate < 1e9)) {
      throw new NotApplicableException("the fitted counts explode when simulated");
    }
    return rate > 1e-12 ? PoissonSampler.of(random, rate).sample() : 0;
  }
}
