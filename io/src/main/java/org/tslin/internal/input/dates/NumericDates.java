package org.tslin.internal.input.dates;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tslin.internal.input.cells.Numbers;
import org.tslin.internal.input.tables.DataTable;

/** Recognises dates that are written as numbers. */
final class NumericDates {
  private static final Pattern MONTH_FIRST =
      Pattern.compile("(0?[1-9]|1[0-2])\\.?((?:1[89]|20)\\d\\d)");

  private NumericDates() {}

  /**
   * Returns numbers that sort as the column's cells do, as far as those are numbers. MMYYYY and
   * MM.YYYY become YYYYMM.
   */
  static double[] values(DataTable table, int column) {
    if (table.column(column).allMatch(cell -> MONTH_FIRST.matcher(cell).matches())
        && table.column(column).map(cell -> cell.substring(0, cell.length() - 4)).distinct().count()
            > 3) {
      return table
          .column(column)
          .mapToDouble(
              cell ->
                  100 * Integer.parseInt(cell.substring(cell.length() - 4))
                      + Integer.parseInt(MONTH_FIRST.matcher(cell).replaceFirst("$1")))
          .toArray();
    }
    return table
        .column(column)
        .mapToDouble(cell -> Numbers.parse(cell, cell.indexOf(',') >= 4))
        .takeWhile(Double::isFinite)
        .toArray();
  }

  /** YYYYMM or YYYYMMDD, which no series resembles. */
  static boolean isCompact(double[] values) {
    return isWhole(values)
        && (Arrays.stream(values).allMatch(NumericDates::isMonth)
            || Arrays.stream(values)
                .allMatch(x -> isMonth(Math.floor(x / 100)) && x % 100 >= 1 && x % 100 <= 31));
  }

  private static boolean isMonth(double x) {
    return x >= 160_001 && x <= 220_012 && x % 100 >= 1 && x % 100 <= 12;
  }

  static boolean isYears(double[] values) {
    return Arrays.stream(values).allMatch(x -> x >= 1000 && x <= 2200);
  }

  /** A spreadsheet's serial days, or Unix times. */
  static boolean isClock(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    return (range.getMin() >= 10_000 && range.getMax() < 80_000)
        || (range.getMin() >= 1e8 && range.getMax() < 10 * range.getMin());
  }

  static boolean isWhole(double[] values) {
    return Arrays.stream(values).allMatch(x -> x == Math.rint(x));
  }

  static boolean isMonotone(double[] values) {
    return values[0] != values[values.length - 1] && TimeAxis.isMonotone(keys(values));
  }

  /** Whether every step is the mean step, within this share of it. */
  static boolean isSteady(double[] values, double tolerance) {
    double step = (values[values.length - 1] - values[0]) / (values.length - 1);
    return step != 0
        && Math.abs(step) <= 1
        && IntStream.range(1, values.length)
            .allMatch(
                i -> Math.abs(values[i] - values[i - 1] - step) <= tolerance * Math.abs(step));
  }

  /** Whole numbers in the order of the values. */
  static long[] keys(double[] values) {
    return Arrays.stream(values)
        .mapToLong(x -> x >= 0 ? Double.doubleToLongBits(x + 0.0) : -Double.doubleToLongBits(-x))
        .toArray();
  }
}
