package org.tslin.internal.input.dates;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tslin.internal.calendar.Spacing;
import org.tslin.internal.input.series.RowDates;

/** The dates that a column of numbers stands for. Numbers that may be a mere count give none. */
final class NumericCalendar {
  private static final Pattern YEARS = Pattern.compile("(?i).*(year|yr|jahr|ann[e\u00e9]e|yyyy).*");
  private static final Pattern DAYS = Pattern.compile("(?i).*(date|datum|fecha|stamp|unix).*");

  /** The serial day of 1970-01-01 in a spreadsheet. */
  private static final int SERIAL_EPOCH = 25_569;

  private final double[] values;
  private final double[] distinct;
  private final String name;

  NumericCalendar(double[] values, String name) {
    this.values = values;
    this.name = name;
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    distinct =
        IntStream.range(0, sorted.length)
            .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
            .mapToDouble(i -> sorted[i])
            .toArray();
  }

  Optional<RowDates> dates() {
    if (NumericDates.isYears(values)) {
      boolean named = YEARS.matcher(name).matches() || DAYS.matcher(name).matches();
      return named || within(1600, 2100) ? years() : Optional.empty();
    }
    return digits().or(this::clock);
  }

  private Optional<RowDates> years() {
    if (NumericDates.isWhole(values)) {
      return Optional.of(
          new RowDates(each(x -> RowDates.micros(Year.of((int) x))), RowDates.Precision.YEAR));
    }
    if (numbersParts(10, 4)) {
      return months(x -> 12 * Math.floor(x) + 3 * (Math.rint(x % 1 * 10) - 1));
    }
    if (numbersParts(100, 12)) {
      return months(x -> 12 * Math.floor(x) + Math.rint(x % 1 * 100) - 1);
    }
    // Two decimals put the start of a month within 0.06 months.
    if (Arrays.stream(values).allMatch(x -> Math.abs(12 * x - Math.rint(12 * x)) < 0.07)) {
      return months(x -> Math.rint(12 * x));
    }
    for (int span : new int[] {1, 3}) {
      if (Arrays.stream(values).allMatch(x -> Math.abs(12 * x / span % 1 - 0.5) < 0.2)) {
        return months(x -> span * Math.floor(12 * x / span));
      }
    }
    return Optional.empty();
  }

  /** Whether the decimals count the parts of a year, as 1990.4 does the fourth quarter. */
  private boolean numbersParts(int scale, int parts) {
    return Arrays.stream(values)
        .map(x -> x % 1 * scale)
        .allMatch(x -> Math.abs(x - Math.rint(x)) < 1e-6 && x > 0.5 && x < parts + 0.5);
  }

  /** Takes the months since the year 0. */
  private Optional<RowDates> months(DoubleUnaryOperator count) {
    return Optional.of(
        new RowDates(
            each(
                x -> RowDates.micros(YearMonth.of(0, 1).plusMonths((long) count.applyAsDouble(x)))),
            RowDates.Precision.MONTH));
  }

  /** YYYYQ, YYYY0Q, or YYYYMM and then as many of DD, hh, mm and ss as there are digits for. */
  private Optional<RowDates> digits() {
    if (!NumericDates.isWhole(values)) {
      return Optional.empty();
    }
    if (within(16_000, 22_000)
        && distinct.length > 4
        && Arrays.stream(values).allMatch(x -> x % 10 >= 1 && x % 10 <= 4)) {
      return months(x -> 12 * Math.floor(x / 10) + 3 * (x % 10 - 1));
    }
    if (NumericDates.isCompact(values)
        && within(160_001, 220_012)
        && distinct.length > 4
        && Arrays.stream(values).map(x -> x % 100).max().orElse(0) == 4) {
      return months(x -> 12 * Math.floor(x / 100) + 3 * (x % 100 - 1));
    }
    for (int pairs = 1; pairs <= 5; pairs++) {
      double scale = Math.pow(100, pairs);
      if (within(1600 * scale, 2201 * scale)) {
        int count = pairs;
        try {
          long[] micros = each(x -> RowDates.micros(fromDigits((long) x, count)));
          return Optional.of(
              pairs == 1
                  ? new RowDates(micros, RowDates.Precision.MONTH)
                  : RowDates.daysOrTimes(micros));
        } catch (DateTimeException e) {
          return Optional.empty();
        }
      }
    }
    return Optional.empty();
  }

  private static LocalDateTime fromDigits(long digits, int pairs) {
    int[] fields = {1, 1, 0, 0, 0};
    long left = digits;
    for (int i = pairs - 1; i >= 0; i--, left /= 100) {
      fields[i] = (int) (left % 100);
    }
    return LocalDateTime.of((int) left, fields[0], fields[1], fields[2], fields[3], fields[4]);
  }

  /** Serial days, or Unix times from seconds to nanoseconds. */
  private Optional<RowDates> clock() {
    boolean named = DAYS.matcher(name).matches();
    boolean counts = distinct[distinct.length - 1] - distinct[0] < 1.1 * distinct.length;
    if (within(2200, 80_000)) {
      DoubleToLongFunction micros = x -> 1_000_000 * Math.round((x - SERIAL_EPOCH) * 86_400);
      RowDates sorted = RowDates.daysOrTimes(Arrays.stream(distinct).mapToLong(micros).toArray());
      Optional<Spacing> spacing = Spacing.of(sorted);
      // Small numbers may count days from any start, unless they all fall on a month's first day.
      boolean serial =
          distinct[0] >= 10_000
              ? named || (!counts && spacing.isPresent())
              : spacing.isPresent()
                  && IntStream.range(0, sorted.size())
                      .allMatch(i -> sorted.start(i).getDayOfMonth() == 1);
      return serial ? Optional.of(RowDates.daysOrTimes(each(micros))) : Optional.empty();
    }
    for (double perSecond : new double[] {1, 1e3, 1e6, 1e9}) {
      if (within(1e8 * perSecond, 4.2e9 * perSecond)
          && (named || !counts || name.equalsIgnoreCase("time"))) {
        return Optional.of(RowDates.daysOrTimes(each(x -> Math.round(x * (1e6 / perSecond)))));
      }
    }
    return Optional.empty();
  }

  private boolean within(double low, double high) {
    return distinct[0] >= low && distinct[distinct.length - 1] <= high;
  }

  private long[] each(DoubleToLongFunction micros) {
    return Arrays.stream(values).mapToLong(micros).toArray();
  }
}
