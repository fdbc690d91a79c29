package org.tslin.internal.fitting;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.numerics.ArmaGarchRecursion;

/** A whole model at given parameters, which turns innovations into a series. Threads share it. */
public final class Simulator implements Serializable {
  private final Dynamic mean;
  private final @Nullable VariancePart variance;
  private final double[] theta;
  private final double start;

  /** Takes the variance's theta, and its value before the sample. */
  public Simulator(Dynamic mean, @Nullable VariancePart variance, double[] theta, double start) {
    this.mean = mean;
    this.variance = variance;
    this.theta = theta;
    this.start = start;
  }

  public Dynamic mean() {
    return mean;
  }

  public int burnIn() {
    return variance == null
        ? ArmaGarchRecursion.burnIn(mean.memory(), mean.persistence())
        : ArmaGarchRecursion.burnIn(
            mean.memory() + variance.memory(),
            Math.max(mean.persistence(), variance.persistence(theta)));
  }

  public void simulate(double[] innovations, double[] series) {
    if (variance != null) {
      variance.simulate(theta, start, innovations, series.length);
    }
    mean.simulate(innovations, series);
  }
}
