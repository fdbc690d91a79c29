package org.tslin.internal.input.dates;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tslin.Message;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.cells.Kind;
import org.tslin.internal.input.tables.DataTable;

/**
 * A column that tells the time in seconds or milliseconds.
 *
 * @param rate in Hz, or 0 if the times are uneven
 */
public record Seconds(double rate, Message note) {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)\\W*(?:(?:t|times?|elapsed(?:.?time)?|timestamp)[\\W_]+(?:in.)?(?:s|(ms))|(?:(?:t|times?|elapsed(?:.?time)?|timestamp)[\\W_]*(?:in.)?)?(m|milli)?sec(?:ond)?s?)\\W*");

  /**
   * A time may be off by this share of a step, as rounding leaves it. One lost row moves some by
   * half.
   */
  private static final double SLACK = 0.25;

  static boolean isNamed(String name) {
    return NAME.matcher(name).matches();
  }

  /** Looks among the columns that are no series, on these rows in time order. */
  public static Optional<Seconds> of(DataTable table, BitSet keys, int[] rows) {
    return keys.stream()
        .filter(column -> rows.length > 2 && table.kind(column) == Kind.NUMBER)
        .boxed()
        .flatMap(column -> of(table, column, rows).stream())
        .findFirst();
  }

  private static Optional<Seconds> of(DataTable table, int column, int[] rows) {
    Matcher unit = NAME.matcher(table.header.name(column));
    double[] all = unit.matches() ? NumericDates.values(table, column) : new double[0];
    if (all.length < table.rows() || !NumericDates.isMonotone(all)) {
      return Optional.empty();
    }
    String name = Cells.quote(table.name(column));
    double start = all[rows[0]];
    double step = (all[rows[rows.length - 1]] - start) / (rows.length - 1);
    if (!(step > 0)
        || IntStream.range(0, rows.length)
            .anyMatch(t -> Math.abs(all[rows[t]] - start - t * step) > SLACK * step)) {
      int widest =
          IntStream.range(1, rows.length)
              .boxed()
              .max(
                  Comparator.comparingDouble(t -> Math.abs(all[rows[t]] - all[rows[t - 1]] - step)))
              .orElseThrow();
      return Optional.of(
          new Seconds(
              0,
              Message.of(
                  "the times in "
                      + name
                      + " are unevenly spaced, most of all on "
                      + table.where(rows[widest])
                      + ", so they give no rate")));
    }
    double exact = (unit.group(1) == null && unit.group(2) == null ? 1 : 1000) / step;
    // The plainest rate that the rounded times allow.
    BigDecimal rate =
        IntStream.iterate(1, digits -> digits + 1)
            .mapToObj(digits -> new BigDecimal(exact).round(new MathContext(digits)))
            .filter(plain -> Math.abs(plain.doubleValue() / exact - 1) * rows.length < SLACK)
            .findFirst()
            .orElseThrow();
    return Optional.of(
        new Seconds(
            rate.doubleValue(),
            Message.of(
                "the times in "
                    + name
                    + " give a rate of "
                    + rate.stripTrailingZeros().toPlainString()
                    + " Hz")));
  }
}
