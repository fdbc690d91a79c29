package org.tslin.cli.input;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.tslin.InputException;

/** From the input options to the series that they name. */
public final class SeriesReader {
  private final InputOptions options;
  private final boolean forModel;

  /** The notes about the file as a whole. */
  private final List<String> shared = new ArrayList<>();

  private SeriesReader(InputOptions options, boolean forModel) {
    this.options = options;
    this.forModel = forModel;
    // A mistyped transform is reported before the file is read.
    Transform.chain(options.transforms);
  }

  /**
   * Reads the series. A bad column gets its error, and the rest are read.
   *
   * @param forModel whether a model follows, which may prefer {@link Series#gapped}
   * @throws InputException if the file cannot be understood
   */
  public static List<Series> read(InputOptions options, InputStream stdin, boolean forModel) {
    return new SeriesReader(options, forModel).read(stdin);
  }

  private List<Series> read(InputStream stdin) {
    Vocabulary vocabulary = new Vocabulary(options.missingMarks);
    Cells cells = new FileLoader(options, vocabulary, shared).load(stdin);
    DataTable reshaped =
        PrintedSeries.read(cells, vocabulary, shared)
            .or(() -> YearTable.read(cells, options, vocabulary, shared))
            .orElse(null);
    Panel rows =
        reshaped == null
            ? SeriesInRows.read(cells, options, vocabulary, shared).orElse(null)
            : null;
    if (rows != null) {
      return members(rows);
    }
    DataTable table = reshaped == null ? new DataTable(cells, vocabulary, shared) : reshaped;
    return LongPanel.read(table, options, shared)
        .map(this::members)
        .orElseGet(() -> columns(table));
  }

  private List<Series> columns(DataTable whole) {
    TableReader reader = new TableReader(whole, -1, options);
    BitSet taken = reader.keys();
    List<Integer> regressors =
        new ColumnChoice(reader.table(), taken).regressors(options.regressors, options.columns);
    regressors.forEach(taken::set);
    List<String> choice = new ArrayList<>();
    return new ColumnChoice(reader.table(), taken)
        .choose(options, choice).stream()
            .map(
                column ->
                    reader.series(
                        whole.name(column),
                        column,
                        regressors,
                        Stream.of(shared, reader.notes(column), choice)
                            .flatMap(List::stream)
                            .toList(),
                        forModel))
            .toList();
  }

  /** Each series has its own dates, so a fault in them is that series' alone. */
  private List<Series> members(Panel panel) {
    PanelChoice choice = new PanelChoice(panel, options);
    List<Series> series = new ArrayList<>();
    for (PanelChoice.Pick pick : choice.picks(shared)) {
      try {
        TableReader reader =
            new TableReader(panel.table().apply(pick.series()), panel.time(), options);
        List<String> notes =
            Stream.concat(shared.stream(), reader.notes(pick.column()).stream()).toList();
        series.add(reader.series(pick.name(), pick.column(), choice.regressors, notes, forModel));
      } catch (InputException e) {
        series.add(new Series(pick.name(), new double[0], shared, e.getMessage()));
      }
    }
    return series;
  }
}
