package org.tslin;

import java.io.Serializable;

/**
 * A function of the past with which a user expects the residuals, or their sizes, to move. It joins
 * the dictionary of the battery {@code standard-3}. Immutable.
 *
 * <pre>
 * Direction lower = Direction.ofMean("lower", past -&gt; Math.min(past.value(1), past.value(2)));
 * </pre>
 *
 * @since 1.2
 */
public final class Direction implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The rows before the present one. Before the first row everything is 0. */
  public interface Past {
    /** Returns the standardised series so many rows back, after any differences and terms. */
    double value(int lag);

    /** Returns the standardised residual so many rows back. */
    double residual(int lag);
  }

  /** The direction's value at a row. Several threads call it at once. */
  @FunctionalInterface
  public interface Formula extends Serializable {
    /** Computes it from the past. */
    double at(Past past);
  }

  private final String name;
  private final Departure departure;
  private final Formula formula;

  private Direction(String name, Departure departure, Formula formula) {
    this.name = name;
    this.departure = departure;
    this.formula = formula;
  }

  /** Returns a direction in which the mean may be nonlinear. */
  public static Direction ofMean(String name, Formula formula) {
    return new Direction(name, Departure.NONLINEAR_MEAN, formula);
  }

  /** Returns a direction in which the variance may change. */
  public static Direction ofVariance(String name, Formula formula) {
    return new Direction(name, Departure.CHANGING_VARIANCE, formula);
  }

  /** Returns the name by which a finding calls it. */
  public String name() {
    return name;
  }

  /** Returns what it looks for. */
  public Departure departure() {
    return departure;
  }

  /** Returns its formula. */
  public Formula formula() {
    return formula;
  }
}
