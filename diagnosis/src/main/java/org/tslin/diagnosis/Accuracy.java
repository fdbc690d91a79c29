package org.tslin.diagnosis;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.results.EvaluationFacts;
import org.tslin.internal.series.Transform;

/**
 * One model's forecasts at one step, on the scale of the input. A test that does not exist is null.
 * Immutable.
 *
 * @since 1.3
 */
public final class Accuracy implements Serializable {
  private final EvaluationFacts.Row facts;

  Accuracy(EvaluationFacts.Row facts) {
    this.facts = facts;
  }

  /** Returns the model's spec, or {@code naive} for the last value. */
  public String model() {
    return facts.model();
  }

  /** Returns the transforms that the search chose for it. */
  public List<String> transforms() {
    return facts.transforms().stream().map(Transform::label).toList();
  }

  /** Returns how many rows ahead it forecasts. */
  public int step() {
    return facts.step();
  }

  /** Returns the rows of the series that were forecast, from 0. */
  public List<Integer> targets() {
    return facts.targets();
  }

  /** Returns each of their values less its forecast. */
  public List<Double> errors() {
    return facts.errors();
  }

  /** Returns the root of the mean squared error. */
  public double rmse() {
    return facts.rmse();
  }

  /** Returns the mean absolute error. */
  public double mae() {
    return facts.mae();
  }

  /** Returns that over the mean change in a period, or in a row, before the first origin. */
  public double mase() {
    return facts.mase();
  }

  /** Returns minus the mean log density of the values; less is better. */
  public double logScore() {
    return facts.logScore();
  }

  /** Returns the mean continuous ranked probability score. */
  public double crps() {
    return facts.crps();
  }

  /** Returns the share of the values within the 95% interval that takes the estimates as true. */
  public double coverage() {
    return facts.coverage();
  }

  /** Returns Diebold and Mariano's statistic, which is positive where it beats the benchmark. */
  public @Nullable Double dieboldMariano() {
    return facts.dieboldMariano() == null ? null : Double.valueOf(facts.dieboldMariano().value());
  }

  /** Returns its two-sided p-value. */
  public @Nullable Double dieboldMarianoP() {
    return facts.dieboldMariano() == null ? null : Double.valueOf(facts.dieboldMariano().p());
  }

  /** Returns Clark and West's statistic. */
  public @Nullable Double clarkWest() {
    return facts.clarkWest() == null ? null : Double.valueOf(facts.clarkWest().value());
  }

  /** Returns its one-sided p-value. */
  public @Nullable Double clarkWestP() {
    return facts.clarkWest() == null ? null : Double.valueOf(facts.clarkWest().p());
  }

  /**
   * Returns the share of series drawn from the benchmark in which the model's RMSE compares as
   * well.
   */
  public @Nullable Double bootstrapP() {
    return facts.bootstrapP();
  }
}
