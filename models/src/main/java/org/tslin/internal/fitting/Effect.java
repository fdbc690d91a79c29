package org.tslin.internal.fitting;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.tslin.InputException;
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

  /**
   * Returns its effect so many rows after it happens, if it is an event that could happen again.
   */
  default Optional<IntToDoubleFunction> response() {
    return Optional.empty();
  }

  /** Whether its columns depend on the data's values. */
  default boolean isEstimated() {
    return false;
  }

  /** Returns it with that settled. */
  default Effect estimatedFrom(TimeSeries series) {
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

  /**
   * A regressor of the series, so many rows earlier. Before its first row it has its first value.
   */
  record Lagged(String regressor, int lag, List<Double> known) implements Values {
    @Override
    public double at(int row) {
      if (row - lag >= known.size()) {
        throw new InputException(
            "the regressor '" + regressor + "' ends after " + known.size() + " rows");
      }
      return known.get(Math.max(0, row - lag));
    }

    /** Takes the regressors' values in the rows after the last. */
    public double at(int row, Map<String, double[]> ahead) {
      return row - lag < known.size()
          ? at(row)
          : Objects.requireNonNull(ahead.get(regressor))[row - lag - known.size()];
    }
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
