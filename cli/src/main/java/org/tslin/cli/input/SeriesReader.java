package org.tslin.cli.input;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.tslin.InputException;

/** From the input options to the series that they name. */
public final class SeriesReader {
  private final InputOptions options;
  private final DataTable table;
  private final TimeAxis axis;
  private final Preparation preparation;
  private final List<Integer> columns;
  private final List<String> shared = new ArrayList<>();

  private SeriesReader(InputOptions options, InputStream stdin) {
    this.options = options;

    Vocabulary vocabulary = new Vocabulary(options.missingMarks);
    table =
        new DataTable(new FileLoader(options, vocabulary, shared).load(stdin), vocabulary, shared);
    axis = new TimeAxis(table, options, shared);
    List<Integer> regressors = new ColumnChoice(table, axis.keyColumns).regressors(options);
    BitSet taken = (BitSet) axis.keyColumns.clone();
    regressors.forEach(taken::set);
    columns = new ColumnChoice(table, taken).choose(options, shared);
    preparation =
        new Preparation(
            table,
            options,
            regressors.stream()
                .map(
                    column ->
                        new Preparation.Regressor(
                            table.name(column),
                            (rows, notes) ->
                                NumberColumn.read(table, column, rows, options.decimal, notes)))
                .toList());
  }

  /**
   * Reads the series. A bad column gets its error, and the rest are read.
   *
   * @param forModel whether a model follows, which may prefer {@link Series#gapped}
   * @throws InputException if the file cannot be understood
   */
  public static List<Series> read(InputOptions options, InputStream stdin, boolean forModel) {
    SeriesReader reader = new SeriesReader(options, stdin);
    return reader.columns.stream().map(column -> reader.series(column, forModel)).toList();
  }

  private Series series(int column, boolean forModel) {
    String name = table.name(column);
    List<String> notes = new ArrayList<>(shared);
    RowDates dates = axis.dates(column, notes).orElse(null);
    int[] rows = RowChoice.choose(axis.rows, dates, options);
    return preparation.series(
        name,
        () ->
            new Observations(
                NumberColumn.read(table, column, rows, options.decimal, notes),
                rows,
                dates == null ? null : dates.select(rows)),
        axis.rows,
        forModel,
        notes);
  }
}
