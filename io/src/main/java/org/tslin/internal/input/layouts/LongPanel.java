package org.tslin.internal.input.layouts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tslin.Message;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.cells.Kind;
import org.tslin.internal.input.dates.NumericKeys;
import org.tslin.internal.input.dates.TimeColumns;
import org.tslin.internal.input.options.ReadOptions;
import org.tslin.internal.input.tables.ColumnChoice;
import org.tslin.internal.input.tables.DataTable;
import org.tslin.internal.input.tables.IdNames;
import org.tslin.internal.text.Words;

/** A table with a row for each series and time, and columns of labels that say which series. */
public final class LongPanel {
  private static final Pattern SERIES = Pattern.compile("(?i)(unique|series|item)[_ ]?(id|name)");

  /** These describe a value, and may change within a series. */
  private static final Pattern REMARK =
      Pattern.compile("(?i)obs_.*|(.*[\\W_])?(flags?|status|(foot)?notes?|comments?)([\\W_].*)?");

  private static final Pattern NO_DIMENSION = Pattern.compile("(?i)freq.*|action");

  private static final Pattern NO_YEAR = Pattern.compile("(?!(1[6-9]|20)\\d\\d$)\\d+");

  private final DataTable table;
  private final int time;
  private final BitSet times;

  /** In SDMX, the columns before this one are the dimensions of a series; else 0. */
  private final int dimensions;

  private LongPanel(DataTable table, int time) {
    this.table = table;
    this.time = time;
    times = TimeColumns.all(table, time);
    dimensions = time >= 0 && table.name(time).startsWith("TIME_PERIOD") ? time : 0;
  }

  public static Optional<LabelledSeries> read(
      DataTable table, ReadOptions options, List<Message> notes) {
    return new LongPanel(table, TimeColumns.main(table, options)).read(options, notes);
  }

  private Optional<LabelledSeries> read(ReadOptions options, List<Message> notes) {
    if (IntStream.range(0, table.width)
        .noneMatch(c -> table.kind(c) == Kind.NUMBER && !times.get(c))) {
      return Optional.empty();
    }
    List<Integer> labels = IntStream.range(0, table.width).filter(this::mayLabel).boxed().toList();
    List<Integer> ids = new ArrayList<>(labels.stream().filter(this::alwaysTellsApart).toList());
    if (time >= 0 && (!labels.isEmpty() || options.keepsOrder())) {
      RowGroups instants = new RowGroups(table).split(times.stream().boxed().toList());
      int repeats = table.rows() - instants.count();
      if (repeats > 0) {
        ids.addAll(resolving(instants.split(ids), labels, repeats));
      }
      if (repeats > 0 && ids.isEmpty() && options.keepsOrder()) {
        notes.add(
            Message.of(
                Words.count(repeats, "row repeats", "rows repeat")
                    + " a time of "
                    + Cells.quote(table.name(time))
                    + "; if they belong to several series, these are now joined into one, so add a"
                    + " column unique_id that tells them apart"));
      }
    }
    return ids.isEmpty() && !namesItsSeries(labels, options)
        ? Optional.empty()
        : Optional.of(panel(ids, labels, notes));
  }

  private boolean mayLabel(int column) {
    String name = table.header.name(column);
    if (times.get(column) || REMARK.matcher(name).matches()) {
      return false;
    }
    if (table.kind(column) != Kind.NUMBER) {
      return table.kind(column) == Kind.TEXT;
    }
    return IntStream.range(column + 1, table.width)
            .anyMatch(c -> table.kind(c) == Kind.NUMBER && !times.get(c))
        ? column < dimensions || IdNames.isId(name) || numbersBlocks(column)
        : SERIES.matcher(name).matches();
  }

  /** Whole numbers under any name are labels if each heads a block of rows, and is no year. */
  private boolean numbersBlocks(int column) {
    if (table.rows() < 6
        || !NO_YEAR.matcher(table.get(0, column)).matches()
        || table.column(column).limit(3).distinct().count() > 1) {
      return false;
    }
    RowGroups groups = new RowGroups(table).split(column);
    return groups.runs() > 1 && groups.runs() == groups.count();
  }

  /** Such a column divides the table even where no date repeats. */
  private boolean alwaysTellsApart(int column) {
    String name = table.header.name(column);
    return (SERIES.matcher(name).matches()
            || (column < dimensions && !NO_DIMENSION.matcher(name).matches()))
        && !table.isConstant(column)
        && isShared(column);
  }

  private boolean isShared(int column) {
    return 2L * new RowGroups(table).split(column).count() <= table.rows();
  }

  /**
   * Returns the fewest labels under which hardly any time repeats, or none if there are no such.
   */
  private List<Integer> resolving(RowGroups instants, List<Integer> labels, int repeats) {
    List<Integer> needed = new ArrayList<>();
    RowGroups groups = instants;
    int count = groups.count();
    for (int column : labels) {
      if (count < table.rows() && !table.isConstant(column) && isShared(column)) {
        RowGroups finer = groups.split(column);
        int more = finer.count();
        if (more > count) {
          needed.add(column);
          groups = finer;
          count = more;
        }
      }
    }
    for (int i = 0; i < needed.size() - 1; i++) {
      Integer column = needed.remove(i);
      if (instants.split(needed).count() < count) {
        needed.add(i, column);
      } else {
        i--;
      }
    }
    // Any column of remarks may happen to differ between a few rows that were entered twice.
    boolean believable =
        20L * repeats >= table.rows()
            || needed.stream().anyMatch(column -> IdNames.isId(table.name(column)));
    return believable && 10L * (table.rows() - count) <= repeats ? needed : List.of();
  }

  /** A panel may hold a single series, and still be asked for it by name. */
  private boolean namesItsSeries(List<Integer> labels, ReadOptions options) {
    return options.columns.stream()
        .anyMatch(
            typed ->
                labels.stream()
                        .anyMatch(
                            column ->
                                table.get(0, column).equalsIgnoreCase(typed)
                                    && table.isConstant(column))
                    && !new ColumnChoice(table, times).has(typed));
  }

  private LabelledSeries panel(List<Integer> ids, List<Integer> labels, List<Message> notes) {
    List<int[]> rows = new RowGroups(table).split(ids).rows();
    List<Integer> steady =
        labels.stream()
            .filter(
                column ->
                    ids.contains(column) || rows.stream().allMatch(own -> isSteady(own, column)))
            .toList();
    BitSet keys = (BitSet) times.clone();
    steady.stream()
        .filter(
            column ->
                ids.contains(column)
                    || table.kind(column) == Kind.TEXT
                    || column < dimensions
                    || IdNames.isId(table.name(column)))
        .forEach(keys::set);
    keys.or(new NumericKeys(table, keys, true, notes).excluded);
    return new LabelledSeries(
        rows.stream()
            .map(own -> steady.stream().map(column -> table.get(own[0], column)).toList())
            .toList(),
        series -> table.select(rows.get(series), time),
        table,
        keys,
        time);
  }

  private boolean isSteady(int[] rows, int column) {
    String first = table.get(rows[0], column);
    return Arrays.stream(rows).allMatch(row -> table.get(row, column).equals(first));
  }
}
