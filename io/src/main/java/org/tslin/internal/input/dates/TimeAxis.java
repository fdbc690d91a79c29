package org.tslin.internal.input.dates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.calendar.ClockChange;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.cells.Kind;
import org.tslin.internal.input.options.ReadOptions;
import org.tslin.internal.input.series.RowDates;
import org.tslin.internal.input.tables.ColumnChoice;
import org.tslin.internal.input.tables.DataTable;
import org.tslin.internal.input.tables.Header;
import org.tslin.internal.numerics.Sorter;

/** The rows of a table in time order, and the columns that tell the time. */
public final class TimeAxis {
  public final int[] rows;
  public final BitSet keyColumns = new BitSet();

  private final DataTable table;
  private final ReadOptions options;

  /** The dates of each column that orders the rows, and the notes about them. */
  private final NavigableMap<Integer, Dating> datings = new TreeMap<>();

  private record Dating(Optional<RowDates> dates, List<Message> notes) {}

  /** Takes the column that orders the rows, or -1 to look for one. */
  public TimeAxis(DataTable table, int time, ReadOptions options, List<Message> notes) {
    this.table = table;
    this.options = options;
    List<Integer> columns =
        options.keepsOrder() ? List.of() : time >= 0 ? List.of(time) : candidates(notes);
    if (columns.isEmpty()) {
      Ages.noteIfRising(table, notes);
    }
    int[] found = columns.isEmpty() ? IntStream.range(0, table.rows()).toArray() : null;
    InputException firstRepeat = null;
    for (int column : columns) {
      DateColumn spelled =
          table.kind(column) == Kind.NUMBER
              ? null
              : DateColumn.read(table, column, options.dateOrder);
      List<TimeParts.Part> parts = new ArrayList<>();
      long[] coarse =
          spelled == null
              ? NumericDates.keys(numbers(column))
              : ClockChange.keys(spelled.readings.get(0).keys);
      if (spelled != null && coarse != spelled.readings.get(0).keys) {
        notes.add(
            Message.of("an hour repeats on a Sunday night, and is read as the clocks going back"));
      }
      long[] keys = TimeParts.refined(table, column, coarse, keyColumns, parts);
      int[] order = order(keys);
      boolean ages = Ages.holds(table, column);
      // Samples of one age keep their order in the core.
      int at = ages && isMonotone(keys) ? 0 : repeat(keys, order);
      if (at > 0) {
        firstRepeat = firstRepeat == null ? repeated(column, keys, order, at) : firstRepeat;
      } else if (found == null) {
        found = order;
        noteOrder(keys, column, notes);
      } else if (!Arrays.equals(found, order)) {
        throw InputException.of(
            "the date columns "
                + columns.stream()
                    .map(c -> String.valueOf(c + 1))
                    .collect(Collectors.joining(" and "))
                + " order the rows differently; give ",
            Message.option("date-column"),
            ", with the one that belongs to the series");
      }
      if (ages) {
        notes.add(
            Message.of(
                Cells.quote(table.name(column))
                    + " counts back from the present, so the largest age comes first"));
      } else if (at == 0) {
        datings.put(column, dating(column, spelled, parts, order));
      }
    }
    if (found == null) {
      throw Objects.requireNonNull(firstRepeat);
    }
    rows = found;
  }

  /**
   * Returns a date for each row of the table. Of several columns of dates, a series has the nearest
   * on its left.
   */
  public Optional<RowDates> dates(int series, List<Message> notes) {
    if (datings.isEmpty()) {
      return Optional.empty();
    }
    Dating dating =
        Objects.requireNonNullElse(datings.floorEntry(series), datings.firstEntry()).getValue();
    notes.addAll(dating.notes);
    return dating.dates;
  }

  private Dating dating(
      int column, @Nullable DateColumn spelled, List<TimeParts.Part> parts, int[] order) {
    List<Message> notes = new ArrayList<>();
    Optional<RowDates> coarse =
        spelled == null
            ? new NumericCalendar(numbers(column), table.header.name(column)).dates()
            : new SpelledCalendar(table, column, spelled).dates(order, notes);
    Optional<RowDates> dates =
        coarse
            .flatMap(found -> PartCalendar.dates(found, parts))
            .filter(found -> found.select(order).rises());
    if (coarse.isPresent() && dates.isEmpty()) {
      notes.add(
          Message.of(
              "the times in "
                  + Cells.quote(table.name(column))
                  + " order the rows, but do not give each a date of the calendar, so no dates are"
                  + " kept"));
    }
    return new Dating(dates, notes);
  }

  /** The columns that could order the rows. */
  private List<Integer> candidates(List<Message> notes) {
    List<Integer> dates =
        IntStream.range(0, table.width)
            .filter(
                column -> table.kind(column) == Kind.DATE && !TimeColumns.isStamp(table, column))
            .boxed()
            .toList();
    int age = dates.isEmpty() ? Ages.main(table) : -1;
    IntStream.range(0, table.width)
        .filter(column -> age >= 0 && Ages.holds(table, column))
        .forEach(keyColumns::set);
    NumericKeys numeric =
        new NumericKeys(table, keyColumns, !dates.isEmpty() || options.dateColumn != null, notes);
    keyColumns.or(numeric.excluded);
    if (options.dateColumn != null) {
      int column = new ColumnChoice(table, keyColumns).named(options.dateColumn);
      keyColumns.set(column);
      return List.of(column);
    }
    List<Integer> columns = dates.isEmpty() ? numeric.times.stream().limit(1).toList() : dates;
    if (columns.isEmpty() && age >= 0) {
      return List.of(age);
    }
    if (columns.isEmpty()) {
      IntStream.range(0, table.width)
          .filter(this::looksLikeDates)
          .findFirst()
          .ifPresent(
              column ->
                  notes.add(
                      Message.of(
                          Cells.quote(table.get(0, column))
                              + " is not a date in a known spelling, so the rows keep the file's"
                              + " order; make sure that the oldest comes first")));
    }
    return columns;
  }

  private boolean looksLikeDates(int column) {
    String name = table.header.name(column);
    return table.width > 1
        && (Header.TIME.matcher(name).matches()
            || TimeParts.isNamed(name)
            || (table.kind(column) == Kind.TEXT
                && table.get(0, column).matches(".*\\d[-/.: ]+\\w.*")));
  }

  private double[] numbers(int column) {
    double[] values = NumericDates.values(table, column);
    if (values.length < table.rows()) {
      throw DateColumn.notADate(table, values.length, column);
    }
    return Ages.holds(table, column) ? Arrays.stream(values).map(age -> -age).toArray() : values;
  }

  /** The first position in the order whose key equals the one before, or 0. */
  private static int repeat(long[] keys, int[] order) {
    return IntStream.range(1, order.length)
        .filter(i -> keys[order[i]] == keys[order[i - 1]])
        .findFirst()
        .orElse(0);
  }

  private InputException repeated(int column, long[] keys, int[] order, int at) {
    // Dates that start again, or that often repeat, may be those of several series.
    long repeats = IntStream.range(1, keys.length).filter(i -> keys[i] == keys[i - 1]).count();
    boolean oneSeries =
        isMonotone(keys) && keys[0] < keys[keys.length - 1] && 10 * repeats <= keys.length;
    return InputException.of(
        "the date "
            + Cells.quote(table.get(order[at], column))
            + " repeats, on "
            + table.where(Math.min(order[at - 1], order[at]))
            + " and "
            + table.where(Math.max(order[at - 1], order[at]))
            + "; keep one row for each date, or ",
        oneSeries
            ? Message.of(
                "give ", Message.option("date-column", "none"), " to keep the file's order")
            : "add a column that tells the rows apart: unique_id for several series, or the month"
                + " or hour");
  }

  private void noteOrder(long[] keys, int column, List<Message> notes) {
    if (isMonotone(keys)) {
      if (keys[0] > keys[keys.length - 1]) {
        notes.add(Message.of("the rows ran from newest to oldest and were put in time order"));
      }
      return;
    }
    if (table.picked || Ages.holds(table, column)) {
      notes.add(
          Message.of(
              "the rows were out of order, and were sorted by " + Cells.quote(table.name(column))));
      return;
    }
    int turn =
        IntStream.range(2, keys.length)
            .filter(i -> keys[i] > keys[i - 1] != keys[1] > keys[0])
            .findFirst()
            .orElse(1);
    notes.add(
        Message.of(
            "the dates in "
                + Cells.quote(table.name(column))
                + " are out of order, first on "
                + table.where(turn)
                + ", so the rows were sorted by them; if the file's own order is right, as with"
                + " fiscal years, give ",
            Message.option("date-column", "none")));
  }

  static boolean isMonotone(long[] keys) {
    return IntStream.range(1, keys.length).allMatch(i -> keys[i] >= keys[i - 1])
        || IntStream.range(1, keys.length).allMatch(i -> keys[i] <= keys[i - 1]);
  }

  static int[] order(long[] keys) {
    int last = keys.length - 1;
    if (isMonotone(keys)) {
      return IntStream.rangeClosed(0, last)
          .map(i -> keys[0] <= keys[last] ? i : last - i)
          .toArray();
    }
    long[] sorted = keys.clone();
    Arrays.sort(sorted);
    return new Sorter()
        .order(
            Arrays.stream(keys).mapToDouble(key -> Arrays.binarySearch(sorted, key)).toArray(),
            keys.length);
  }
}
