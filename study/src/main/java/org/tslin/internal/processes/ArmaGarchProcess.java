package org.tslin.internal.processes;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tslin.InputException;
import org.tslin.internal.numerics.ArmaGarchRecursion;
import org.tslin.internal.numerics.Levinson;
import org.tslin.study.Noise;

/** An ARMA-GARCH with given parameters. */
public record ArmaGarchProcess(String name, ArmaGarchRecursion recursion, int burnIn)
    implements ScalableProcess {
  public static ArmaGarchProcess of(
      String name,
      double mean,
      double[] ar,
      double[] ma,
      double omega,
      double[] alpha,
      double[] beta) {
    if (!(omega > 0)
        || DoubleStream.concat(Arrays.stream(alpha), Arrays.stream(beta))
            .anyMatch(c -> !(c >= 0))) {
      throw new InputException(
          "a process needs a positive omega or sigma2, and no negative alpha or beta");
    }
    if (alpha.length == 0 && beta.length > 0) {
      throw new InputException("a process with beta needs an alpha; give alpha1");
    }
    double persistence = Arrays.stream(alpha).sum() + Arrays.stream(beta).sum();
    ArmaGarchRecursion recursion =
        new ArmaGarchRecursion(
            mean,
            ar.clone(),
            ma.clone(),
            omega,
            alpha.clone(),
            beta.clone(),
            omega / Math.max(0.01, 1 - persistence));
    // A process that never forgets its start gains nothing from a long burn-in.
    boolean stationary = persistence < 1 && Levinson.partialsOf(ar, 1) != null;
    return new ArmaGarchProcess(
        name,
        recursion,
        Math.max(Recursion.BURN_IN, stationary ? recursion.burnIn() : ar.length + ma.length));
  }

  @Override
  public double[] sample(int length, Noise noise, UniformRandomProvider random) {
    double[] innovations = new double[burnIn + length];
    double[] series = new double[length];
    noise.fill(random, innovations);
    recursion.simulate(innovations, 0, 1, series);
    return series;
  }

  /** Scales the errors after the GARCH recursion, whose persistence must not change. */
  @Override
  public double[] sampleScaled(double[] scales, Noise noise, UniformRandomProvider random) {
    double[] errors = new double[burnIn + scales.length];
    double[] series = new double[scales.length];
    noise.fill(random, errors);
    recursion.errors(errors);
    ScalableProcess.scaleEnd(errors, scales);
    double variance = recursion.alpha.length == 0 ? recursion.omega : 1;
    ArmaGarchRecursion.linear(recursion.mean, recursion.ar, recursion.ma, variance)
        .simulate(errors, 0, 1, series);
    return series;
  }
}
