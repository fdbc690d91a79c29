package org.tslin.internal.input.layouts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.cells.Kind;
import org.tslin.internal.input.cells.Numbers;
import org.tslin.internal.input.cells.Vocabulary;
import org.tslin.internal.input.dates.TimeParts;
import org.tslin.internal.input.dates.TimesAcross;
import org.tslin.internal.input.options.ReadOptions;
import org.tslin.internal.input.tables.DataTable;
import org.tslin.internal.input.tables.Header;
import org.tslin.internal.input.tables.Layout;
import org.tslin.internal.text.Words;

/** A table with a row for each series and a column for each time. */
public final class SeriesInRows {
  private static final int MOST_ABOVE = 30;

  /** Eurostat writes flags after a value, as in 4.5 p. */
  private static final Pattern FLAGGED =
      Pattern.compile("(:|[-+\\d.,]+) ?[bcdefimnprsuz]{1,3}|: \\S+");

  private static final Pattern M4_ID = Pattern.compile("[YQMWDH]\\d+");
  private static final Pattern STEP = Pattern.compile("(?i)(d_|t_|day_?|week_?|time_?)\\d+");

  private final Cells cells;
  private final Vocabulary vocabulary;
  private final int header;
  private final TimesAcross times;

  /** The first column of values, and the one after the last name. */
  private final int from;

  private final int width;

  private SeriesInRows(Cells cells, Vocabulary vocabulary, int header, TimesAcross times) {
    this.cells = cells;
    this.vocabulary = vocabulary;
    this.header = header;
    this.times = times;
    from = times.columns().get(0);
    width = cells.usedWidth(header);
  }

  public static Optional<LabelledSeries> read(
      Cells cells, ReadOptions options, Vocabulary vocabulary, List<Message> notes) {
    for (int row = 0; row < Math.min(cells.rows() - 1, MOST_ABOVE); row++) {
      if (Vocabulary.startsComment(cells.get(row, 0))) {
        continue;
      }
      List<String> names = cells.row(row).subList(0, cells.usedWidth(row));
      TimesAcross times =
          TimesAcross.dated(names).or(() -> TimesAcross.numbered(names)).orElse(null);
      if (times != null) {
        SeriesInRows table = new SeriesInRows(cells, vocabulary, row, times);
        return table.runsAcross(options) ? table.panel(notes) : Optional.empty();
      }
      if (names.stream().filter(Numbers::isPlain).count() > 2) {
        break;
      }
    }
    return Optional.empty();
  }

  /** Time may also run down a table whose columns are vintages, years or numbered series. */
  private boolean runsAcross(ReadOptions options) {
    if (IntStream.range(0, from).anyMatch(this::holdsTimes)) {
      return false;
    }
    if (!times.dates().isEmpty()) {
      return true;
    }
    List<String> names = cells.row(header);
    if (vocabulary.kind(cells.get(header + 1, 0)) != Kind.TEXT
        || options.columns.stream()
            .anyMatch(
                name -> name.matches("\\d+") || names.stream().anyMatch(name::equalsIgnoreCase))) {
      return false;
    }
    return (names.get(0).equals("V1") && M4_ID.matcher(cells.get(header + 1, 0)).matches())
        || STEP.matcher(names.get(from)).matches()
        || countsItsValues()
        || IntStream.range(header + 1, cells.rows())
            .anyMatch(
                row -> options.columns.stream().anyMatch(cells.get(row, 0)::equalsIgnoreCase));
  }

  /**
   * Whether a column, as N in the M3 files, gives the number of values in each row, and those
   * differ.
   */
  private boolean countsItsValues() {
    int[] rows =
        IntStream.range(header + 1, cells.rows())
            .filter(row -> cells.usedWidth(row) > from)
            .toArray();
    return Arrays.stream(rows).map(cells::usedWidth).distinct().count() > 1
        && IntStream.range(0, from)
            .anyMatch(
                column ->
                    Arrays.stream(rows)
                        .allMatch(
                            row ->
                                Numbers.parse(cells.get(row, column), false)
                                    == cells.usedWidth(row) - from));
  }

  private boolean holdsTimes(int column) {
    String name = cells.get(header, column);
    String first = cells.get(header + 1, column);
    String second = header + 2 < cells.rows() ? cells.get(header + 2, column) : first;
    boolean named = Header.TIME.matcher(name).matches() || TimeParts.isNamed(name);
    return !first.equals(second)
        && (named || column == 0)
        && (vocabulary.kind(first) == Kind.DATE
            || (Numbers.isPlain(first) && (named || first.matches("(1[6-9]|20)\\d\\d"))));
  }

  private Optional<LabelledSeries> panel(List<Message> notes) {
    List<Integer> rows = new ArrayList<>();
    int end = header + 1;
    int last = -1;
    for (; end < cells.rows(); end++) {
      if (cells.usedWidth(end) == 0 || Vocabulary.startsComment(cells.get(end, 0))) {
        continue;
      }
      boolean numbers = hasNumbers(end);
      if (cells.row(end).equals(cells.row(header))
          || (last >= 0
              && cells.usedWidth(end - 1) == 0
              && (!numbers || TimesAcross.dated(cells.row(end)).isPresent()))) {
        break;
      }
      rows.add(end);
      // A series without values still has all of its labels, which a footer lacks.
      last =
          numbers || (last >= 0 && cells.usedWidth(end) >= Math.max(2, from)) ? rows.size() : last;
    }
    if (last < 0) {
      return Optional.empty();
    }
    List<Integer> body = rows.subList(0, last);
    // R leaves out the name of its first column, which would shift every date.
    if (from == 0 && vocabulary.kind(value(body.get(0), 0)) == Kind.TEXT) {
      throw new InputException(
          cells.where(body.get(0))
              + " starts with a label under the date "
              + Cells.quote(cells.get(header, 0))
              + "; give the labels' column a name");
    }
    notes.add(
        Message.of("each row is read as a series, with time running along " + cells.where(header)));
    if (last < rows.size() || end < cells.rows()) {
      notes.add(Message.of(Layout.footer(cells, last < rows.size() ? rows.get(last) : end)));
    }
    body.forEach(row -> cells.account(row, row + 1));
    cells.account(header, header + 1);
    boolean dated = !times.dates().isEmpty();
    BitSet keys = new BitSet();
    keys.set(0, dated);
    return Optional.of(
        new LabelledSeries(
            body.stream().map(this::labels).toList(),
            series -> checked(body.get(series)),
            table(body.get(0)),
            keys,
            dated ? 0 : -1));
  }

  private boolean hasNumbers(int row) {
    return times.columns().stream()
        .anyMatch(column -> vocabulary.kind(value(row, column)) == Kind.NUMBER);
  }

  /** Eurostat packs its labels into one cell, under a name such as unit,geo\TIME_PERIOD. */
  private List<String> labels(int row) {
    return from == 1 && cells.get(header, 0).contains("\\")
        ? List.of(cells.get(row, 0).split(",", -1))
        : IntStream.range(0, from).mapToObj(column -> cells.get(row, column)).toList();
  }

  private DataTable checked(int row) {
    int used = cells.usedWidth(row);
    if (used > width || (cells.spaced() && used != width)) {
      throw new InputException(
          cells.where(row)
              + " has "
              + Words.count(used, "cell")
              + " where the table has "
              + width
              + "; give it a cell for each time, and put cells that hold the separator in quotes");
    }
    return table(row);
  }

  private DataTable table(int row) {
    boolean dated = !times.dates().isEmpty();
    Cells tidy = new Cells(cells.separator);
    int used = cells.usedWidth(row);
    for (int i = 0; i < times.columns().size(); i++) {
      int column = times.columns().get(i);
      // Without dates, the empty cells that pad a short series are no gaps.
      if (!dated && i > 0 && column >= used) {
        break;
      }
      String value = value(row, column);
      tidy.add(cells.line(row), dated ? List.of(times.dates().get(i), value) : List.of(value));
    }
    return DataTable.tidy(tidy, dated ? List.of("date", "value") : List.of("value"), vocabulary);
  }

  private String value(int row, int column) {
    String cell = cells.get(row, column);
    if (Numbers.isPlain(cell) || !cells.get(header, 0).contains("\\")) {
      return cell;
    }
    Matcher flagged = FLAGGED.matcher(cell);
    return !flagged.matches() ? cell : cell.startsWith(":") ? ":" : flagged.group(1);
  }
}
