package org.tslin.internal.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tslin.Message;
import org.tslin.internal.input.dates.Frequencies;
import org.tslin.internal.input.dates.Frequencies.Level;
import org.tslin.internal.input.dates.Seconds;
import org.tslin.internal.input.dates.TimeAxis;
import org.tslin.internal.input.dates.TimeColumns;
import org.tslin.internal.input.options.ReadOptions;
import org.tslin.internal.input.series.Observations;
import org.tslin.internal.input.series.Preparation;
import org.tslin.internal.input.series.RawColumn;
import org.tslin.internal.input.series.RowChoice;
import org.tslin.internal.input.series.RowDates;
import org.tslin.internal.input.tables.DataTable;
import org.tslin.internal.input.tables.NumberColumn;

/** Reads the columns of a table that has one row for each time, at one frequency or several. */
final class TableReader {
  /** The rows of one frequency. */
  private record Frame(DataTable table, TimeAxis axis, List<Message> notes) {}

  private final DataTable whole;
  private final int time;
  private final ReadOptions options;
  private final @Nullable Frequencies mixed;
  private final Map<Level, Frame> frames = new EnumMap<>(Level.class);

  /** Takes the column that orders the rows, or -1 to look for one. */
  TableReader(DataTable whole, int time, ReadOptions options) {
    this.whole = whole;
    this.time = time;
    this.options = options;
    mixed = Frequencies.of(whole, time >= 0 ? time : TimeColumns.main(whole, options)).orElse(null);
  }

  /** Returns the columns that tell the time or number the rows. */
  BitSet keys() {
    return (BitSet) frame(-1).axis.keyColumns.clone();
  }

  /** Returns the rows of the finest frequency. */
  DataTable table() {
    return frame(-1).table;
  }

  private Frame frame(int column) {
    return frames.computeIfAbsent(
        mixed == null ? Level.UNKNOWN : mixed.finest(column),
        level -> {
          List<Message> notes = new ArrayList<>();
          DataTable table = mixed == null ? whole : mixed.only(level, notes);
          return new Frame(table, new TimeAxis(table, time, options, notes), notes);
        });
  }

  /** Returns the notes about the rows of a column. */
  List<Message> notes(int column) {
    return frame(column).notes;
  }

  RawColumn column(String name, int column, List<Integer> regressors, List<Message> earlier) {
    Frame frame = frame(column);
    List<Message> notes = new ArrayList<>(earlier);
    RowDates dates = frame.axis.dates(column, notes).orElse(null);
    int[] rows = RowChoice.choose(frame.axis.rows, dates, options);
    Seconds seconds = Seconds.of(frame.table, frame.axis.keyColumns, rows).orElse(null);
    if (seconds != null) {
      boolean overruled =
          options.rate != null && seconds.rate() > 0 && options.rate != seconds.rate();
      notes.add(
          overruled
              ? Message.of(seconds.note(), "; ", Message.option("rate"), " overrules them")
              : seconds.note());
    }
    Preparation preparation =
        new Preparation(
            frame.table,
            options,
            seconds == null ? null : Double.valueOf(seconds.rate()),
            regressors.stream()
                .map(
                    regressor ->
                        new Preparation.Regressor(
                            frame.table.name(regressor),
                            (kept, more) ->
                                NumberColumn.read(
                                    frame.table, regressor, kept, options.decimal, more)))
                .toList());
    return RawColumn.of(
        name,
        () ->
            new Observations(
                NumberColumn.read(frame.table, column, rows, options.decimal, notes),
                rows,
                dates == null ? null : dates.select(rows)),
        frame.axis.rows,
        dates,
        preparation,
        notes);
  }
}
