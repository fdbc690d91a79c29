package org.tslin.internal.runs;

import java.io.Serializable;
import java.util.OptionalInt;
import org.tslin.InputException;
import org.tslin.TimeSeries;
import org.tslin.internal.engine.Access;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Streams;
import org.tslin.internal.processes.Shapes;
import org.tslin.study.DataProcess;
import org.tslin.study.Noise;
import org.tslin.study.Processes;

/**
 * One process at one length with one noise. Its random numbers depend on nothing else in a study.
 */
public record Cell(DataProcess process, int length, Noise noise) implements Serializable {
  public String label() {
    return process.name() + " " + length + " " + noise.name();
  }

  public long key(long seed) {
    return Streams.child(seed, label());
  }

  public TimeSeries series(long key, int run) {
    TimeSeries drawn = process.draw(length, noise, Streams.of(key, run));
    double[] series = Access.get().sharedValues(drawn);
    if (series.length != length) {
      throw new IllegalStateException(
          "the process "
              + process.name()
              + " gave "
              + series.length
              + " values in place of "
              + length);
    }
    if (!Double.isFinite(Kernels.dot(series, series, length))) {
      throw new InputException(
          "the process " + process.name() + " exploded; choose stationary parameters");
    }
    return drawn;
  }

  /** Returns white noise with the period and regressors of this cell's series. */
  public TimeSeries trial() {
    double[] white = Processes.named("iid").sample(length, Noise.normal(), Streams.of(0, 0));
    try {
      return Shapes.withValues(series(0, 0), white);
    } catch (InputException e) {
      // A failed draw is for the runs to count and explain.
      TimeSeries plain = TimeSeries.of("x", white);
      OptionalInt period = process.statedPeriod();
      return period.isPresent() ? plain.withPeriod(period.getAsInt()) : plain;
    }
  }
}
