package org.tslin.internal.whole;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.tslin.internal.numerics.Kernels;
import org.tslin.models.Predictor;

/** A mixture of normal laws for the next value. Belongs to one thread. */
public abstract class NormalMixture implements Predictor.Predictive {
  private static final double LOG_ROOT_2_PI = Math.log(2 * Math.PI) / 2;

  private final double[] weights;
  private final double[] means;
  private final double[] sds;

  /** Each component's probability once the value is seen, and that value's log density. */
  private double[] posterior = new double[0];

  private double seen = Double.NaN;
  private double logDensity;

  protected NormalMixture(double[] weights, double[] means, double[] sds) {
    this.weights = weights;
    this.means = means;
    this.sds = sds;
  }

  protected NormalMixture(double mean, double sd) {
    this(new double[] {1}, new double[] {mean}, new double[] {sd});
  }

  @Override
  public double cdf(double x) {
    double sum = 0;
    for (int s = 0; s < weights.length; s++) {
      sum += weights[s] * Erfc.value((means[s] - x) / (sds[s] * Math.sqrt(2))) / 2;
    }
    return sum;
  }

  /** The nearest component is taken out of the exponent, so that a far value underflows nothing. */
  protected final double[] posterior(double x) {
    if (x != seen) {
      double[] own = new double[weights.length];
      double least = Double.POSITIVE_INFINITY;
      for (int s = 0; s < own.length; s++) {
        own[s] = (x - means[s]) * (x - means[s]) / (2 * sds[s] * sds[s]);
        least = weights[s] > 0 ? Math.min(least, own[s]) : least;
      }
      double total = 0;
      for (int s = 0; s < own.length; s++) {
        own[s] = weights[s] > 0 ? weights[s] * Math.exp(least - own[s]) / sds[s] : 0;
        total += own[s];
      }
      Kernels.scale(own, 1 / total, own.length);
      posterior = own;
      logDensity = Math.log(total) - least - LOG_ROOT_2_PI;
      seen = x;
    }
    return posterior;
  }

  @Override
  public double logDensity(double x) {
    posterior(x);
    return logDensity;
  }

  @Override
  public double mean() {
    return Kernels.dot(weights, means, means.length);
  }

  @Override
  public double draw(UniformRandomProvider random) {
    int s = 0;
    for (double u = random.nextDouble() - weights[0];
        u > 0 && s < weights.length - 1;
        u -= weights[s]) {
      s++;
    }
    return means[s] + sds[s] * ZigguratSampler.NormalizedGaussian.of(random).sample();
  }
}
