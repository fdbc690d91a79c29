package org.tslin.internal.fitting;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.tslin.Warning;

/** A mean at given parameters, which turns errors into a series. Threads share it. */
public interface Dynamic extends Serializable {
  /** Returns how many past values it reads. */
  int memory();

  /** Returns the rate at which it forgets its start. */
  double persistence();

  /** Overwrites the errors, and writes the values that follow the burn-in. */
  void simulate(double[] errors, double[] series);

  /** Returns what turns the errors of the rows ahead, in the data's units, into their values. */
  UnaryOperator<double[]> after(Past past);

  /**
   * Returns how far the rows ahead move with each independent unknown in the gaps of the past, for
   * errors of variance 1.
   */
  default List<double[]> gapEffects(Past past) {
    return List.of();
  }

  /** Returns what the reader of its forecasts must know. */
  default Optional<Warning> forecastCaveat() {
    return Optional.empty();
  }
}
