package org.tslin.internal.input;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.cells.Vocabulary;
import org.tslin.internal.input.layouts.LabelledSeries;
import org.tslin.internal.input.layouts.LongPanel;
import org.tslin.internal.input.layouts.MonthsDown;
import org.tslin.internal.input.layouts.PanelChoice;
import org.tslin.internal.input.layouts.PrintedSeries;
import org.tslin.internal.input.layouts.SeriesInRows;
import org.tslin.internal.input.layouts.StatedLayout;
import org.tslin.internal.input.layouts.YearTable;
import org.tslin.internal.input.options.ReadOptions;
import org.tslin.internal.input.series.RawColumn;
import org.tslin.internal.input.tables.ColumnChoice;
import org.tslin.internal.input.tables.DataTable;
import org.tslin.internal.series.Transform;
import org.tslin.internal.text.Words;

/** From the input options to the series that they name. */
public final class SeriesReader<T> {
  private final ReadOptions options;
  private final Function<RawColumn, T> each;

  /** The notes about the file as a whole. */
  private final List<Message> shared = new ArrayList<>();

  public SeriesReader(ReadOptions options, Function<RawColumn, T> each) {
    this.options = options;
    this.each = each;
    // A mistyped transform is reported before the file is read.
    Transform.chain(options.transforms);
  }

  /**
   * Reads the columns and hands each on at once, so that its table can go. A bad one has its error.
   *
   * @throws InputException if the file cannot be understood
   */
  public List<T> read(InputStream stdin) {
    Vocabulary vocabulary = new Vocabulary(options.missingMarks);
    Cells loaded =
        StatedLayout.apply(
            new FileLoader(options, vocabulary, shared).load(stdin), options, vocabulary, shared);
    if (StatedLayout.isPlain(options)) {
      return table(loaded, new DataTable(loaded, vocabulary, shared));
    }
    // One who names a column wants that year alone.
    Cells cells =
        options.columns.isEmpty() && !options.allColumns
            ? MonthsDown.turned(loaded, shared)
            : loaded;
    DataTable reshaped =
        PrintedSeries.read(cells, vocabulary, shared)
            .or(() -> YearTable.read(cells, options, vocabulary, shared))
            .orElse(null);
    LabelledSeries rows =
        reshaped == null
            ? SeriesInRows.read(cells, options, vocabulary, shared).orElse(null)
            : null;
    if (rows != null) {
      account(cells, new BitSet());
      return members(rows);
    }
    return table(cells, reshaped == null ? new DataTable(cells, vocabulary, shared) : reshaped);
  }

  /**
   * No line goes in silence: whichever layout was read, one that is neither used nor explained is
   * counted here.
   */
  private void account(Cells cells, BitSet used) {
    int first = used.nextSetBit(0);
    int[] left = cells.unaccounted(used);
    // The nearest line above the values names them.
    int header = Arrays.stream(left).filter(row -> cells.line(row) < first).max().orElse(-1);
    int[] lost = Arrays.stream(left).filter(row -> row != header).toArray();
    if (lost.length > 0) {
      shared.add(
          Message.of(
              "passed over "
                  + Words.count(lost.length, "line")
                  + " without values of the table, the first at "
                  + cells.where(lost[0])
                  + ": "
                  + Cells.quote(String.join(" ", cells.row(lost[0])).strip())));
    }
  }

  private List<T> table(Cells cells, DataTable table) {
    account(cells, table.lines());
    return LongPanel.read(table, options, shared)
        .map(this::members)
        .orElseGet(() -> columns(table));
  }

  private List<T> columns(DataTable whole) {
    TableReader reader = new TableReader(whole, -1, options);
    BitSet taken = reader.keys();
    List<Integer> regressors =
        new ColumnChoice(reader.table(), taken).regressors(options.regressors, options.columns);
    regressors.forEach(taken::set);
    List<Message> choice = new ArrayList<>();
    return new ColumnChoice(reader.table(), taken)
        .choose(options, choice).stream()
            .map(
                column ->
                    each.apply(
                        reader.column(
                            whole.name(column),
                            column,
                            regressors,
                            Stream.of(shared, reader.notes(column), choice)
                                .flatMap(List::stream)
                                .toList())))
            .toList();
  }

  /** Each series has its own dates, so a fault in them is that series' alone. */
  private List<T> members(LabelledSeries panel) {
    PanelChoice choice = new PanelChoice(panel, options);
    List<T> series = new ArrayList<>();
    for (PanelChoice.Pick pick : choice.picks(shared)) {
      try {
        TableReader reader =
            new TableReader(panel.table().apply(pick.series()), panel.time(), options);
        List<Message> notes =
            Stream.concat(shared.stream(), reader.notes(pick.column()).stream()).toList();
        series.add(each.apply(reader.column(pick.name(), pick.column(), choice.regressors, notes)));
      } catch (InputException e) {
        series.add(each.apply(RawColumn.failed(pick.name(), shared, e)));
      }
    }
    return series;
  }
}
