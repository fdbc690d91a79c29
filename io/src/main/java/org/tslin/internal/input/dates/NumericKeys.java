package org.tslin.internal.input.dates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tslin.Message;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.cells.Kind;
import org.tslin.internal.input.tables.DataTable;
import org.tslin.internal.input.tables.Header;

/**
 * Finds the numeric columns that are dates or row numbers, and so never a series. A column with a
 * name of its own needs much stronger evidence than one without.
 */
public final class NumericKeys {
  private static final Pattern INDEX =
      Pattern.compile(
          "(?i)unnamed:?"
              + " ?\\d*|idx|id|no\\.|nr\\.?|#|row(\\W?(names?|id|number))?|\\.\\.\\.1|level_0");
  private static final Pattern VAGUE = Pattern.compile("(?i)|v?\\d|index|obs(ervation)?");

  /** The columns that are not series. */
  public final BitSet excluded = new BitSet();

  /** Those of them that tell the time. */
  final List<Integer> times = new ArrayList<>();

  private final DataTable table;
  private final boolean dated;
  private final List<Message> notes;

  /** Takes the columns that are already known not to be series. */
  public NumericKeys(DataTable table, BitSet known, boolean dated, List<Message> notes) {
    this.table = table;
    this.dated = dated;
    this.notes = notes;
    int[] numeric =
        IntStream.range(0, table.width)
            .filter(column -> table.kind(column) == Kind.NUMBER)
            .toArray();
    int leading =
        IntStream.range(0, table.width)
            .filter(column -> table.kind(column) != Kind.MISSING)
            .findFirst()
            .orElse(0);
    for (int column : numeric) {
      String name = table.header.name(column);
      boolean named =
          Header.TIME.matcher(name).matches() || TimeParts.isNamed(name) || Seconds.isNamed(name);
      // Most columns are plainly series, and are given up after a few cells.
      boolean candidate =
          named
              || (numeric.length > 1
                  && (column == leading
                      || table
                          .column(column)
                          .limit(20)
                          .allMatch(cell -> cell.matches("\\d+(\\.0+)?|[12]\\d{3}[.,]\\d+"))));
      if (candidate && !known.get(column)) {
        judge(column, name, named, column == leading);
      }
    }
  }

  private void judge(int column, String name, boolean named, boolean first) {
    double[] values = NumericDates.values(table, column);
    if (values.length < 3) {
      return;
    }
    boolean calendar = isCalendar(values, name, named, first);
    if (values.length < table.rows()) {
      if (calendar && (named || NumericDates.isCompact(values))) {
        throw DateColumn.notADate(table, values.length, column);
      }
      return;
    }
    boolean whole = NumericDates.isWhole(values);
    boolean part = TimeParts.isNamed(name);
    if (calendar
        || (named
            && NumericDates.isMonotone(values)
            && (whole || !part || Seconds.isNamed(name)))) {
      excluded.set(column);
      times.add(column);
      if (!named && !name.isEmpty()) {
        notes.add(
            Message.of(
                Cells.quote(name) + " is taken for dates, not a series; if it is one, give ",
                Message.option("date-column", "none")));
      }
    } else if (named && whole && (part || name.matches("(?i)date|datum|timestamp"))) {
      excluded.set(column);
    } else if (whole && isIndex(values, name, first)) {
      excluded.set(column);
      if (!name.isEmpty()) {
        notes.add(Message.of(Cells.quote(name) + " is taken for row numbers, not a series"));
      }
      if (!dated && values[0] > values[values.length - 1]) {
        notes.add(
            Message.of(
                "the index in column "
                    + (column + 1)
                    + " runs backwards; if the newest row comes first, give ",
                Message.option("date-column", (column + 1))));
      }
    }
  }

  private boolean isCalendar(double[] values, String name, boolean named, boolean first) {
    boolean whole = NumericDates.isWhole(values);
    boolean years = NumericDates.isYears(values);
    if (NumericDates.isCompact(values)) {
      return (named || VAGUE.matcher(name).matches() || (!dated && NumericDates.isMonotone(values)))
          && Arrays.stream(values).anyMatch(x -> x != values[0]);
    }
    if (named) {
      return (years || NumericDates.isClock(values)) && (whole || NumericDates.isMonotone(values));
    }
    if (dated || !NumericDates.isMonotone(values)) {
      return false;
    }
    if (!VAGUE.matcher(name).matches()) {
      return first && years && whole && NumericDates.isSteady(values, 0);
    }
    return years
        ? (whole && first) || NumericDates.isSteady(values, 0.3)
        : first && whole && NumericDates.isClock(values);
  }

  /**
   * A filtered or sorted frame keeps its old row numbers, so a column that is labelled as an index
   * need only be free of repeats.
   */
  private boolean isIndex(double[] values, String name, boolean first) {
    boolean labelled =
        INDEX.matcher(name).matches() || (first && name.isEmpty() && table.header.width() > 0);
    if (labelled || !first) {
      return labelled && Arrays.stream(values).distinct().count() == values.length;
    }
    if (!VAGUE.matcher(name).matches()) {
      return NumericDates.isSteady(values, 0);
    }
    return NumericDates.isMonotone(values)
        && Arrays.stream(values).distinct().count() == values.length
        && Math.abs(values[values.length - 1] - values[0]) < 1.5 * values.length;
  }
}
