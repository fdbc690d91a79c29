package org.tslin.internal.densities;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.tslin.internal.fitting.LawPart;
import org.tslin.internal.fitting.NormalLaw;
import org.tslin.internal.optimiser.Box;
import org.tslin.internal.sample.FittedLaw;

/**
 * The generalised error law (Nelson 1991), with density proportional to exp(-|z / s|^nu) and
 * variance 1. Below nu = 1 every value would be a peak of the likelihood.
 */
public record Ged() implements ShapedLaw {
  @Override
  public String option() {
    return "dist=ged";
  }

  @Override
  public List<String> names() {
    return List.of("nu");
  }

  @Override
  public Box box() {
    return new Box(1).limit(0, 1, 1, 10);
  }

  @Override
  public double[] start() {
    return new double[] {1.5};
  }

  @Override
  public double[] neutral() {
    return new double[] {2};
  }

  @Override
  public List<LawPart> nested() {
    return List.of(NormalLaw.INSTANCE);
  }

  private static double logScale(double nu) {
    return (Gamma.logGamma(1 / nu) - Gamma.logGamma(3 / nu)) / 2;
  }

  @Override
  public double logDensity(double[] theta, double[] z, int n, double[] spare) {
    double nu = theta[0];
    double logScale = logScale(nu);
    double sum = 0;
    for (int t = 0; t < n; t++) {
      sum += Math.exp(nu * (Math.log(Math.abs(z[t])) - logScale));
    }
    return n * (Math.log(nu / 2) - logScale - Gamma.logGamma(1 / nu)) - sum;
  }

  @Override
  public void scores(double[] theta, double[] z, int n, double[][] g) {
    double nu = theta[0];
    double logScale = logScale(nu);
    double scaleByNu = (3 * Gamma.digamma(3 / nu) - Gamma.digamma(1 / nu)) / (2 * nu * nu);
    double constant = 1 / nu - scaleByNu + Gamma.digamma(1 / nu) / (nu * nu);
    for (int t = 0; t < n; t++) {
      double log = Math.log(Math.abs(z[t])) - logScale;
      double power = Math.exp(nu * log);
      g[0][t] = power == 0 ? 0 : nu * power / z[t];
      g[2][t] = constant - (power == 0 ? 0 : power * (log - nu * scaleByNu));
    }
  }

  @Override
  public FittedLaw at(double[] theta) {
    return new Shape(theta[0]);
  }

  /** |z / s|^nu follows a gamma law of shape 1 / nu. */
  private record Shape(double nu) implements FittedLaw {
    @Override
    public DoubleUnaryOperator cdf() {
      double scale = Math.exp(logScale(nu));
      return z -> {
        double tail = Gamma.regularizedGammaQ(1 / nu, Math.pow(Math.abs(z) / scale, nu)) / 2;
        return z < 0 ? tail : 1 - tail;
      };
    }

    @Override
    public void fill(UniformRandomProvider random, double[] innovations) {
      ContinuousSampler gamma = AhrensDieterMarsagliaTsangGammaSampler.of(random, 1 / nu, 1);
      double scale = Math.exp(logScale(nu));
      Arrays.setAll(
          innovations,
          i -> (random.nextBoolean() ? scale : -scale) * Math.pow(gamma.sample(), 1 / nu));
    }
  }

  @Override
  public boolean smooth() {
    return false;
  }
}
