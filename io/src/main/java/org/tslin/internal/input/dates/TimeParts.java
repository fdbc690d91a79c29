package org.tslin.internal.input.dates;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tslin.internal.input.cells.Kind;
import org.tslin.internal.input.cells.Stamp;
import org.tslin.internal.input.tables.DataTable;

/** Refines dates that repeat by the columns that hold their month, day or hour. */
public final class TimeParts {
  enum Level {
    QUARTER,
    MONTH,
    WEEK,
    DAY,
    HOUR,
    MINUTE
  }

  /** A column that refined the dates. Without a header its name is empty and its level unknown. */
  @SuppressWarnings("ArrayRecordComponent") // Parts are never compared.
  record Part(Level level, String name, int[] values) {}

  private static final int RANGE = 1_000_000;
  private static final List<Pattern> LEVELS =
      Stream.of(
              "quarter|qtr|q",
              "month|m|mon?|mn|mm|monat|mois|mes|period",
              "week|wk",
              "day|d|dd|dy|doy|tag|jour|ddd|[yj]day|day[ _.-]?(of[ _.-]?(the"
                  + " )?)?y(ea)?r|(year|julian|ordinal)[ _.-]?day|julian",
              "hour|h|hh|hr|time",
              "minute|mm")
          .map(names -> Pattern.compile("<?(" + names + ")>?", Pattern.CASE_INSENSITIVE))
          .toList();

  private TimeParts() {}

  /** Names that a series may also have, such as q or hr, count only when a date needs them. */
  public static boolean isNamed(String name) {
    return name.length() > 2 && LEVELS.stream().anyMatch(level -> level.matcher(name).matches());
  }

  /**
   * Whether a column is named like a part. M, D and H count only beside a year or another number.
   */
  static boolean mayRefine(DataTable table, int time, int column) {
    String name = table.header.name(column);
    return column != time
        && (table.kind(time) == Kind.NUMBER || !name.matches("(?i)[mdh]"))
        && LEVELS.stream().anyMatch(level -> level.matcher(name).matches());
  }

  /**
   * Parts are found by name, or without a header in the columns that follow. Those used are added
   * to {@code used} and {@code found}.
   */
  static long[] refined(DataTable table, int column, long[] coarse, BitSet used, List<Part> found) {
    long[] keys = coarse;
    BitSet taken = new BitSet();
    for (int level = 0; level < LEVELS.size(); level++) {
      long[] distinct = distinct(keys);
      if (distinct.length == keys.length) {
        break;
      }
      Pattern names = LEVELS.get(level);
      int part =
          table.header.width() == 0
              ? column + 1 + level
              : IntStream.range(0, table.width)
                  .filter(
                      c ->
                          !taken.get(c)
                              && mayRefine(table, column, c)
                              && names.matcher(table.header.name(c)).matches())
                  .findFirst()
                  .orElse(Level.values()[level] == Level.MONTH ? unnamedMonths(table, column) : -1);
      int[] parts = table.column(part).mapToInt(TimeParts::value).toArray();
      // Without a header, numbers up to 366 that follow the year are its days.
      int largest = table.header.width() > 0 ? RANGE - 1 : level == 0 ? 366 : 60;
      if (Arrays.stream(parts).allMatch(x -> x >= 0 && x <= largest)) {
        used.set(part);
        taken.set(part);
        found.add(new Part(Level.values()[level], table.header.name(part), parts));
        long[] old = keys;
        keys =
            IntStream.range(0, parts.length)
                .mapToLong(
                    row -> (long) RANGE * Arrays.binarySearch(distinct, old[row]) + parts[row])
                .toArray();
      }
    }
    return keys;
  }

  /** Returns the next column if it has no name and spells months, or else -1. */
  private static int unnamedMonths(DataTable table, int column) {
    return column + 1 < table.width
            && table.header.name(column + 1).isEmpty()
            && table.kind(column + 1) == Kind.TEXT
        ? column + 1
        : -1;
  }

  /** Parts of a year that start again after 4 are quarters, and after 2 halves. */
  static int monthsInPart(int largest, int rows) {
    return rows > largest && (largest == 4 || largest == 2) ? 12 / largest : 1;
  }

  private static long[] distinct(long[] keys) {
    long[] sorted = keys.clone();
    Arrays.sort(sorted);
    return IntStream.range(0, sorted.length)
        .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
        .mapToLong(i -> sorted[i])
        .toArray();
  }

  private static int value(String cell) {
    String text = cell.toLowerCase(Locale.ROOT);
    return text.matches("[qmw]?\\d{1,6}(\\.0+)?")
        ? Integer.parseInt(text.replaceAll("[qmw]|\\.0+", ""))
        : Stamp.month(text) > 0 ? Stamp.month(text) : -1;
  }
}
