package org.tslin.study;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.rng.UniformRandomProvider;
import org.tslin.InputException;
import org.tslin.Registry;
import org.tslin.TimeSeries;
import org.tslin.internal.engine.Access;
import org.tslin.internal.processes.MeasuredProcess;
import org.tslin.internal.processes.Recursion;
import org.tslin.internal.processes.ScalableProcess;
import org.tslin.internal.processes.SumProcess;

/**
 * A data-generating process. {@link #of} makes one from a lambda; {@link Processes} has those of
 * the papers.
 */
public interface DataProcess extends Serializable, Registry.Summable<DataProcess> {
  /**
   * Makes a process from its equation. The recursion starts from 24 zeros, which is the longest lag
   * that it may use.
   */
  static DataProcess of(String name, Equation equation) {
    return new Recursion(
        name,
        (x, e, random) -> {
          for (int t = Recursion.LONGEST_LAG; t < x.length; t++) {
            x[t] = equation.at(t, x, e);
          }
        });
  }

  /**
   * Returns the spec that identifies this process. A study's random numbers and checkpoints depend
   * on it.
   */
  String name();

  /**
   * Returns a series of this length, after any burn-in. Several threads call this at once. A study
   * counts a series that overflows as a failed run.
   */
  double[] sample(int length, Noise noise, UniformRandomProvider random);

  /**
   * Returns the period of a seasonal process, which each of its series states.
   *
   * @since 1.1
   */
  default OptionalInt statedPeriod() {
    return OptionalInt.empty();
  }

  /**
   * Returns the values of {@link #sample} with the period and any regressors, which is what a study
   * tests. Override it to add regressors, under the same names in every series.
   *
   * @since 1.1
   */
  default TimeSeries draw(int length, Noise noise, UniformRandomProvider random) {
    double[] values = sample(length, noise, random);
    // Another's process may fill the same array again.
    TimeSeries series =
        this instanceof ScalableProcess
            ? Access.get().seriesTaking("x", values)
            : TimeSeries.of("x", values);
    OptionalInt period = statedPeriod();
    return period.isPresent() ? series.withPeriod(period.getAsInt()) : series;
  }

  /**
   * Returns this process with one of the {@link ProcessTerms}, or with a sum of them.
   *
   * @throws InputException if it is no such term, or the periods differ
   * @since 1.1
   */
  @Override
  default DataProcess plus(DataProcess term) {
    return new SumProcess(this, List.of()).plus(term);
  }

  /**
   * Returns this process observed with independent errors, whose variance is {@code ratio} times
   * the sample variance of each series (Psaradakis and Vavra, section 3.4).
   */
  default DataProcess withMeasurementError(double ratio, Noise errors) {
    return new MeasuredProcess(this, ratio, errors);
  }

  /** One step of a process. */
  @FunctionalInterface
  interface Equation extends Serializable {
    /**
     * Returns x[t] from the earlier x and the innovations e up to e[t]. The first 200 values are
     * dropped.
     */
    double at(int t, double[] x, double[] e);
  }
}
