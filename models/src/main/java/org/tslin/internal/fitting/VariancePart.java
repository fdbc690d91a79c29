package org.tslin.internal.fitting;

import java.util.List;
import java.util.Optional;
import org.tslin.Departure;
import org.tslin.TimeSeries;

/** A conditional variance of fixed orders. */
public interface VariancePart extends ModelPart {
  /** Returns its spec, with this further option unless it is empty. */
  String spec(String option);

  /** Returns how many past errors or variances it reads. */
  int memory();

  /** Returns starting points for errors of this variance, the most promising first. */
  List<double[]> starts(double variance);

  /** Returns the parameters for errors that are this many times as large. */
  Reported inUnits(double[] theta, double unit);

  /** Returns the rate at which it forgets its start. */
  double persistence(double[] theta);

  /** Turns innovations into errors, in place, from this variance before the sample. */
  void simulate(double[] theta, double start, double[] z);

  VarianceFilter newFilter();

  /** Returns the next variance to try when this departure is found. */
  default Optional<VariancePart> enlarged(Departure departure) {
    return Optional.empty();
  }

  /** Returns the variances that are one step smaller. */
  default List<VariancePart> nested() {
    return List.of();
  }

  /** Returns whether these parameters keep the variance positive. */
  default boolean admits(double[] theta) {
    return true;
  }

  /** Returns it bound to the rows of a series. */
  default VariancePart on(TimeSeries frame) {
    return this;
  }

  /** Returns it as it is typed for the rows from..to alone. */
  default VariancePart onRows(int from, int to) {
    return this;
  }

  /** Returns its product with another, if it can take one. */
  default Optional<VariancePart> plus(VariancePart other) {
    return Optional.empty();
  }

  /** Returns whether it follows the past errors, which makes a model nonlinear. */
  default boolean dependsOnPast() {
    return true;
  }

  default boolean dependsOnRows() {
    return false;
  }

  default boolean countsRows() {
    return false;
  }

  /** Refuses terms that the rows cannot tell apart. */
  default void requireIdentified() {}

  /** Simulates a series of this length, which ends where z does. */
  default void simulate(double[] theta, double start, double[] z, int length) {
    simulate(theta, start, z);
  }

  /** Returns theta for errors that are this many times as large. */
  default double[] carried(double[] theta, double unit) {
    return inUnits(theta, unit).values;
  }

  /**
   * Returns h_t from the errors and variances before t, for arrays whose index 0 is this row of the
   * series.
   */
  OneStep equation(double[] theta, int firstRow, int rows);

  /**
   * Returns whether h_t is affine in the earlier h and in the squares of the earlier rises and
   * falls.
   */
  default boolean affineInSquares() {
    return false;
  }

  /** Returns whether h_t is the exponential of a function of the past innovations. */
  default boolean exponential() {
    return false;
  }
}
