package org.tslin.internal.input.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.cells.Kind;
import org.tslin.internal.input.cells.Numbers;
import org.tslin.internal.input.cells.Separator;
import org.tslin.internal.input.options.ReadOptions;
import org.tslin.internal.text.Words;

/** Reads a column of numbers, settling its decimal mark from all of its cells. */
public final class NumberColumn {
  private final DataTable table;
  private final int column;

  /**
   * A row that can be read only with a decimal point, only with a comma, and either way with
   * different values; or -1.
   */
  private int point = -1;

  private int comma = -1;
  private int either = -1;
  private boolean unmarked;

  private NumberColumn(DataTable table, int column, int[] rows) {
    this.table = table;
    this.column = column;
    for (int row : rows) {
      String cell = table.get(row, column);
      int mark = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
      if (mark < 0) {
        unmarked = unmarked || couldHoldThousands(Numbers.parse(cell, false));
        continue;
      }
      if ((point >= 0 && Numbers.isPlain(cell)) || table.vocabulary.isMissing(cell)) {
        continue;
      }
      boolean asPoint = !Double.isNaN(Numbers.parse(cell, false));
      boolean asComma = !Double.isNaN(Numbers.parse(cell, true));
      if (asPoint && asComma) {
        either = row;
      } else if (asPoint && point < 0 && !table.vocabulary.isMissing(Numbers.parse(cell, false))) {
        point = row;
      } else if (asComma && comma < 0) {
        comma = row;
      }
    }
  }

  private boolean couldHoldThousands(double value) {
    return Math.abs(value) >= 100 && !table.vocabulary.isMissing(value);
  }

  /** Returns the values of these rows, with NaN for the missing ones. */
  public static double[] read(
      DataTable table,
      int column,
      int[] rows,
      ReadOptions.@Nullable Decimal asked,
      List<Message> notes) {
    boolean decimalComma =
        asked != null
            ? asked == ReadOptions.Decimal.COMMA
            : new NumberColumn(table, column, rows).decimalComma(rows, notes);
    double[] values = new double[rows.length];
    boolean percent = false;
    int flagged = 0;
    List<Integer> censored = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      String written = table.get(rows[i], column);
      String cell = table.vocabulary.isMissing(written) ? written : Numbers.unflagged(written);
      flagged += cell.length() < written.length() ? 1 : 0;
      double value = Numbers.parse(cell, decimalComma);
      if (Double.isNaN(value)
          && !table.vocabulary.isMissing(cell)
          && Numbers.limit(cell, decimalComma) > 0) {
        value = Numbers.limit(cell, decimalComma) / 2;
        censored.add(i);
      }
      percent |= cell.indexOf('%') >= 0;
      boolean missing =
          table.vocabulary.isMissing(cell)
              || table.vocabulary.isMissing(
                  Double.isNaN(value) ? Numbers.parse(cell, false) : value);
      if (!missing && !Double.isFinite(value)) {
        throw InputException.of(
            table.where(rows[i])
                + " has "
                + Cells.quote(cell)
                + " in "
                + Cells.quote(table.name(column))
                + ", which is "
                + (Double.isNaN(value) ? "not a number" : "infinite")
                + "; ",
            cell.matches("[<>\u2264\u2265].*")
                ? "put a number in its place, since leaving out the values beyond a limit would"
                    + " bias the series"
                : Message.of("mend it, or mark it as missing with ", Message.option("na")));
      }
      values[i] = missing ? Double.NaN : value;
    }
    if (flagged > 0) {
      notes.add(
          Message.of(
              Words.count(flagged, "value is", "values are")
                  + " marked with * or #, and read without the mark"));
    }
    if (!censored.isEmpty()) {
      int first = censored.get(0);
      notes.add(
          Message.of(
              Words.count(censored.size(), "value is", "values are")
                  + " censored below a limit, and read as half of it: "
                  + Cells.quote(table.get(rows[first], column))
                  + " on "
                  + table.where(rows[first])
                  + " is "
                  + values[first]));
    }
    GapMarks.settle(table, column, rows, values, notes);
    Suspects.note(table, column, rows, values, notes);
    if (percent) {
      requireAllPercent(table, column, rows, values, notes);
    }
    return values;
  }

  private static void requireAllPercent(
      DataTable table, int column, int[] rows, double[] values, List<Message> notes) {
    for (int i = 0; i < rows.length; i++) {
      if (Math.abs(values[i]) > 0 && table.get(rows[i], column).indexOf('%') < 0) {
        throw new InputException(
            table.where(rows[i])
                + " has no percent sign, but others in "
                + Cells.quote(table.name(column))
                + " do; write them all alike");
      }
    }
    notes.add(Message.of("percentages are read as written: 5% is 5"));
  }

  private boolean decimalComma(int[] rows, List<Message> notes) {
    if (point >= 0 && comma >= 0) {
      throw new InputException(
          table.where(point)
              + " has "
              + Cells.quote(table.get(point, column))
              + " but "
              + table.where(comma)
              + " has "
              + Cells.quote(table.get(comma, column))
              + "; use one decimal mark throughout");
    }
    if (point >= 0 || comma >= 0 || either < 0) {
      return comma >= 0;
    }
    int[] sample = Arrays.copyOf(rows, Math.min(rows.length, 200));
    for (int other = 0; other < Math.min(table.width, 50); other++) {
      NumberColumn neighbour =
          new NumberColumn(table, other, table.kind(other) == Kind.NUMBER ? sample : new int[0]);
      if (neighbour.point >= 0 != neighbour.comma >= 0) {
        return neighbour.comma >= 0;
      }
    }
    String cell = table.get(either, column);
    boolean hasComma = cell.contains(",");
    boolean semicolons = table.cells.separator == Separator.SEMICOLON;
    if (!hasComma && !semicolons && !unmarked) {
      return false;
    }
    // Among whole numbers the two readings differ in more than scale.
    if (unmarked && !(hasComma && table.cells.separator == Separator.COMMA)) {
      throw InputException.of(
          table.where(either)
              + " has "
              + Cells.quote(cell)
              + ", whose mark may be for decimals or for thousands; give ",
          Message.option("decimal", "point"),
          " or ",
          Message.option("decimal", "comma"));
    }
    boolean decimalComma = hasComma && semicolons;
    notes.add(
        Message.of(
            Cells.quote(cell)
                + " is read as "
                + Numbers.parse(cell, decimalComma)
                + "; if that is wrong, give ",
            Message.option("decimal", (decimalComma ? "point" : "comma"))));
    return decimalComma;
  }
}
