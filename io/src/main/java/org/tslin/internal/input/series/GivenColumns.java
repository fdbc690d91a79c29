package org.tslin.internal.input.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tslin.InputException;
import org.tslin.TimeSeries;
import org.tslin.internal.input.options.ReadOptions;

/** Series that a program hands over, so that nothing about their layout is guessed. */
public final class GivenColumns {
  private GivenColumns() {}

  /**
   * Returns each column. Of the options, only those on rows, gaps, transforms and the period count.
   */
  public static List<RawColumn> of(TimeSeries series, ReadOptions options) {
    if (series.length() == 0) {
      throw new InputException("the data have no values");
    }
    RowDates dates = series.dates().isEmpty() ? null : RowDates.of(series.dates());
    Preparation preparation =
        new Preparation(
            row -> "row " + (row + 1),
            options,
            series.regressorNames().stream()
                .map(
                    name ->
                        new Preparation.Regressor(
                            name, (rows, notes) -> select(series.regressor(name), rows)))
                .toList(),
            series);
    int[] all = IntStream.range(0, series.length()).toArray();
    int[] rows = RowChoice.choose(all, dates, options);
    return series.columnNames().stream()
        .map(
            name ->
                RawColumn.of(
                    name,
                    () ->
                        new Observations(
                            select(series.column(name), rows),
                            rows,
                            dates == null ? null : dates.select(rows)),
                    all,
                    dates,
                    preparation,
                    new ArrayList<>()))
        .toList();
  }

  private static double[] select(double[] values, int[] rows) {
    return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
  }
}
