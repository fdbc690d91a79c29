package org.tslin.internal.processes;

import java.util.OptionalInt;
import org.apache.commons.rng.UniformRandomProvider;
import org.tslin.InputException;
import org.tslin.TimeSeries;
import org.tslin.internal.numerics.Kernels;
import org.tslin.study.DataProcess;
import org.tslin.study.Noise;

/** A process observed with error. */
public record MeasuredProcess(DataProcess signal, double ratio, Noise errors)
    implements DataProcess {
  public MeasuredProcess {
    if (!(ratio >= 0 && Double.isFinite(ratio))) {
      throw new InputException(
          "the measurement error's share of the variance must be 0 or more, not " + ratio);
    }
  }

  @Override
  public String name() {
    return signal.name() + "+error(" + StandardNoise.plain(ratio) + "," + errors.name() + ")";
  }

  @Override
  public double[] sample(int length, Noise noise, UniformRandomProvider random) {
    return observed(signal.sample(length, noise, random), random);
  }

  @Override
  public OptionalInt statedPeriod() {
    return signal.statedPeriod();
  }

  @Override
  public TimeSeries draw(int length, Noise noise, UniformRandomProvider random) {
    TimeSeries series = signal.draw(length, noise, random);
    return Shapes.withValues(series, observed(series.values(), random));
  }

  private double[] observed(double[] x, UniformRandomProvider random) {
    int length = x.length;
    double[] work = new double[length];
    Kernels.centre(x, work, length);
    double spread = Math.sqrt(ratio * Kernels.dot(work, work, length) / length);
    errors.fill(random, work);
    Kernels.add(x, spread, work, length);
    return x;
  }
}
