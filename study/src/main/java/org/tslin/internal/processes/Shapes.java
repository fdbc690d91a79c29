package org.tslin.internal.processes;

import java.util.List;
import org.tslin.TimeSeries;
import org.tslin.internal.engine.Access;

/** What a series has beside its values: dates, a period, regressors and further columns. */
public final class Shapes {
  private Shapes() {}

  /** Returns a series of the same shape with these values, which it keeps. */
  public static TimeSeries withValues(TimeSeries shape, double[] values) {
    List<String> columns = shape.columnNames();
    TimeSeries series = Access.get().seriesTaking(columns.get(0), values);
    for (String name : columns.subList(1, columns.size())) {
      series = series.withColumn(name, shape.column(name));
    }
    for (String name : shape.regressorNames()) {
      series = series.withRegressor(name, shape.regressor(name));
    }
    series = shape.dates().isEmpty() ? series : series.withDates(shape.dates());
    return shape.hasStatedPeriod() ? series.withPeriod(shape.period().getAsInt()) : series;
  }

  /** Returns a key that is equal for series whose reports have the same rows. */
  public static List<Object> key(TimeSeries series) {
    return List.of(
        series.length(),
        series.period(),
        series.hasStatedPeriod(),
        series.columnNames(),
        series.regressorNames());
  }
}
