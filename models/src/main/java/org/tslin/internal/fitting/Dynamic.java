package org.tslin.internal.fitting;

import java.io.Serializable;

/** A mean at given parameters, which turns errors into a series. Threads share it. */
public interface Dynamic extends Serializable {
  /** Returns how many past values it reads. */
  int memory();

  /** Returns the rate at which it forgets its start. */
  double persistence();

  /** Overwrites the errors, and writes the values that follow the burn-in. */
  void simulate(double[] errors, double[] series);
}
