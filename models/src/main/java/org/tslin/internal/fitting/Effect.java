package org.tslin.internal.fitting;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.tslin.TimeSeries;
import org.tslin.Warning;

/** A term of the regression in the mean. */
public interface Effect extends Serializable {
  /** Returns its spec, with this option if it needs a period. */
  String spec(String period);

  /** Returns its columns over the rows of a series. */
  List<Column> columns(TimeSeries frame, int period, boolean differenced);

  /** Returns it with its date, if it has one, fixed to a row of this series. */
  default Effect on(TimeSeries frame) {
    return this;
  }

  /** Returns what it had to assume of this series. */
  default Optional<Warning> assumption(TimeSeries frame) {
    return Optional.empty();
  }

  /** Returns whether it needs a period, and takes the constant's place. */
  default boolean seasonal() {
    return false;
  }

  /** The value in a row. */
  @FunctionalInterface
  interface Values extends Serializable {
    double at(int row);
  }

  /** A regressor. The coefficient of a {@code level} rises one for one with the series. */
  record Column(String name, boolean level, Values values) implements Serializable {}

  /** Returns it as it is typed for the rows from..to alone, or nothing if it does not act there. */
  default Optional<Effect> onRows(TimeSeries frame, int from, int to) {
    return Optional.of(this);
  }

  /** Returns whether it tells a season by counting rows. */
  default boolean countsRows() {
    return seasonal();
  }
}
