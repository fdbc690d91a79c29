package org.tslin;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.calendar.Spacing;

/**
 * One or more columns of values, oldest first, with what is known about them: their dates, their
 * period and the regressors that go with them. Rows count from 0. NaN marks a gap, which keeps its
 * place and takes the value that the fitted linear model expects there. Immutable.
 *
 * @since 1.1
 */
public final class TimeSeries implements Serializable {
  private final Columns columns;
  private final Columns regressors;
  private final @Nullable Dates dates;
  private final int period;
  private final int offset;
  private final @Nullable DatedBy datedBy;
  private final double rate;

  private TimeSeries(
      Columns columns,
      Columns regressors,
      @Nullable Dates dates,
      int period,
      int offset,
      @Nullable DatedBy datedBy,
      double rate) {
    this.rate = rate;
    this.datedBy = datedBy;
    this.columns = columns;
    this.regressors = regressors;
    this.dates = dates;
    this.period = period;
    this.offset = offset;
  }

  /** Returns a series with a copy of these values. */
  public static TimeSeries of(String name, double[] values) {
    return new TimeSeries(new Columns().with(name, values), new Columns(), null, 0, 0, null, 0);
  }

  static TimeSeries taking(String name, double[] values) {
    return new TimeSeries(new Columns().taking(name, values), new Columns(), null, 0, 0, null, 0);
  }

  double[] sharedValues() {
    return columns.shared(columnNames().get(0));
  }

  /**
   * Returns a series of one column with these values, and this one's name, dates and regressors.
   */
  public TimeSeries withValues(double[] values) {
    requireRows("the new column", values.length);
    return new TimeSeries(
        new Columns().with(name(), values), regressors, dates, period, offset, datedBy, rate);
  }

  /** Returns a copy with a further column of the same length. */
  public TimeSeries withColumn(String name, double[] values) {
    requireRows("the column '" + name + "'", values.length);
    return new TimeSeries(
        columns.with(name, values), regressors, dates, period, offset, datedBy, rate);
  }

  /** Returns a copy with a further regressor, in which NaN marks a gap. */
  public TimeSeries withRegressor(String name, double[] values) {
    requireRows("the regressor '" + name + "'", values.length);
    for (int row = 0; row < values.length; row++) {
      if (Double.isInfinite(values[row])) {
        throw new InputException("the regressor '" + name + "' is infinite in " + where(row));
      }
    }
    return new TimeSeries(
        columns, regressors.with(name, values), dates, period, offset, datedBy, rate);
  }

  /**
   * Returns a copy with a rising date for each row: all of them a {@link Year}, a {@link
   * YearMonth}, a {@link LocalDate} or a {@link LocalDateTime}. Times are local, so an hour may
   * repeat when the clocks go back.
   */
  public TimeSeries withDates(List<? extends Temporal> dates) {
    requireRows("the list of dates", dates.size());
    Dates known = Dates.of(dates);

    return new TimeSeries(columns, regressors, known, period, offset, datedBy, rate);
  }

  /**
   * Returns a copy whose seasons repeat after this many rows; 1 says that there are none. It
   * overrules the dates.
   */
  public TimeSeries withPeriod(int period) {
    if (period < 1) {
      throw new InputException("a period must be 1 or more, not " + period);
    }

    return new TimeSeries(columns, regressors, dates, period, offset, datedBy, rate);
  }

  /**
   * Returns a copy whose dates stand for the start, or the end, of each week or quarter.
   *
   * @since 1.3
   */
  public TimeSeries withDatedBy(DatedBy end) {
    return new TimeSeries(columns, regressors, dates, period, offset, end, rate);
  }

  /**
   * Returns what {@link #withDatedBy} stated.
   *
   * @since 1.3
   */
  public Optional<DatedBy> datedBy() {
    return Optional.ofNullable(datedBy);
  }

  /** Returns the rows from {@code from} up to {@code to}, which keep their dates and seasons. */
  public TimeSeries slice(int from, int to) {
    if (from < 0 || from > to || to > length()) {
      throw new InputException(
          "a slice must lie within 0 and " + length() + ", not " + from + " and " + to);
    }
    return new TimeSeries(
        columns.slice(from, to),
        regressors.slice(from, to),
        dates == null ? null : dates.slice(from, to),
        period,
        offset + from,
        datedBy,
        rate);
  }

  /** Returns the columns' names, joined by commas. */
  public String name() {
    return String.join(", ", columnNames());
  }

  /** Returns the number of rows. */
  public int length() {
    return columns.length();
  }

  /** Returns the values of the first column. */
  public double[] values() {
    return column(columnNames().get(0));
  }

  /** Returns the names of the columns. */
  public List<String> columnNames() {
    return columns.names();
  }

  /** Returns the values of a column. */
  public double[] column(String name) {
    return columns.values(name);
  }

  /** Returns the names of the regressors. */
  public List<String> regressorNames() {
    return regressors.names();
  }

  /** Returns the values of a regressor. */
  public double[] regressor(String name) {
    return regressors.values(name);
  }

  /** Returns a date for each row, or an empty list. */
  public List<Temporal> dates() {
    return dates == null ? List.of() : dates;
  }

  /**
   * Returns the period that was stated, or else that of evenly spaced dates: 12 for months, 5 for
   * weekdays.
   */
  public OptionalInt period() {
    return period > 0
        ? OptionalInt.of(period)
        : Spacing.of(dates())
            .map(spacing -> OptionalInt.of(spacing.period))
            .orElse(OptionalInt.empty());
  }

  /** Returns whether {@link #withPeriod} gave the period. */
  public boolean hasStatedPeriod() {
    return period > 0;
  }

  /** Returns how many rows were sliced off before the first. */
  public int offset() {
    return offset;
  }

  /** Names a row for a reader, who counts from 1: "row 51 (1871)". */
  public String where(int row) {
    return "row " + (row + 1) + (dates == null ? "" : " (" + dates.get(row) + ")");
  }

  private void requireRows(String what, int count) {
    if (count != length()) {
      throw new InputException(what + " has " + count + " rows, but the series has " + length());
    }
  }

  /**
   * Returns a copy that was sampled so many times a second. Frequencies are then in Hz.
   *
   * @since 1.3
   */
  public TimeSeries withRate(double hertz) {
    if (!(hertz > 0 && Double.isFinite(hertz))) {
      throw new InputException("a rate must be a positive number of Hz, not " + hertz);
    }
    return new TimeSeries(columns, regressors, dates, period, offset, datedBy, hertz);
  }

  /**
   * Returns what {@link #withRate} stated.
   *
   * @since 1.3
   */
  public OptionalDouble rate() {
    return rate > 0 ? OptionalDouble.of(rate) : OptionalDouble.empty();
  }
}
