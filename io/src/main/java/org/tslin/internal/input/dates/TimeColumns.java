package org.tslin.internal.input.dates;

import java.util.BitSet;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tslin.internal.input.cells.Kind;
import org.tslin.internal.input.cells.Stamp;
import org.tslin.internal.input.options.ReadOptions;
import org.tslin.internal.input.tables.ColumnChoice;
import org.tslin.internal.input.tables.DataTable;
import org.tslin.internal.input.tables.Header;
import org.tslin.internal.input.tables.IdNames;

/** Finds the columns that tell the time by their names and kinds, before any is read as dates. */
public final class TimeColumns {
  private static final Pattern UPDATE =
      Pattern.compile("(?i).*(update|modified|release|realtime|retrieved|extract).*");
  private static final Pattern SUBDIVISION = Pattern.compile("(?i)season|session|half|semester");

  private TimeColumns() {}

  /** Returns the column that most likely holds the dates, or -1. */
  public static int main(DataTable table, ReadOptions options) {
    if (options.dateColumn != null && !options.keepsOrder()) {
      return new ColumnChoice(table, new BitSet()).named(options.dateColumn);
    }
    return IntStream.range(0, table.width)
        .filter(
            column ->
                table.kind(column) == Kind.DATE
                    ? !isStamp(table, column)
                    : table.kind(column) == Kind.NUMBER && isNamed(table, column))
        .boxed()
        .min(
            Comparator.comparing((Integer column) -> table.kind(column) != Kind.DATE)
                .thenComparing(column -> !isNamed(table, column))
                .thenComparing(column -> TimeParts.isNamed(table.header.name(column))))
        .orElseGet(() -> Ages.main(table));
  }

  /** Returns the main column, and all others that give a date or a part of one. */
  public static BitSet all(DataTable table, int main) {
    BitSet all = new BitSet();
    for (int column = 0; column < table.width; column++) {
      String name = table.header.name(column);
      String first = table.get(0, column).toLowerCase(Locale.ROOT);
      all.set(
          column,
          column == main
              || isNamed(table, column)
              || SUBDIVISION.matcher(name).matches()
              || (main >= 0 && TimeParts.mayRefine(table, main, column))
              || (table.kind(column) == Kind.DATE && !isStamp(table, column))
              || (table.kind(column) == Kind.TEXT && Stamp.timeOfDay(first) >= 0)
              || (table.kind(column) == Kind.TEXT
                  && table.column(column).limit(500).allMatch(TimeColumns::isPartOfYear)
                  && !IdNames.isId(name)));
    }
    return all;
  }

  private static boolean isPartOfYear(String cell) {
    return cell.matches("(?i)q[1-4]") || Stamp.month(cell.toLowerCase(Locale.ROOT)) > 0;
  }

  /** Whether a column of dates tells when the table was made, not when a value was seen. */
  static boolean isStamp(DataTable table, int column) {
    if (isNamed(table, column) || table.rows() < 2) {
      return false;
    }
    boolean update = UPDATE.matcher(table.header.name(column)).matches();
    boolean other =
        IntStream.range(0, table.width)
            .anyMatch(c -> c != column && table.kind(c).isValue() && isNamed(table, c));
    return (update && other)
        ? table.get(0, column).equals(table.get(1, column))
        : (update || other) && table.isConstant(column);
  }

  private static boolean isNamed(DataTable table, int column) {
    return Header.TIME.matcher(table.header.name(column)).matches();
  }
}
