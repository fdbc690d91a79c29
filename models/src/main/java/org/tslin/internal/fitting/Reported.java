package org.tslin.internal.fitting;

/** A part's parameters in the data's units, and how theta moves with each. It owns its arrays. */
public final class Reported {
  public final double[] values;

  /** The size of a natural step in each, which keeps derivatives near 1. */
  public final double[] units;

  /** Row k is the change in theta for such a step in parameter k alone. */
  public final double[][] steps;

  /** Starts with parameters that have no units. */
  public Reported(double[] values) {
    this.values = values;
    units = new double[values.length];
    steps = new double[values.length][values.length];
    for (int k = 0; k < values.length; k++) {
      units[k] = 1;
      steps[k][k] = 1;
    }
  }

  /** Returns a copy followed by the rest of theta, as parameters without units. */
  public Reported extended(double[] theta) {
    Reported longer = new Reported(theta.clone());
    for (int k = 0; k < values.length; k++) {
      longer.values[k] = values[k];
      longer.units[k] = units[k];
      System.arraycopy(steps[k], 0, longer.steps[k], 0, values.length);
    }
    return longer;
  }
}
