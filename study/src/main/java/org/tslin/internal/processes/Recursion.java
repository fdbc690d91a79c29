package org.tslin.internal.processes;

import java.io.Serializable;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.tslin.study.DataProcess;
import org.tslin.study.Noise;

/** A process that runs from zeros and drops its start. */
public record Recursion(String name, Loop loop) implements ScalableProcess {
  public static final int LONGEST_LAG = 24;
  public static final int BURN_IN = 200;

  /** Fills x from the innovations e. */
  @FunctionalInterface
  public interface Loop extends Serializable {
    void fill(double[] x, double[] e, UniformRandomProvider random);
  }

  @Override
  public double[] sample(int length, Noise noise, UniformRandomProvider random) {
    return sample(length, new double[0], noise, random);
  }

  @Override
  public double[] sampleScaled(double[] scales, Noise noise, UniformRandomProvider random) {
    return sample(scales.length, scales, noise, random);
  }

  /** Returns this process for one whose variance feeds on e, where a larger e could explode it. */
  DataProcess unscalable() {
    return new Unscalable(this);
  }

  private record Unscalable(Recursion recursion) implements DataProcess {
    @Override
    public String name() {
      return recursion.name;
    }

    @Override
    public double[] sample(int length, Noise noise, UniformRandomProvider random) {
      return recursion.sample(length, noise, random);
    }
  }

  private double[] sample(int length, double[] scales, Noise noise, UniformRandomProvider random) {
    double[] e = new double[BURN_IN + length];
    double[] x = new double[e.length];
    noise.fill(random, e);
    ScalableProcess.scaleEnd(e, scales);
    loop.fill(x, e, random);
    return Arrays.copyOfRange(x, BURN_IN, x.length);
  }
}
