package org.tslin.internal.input.series;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.internal.input.ReadOptions;
import org.tslin.internal.input.cells.Cells;

/** Series that a program hands over, so that nothing about their layout is guessed. */
public final class GivenColumns {
  /** A name and its values, with NaN for a missing one. It owns its array. */
  public static final class Column {
    private final String name;
    private final double[] values;

    public Column(String name, double[] values) {
      this.name = name;
      this.values = values;
    }
  }

  private static final Pattern QUARTER = Pattern.compile("(\\d{4})-Q([1-4])");

  private final List<Column> series;
  private final List<Column> regressors;
  private final @Nullable RowDates dates;
  private final int length;

  /** Takes ISO dates of one form, or none. */
  public GivenColumns(List<Column> series, List<Column> regressors, List<String> dates) {
    if (series.isEmpty() || series.get(0).values.length == 0) {
      throw new InputException("the data have no values");
    }
    this.series = series;
    this.regressors = regressors;
    length = series.get(0).values.length;
    Stream.concat(series.stream(), regressors.stream())
        .forEach(
            column ->
                requireLength(Cells.quote(column.name) + " has ", column.values.length, " values"));
    if (!dates.isEmpty()) {
      requireLength("there are ", dates.size(), " dates");
    }
    this.dates = dates.isEmpty() ? null : parse(dates);
  }

  private void requireLength(String before, int count, String after) {
    if (count != length) {
      throw new InputException(
          before + count + after + ", but the series has " + length + "; give one for each row");
    }
  }

  private static RowDates parse(List<String> texts) {
    List<Temporal> dates = texts.stream().map(GivenColumns::date).toList();
    long[] micros = dates.stream().mapToLong(RowDates::micros).toArray();
    for (int row = 1; row < micros.length; row++) {
      if (micros[row] <= micros[row - 1]) {
        throw new InputException(
            "the dates must rise, but "
                + texts.get(row)
                + " on row "
                + (row + 1)
                + " follows "
                + texts.get(row - 1)
                + "; sort the rows, and give each date once");
      }
    }
    return dates.stream().allMatch(Year.class::isInstance)
        ? new RowDates(micros, RowDates.Precision.YEAR)
        : dates.stream().allMatch(YearMonth.class::isInstance)
            ? new RowDates(micros, RowDates.Precision.MONTH)
            : RowDates.daysOrTimes(micros);
  }

  private static Temporal date(String text) {
    Matcher quarter = QUARTER.matcher(text);
    try {
      if (quarter.matches()) {
        return YearMonth.of(
            Integer.parseInt(quarter.group(1)), 3 * Integer.parseInt(quarter.group(2)) - 2);
      }
      return switch (text.length()) {
        case 4 -> Year.parse(text);
        case 7 -> YearMonth.parse(text);
        case 10 -> LocalDate.parse(text);
        default -> LocalDateTime.parse(text);
      };
    } catch (DateTimeParseException e) {
      throw new InputException(
          Cells.quote(text)
              + " is no date such as 1949, 1949-Q1, 1949-01, 1949-01-31 or 1949-01-31T09:30:00");
    }
  }

  public int count() {
    return series.size();
  }

  /** Of the options, only those on rows, gaps and transforms count. */
  public <T> List<T> read(ReadOptions options, Function<RawColumn, T> each) {
    Preparation preparation =
        new Preparation(
            row -> "row " + (row + 1),
            options,
            regressors.stream()
                .map(
                    column ->
                        new Preparation.Regressor(
                            column.name, (rows, notes) -> select(column, rows)))
                .toList());
    int[] all = IntStream.range(0, length).toArray();
    int[] rows = RowChoice.choose(all, dates, options);
    return series.stream()
        .map(
            column ->
                each.apply(
                    RawColumn.of(
                        column.name,
                        () ->
                            new Observations(
                                select(column, rows),
                                rows,
                                dates == null ? null : dates.select(rows)),
                        all,
                        preparation,
                        new ArrayList<>())))
        .toList();
  }

  private static double[] select(Column column, int[] rows) {
    return Arrays.stream(rows).mapToDouble(row -> column.values[row]).toArray();
  }
}
