package org.tslin.internal.input.layouts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.cells.Numbers;
import org.tslin.internal.input.cells.Vocabulary;
import org.tslin.internal.input.options.ReadOptions;
import org.tslin.internal.input.tables.DataTable;
import org.tslin.internal.input.tables.Layout;
import org.tslin.internal.text.Words;

/** One series with a row for each year and a column for each month or quarter. */
public final class YearTable {
  private static final int MOST_ABOVE = 200;

  private record Value(int row, String text) {}

  private final Cells cells;
  private final Vocabulary vocabulary;
  private final @Nullable PrintedLines printed;

  /** For the labels before the months, such as a station, the values by their place in time. */
  private final Map<List<String>, TreeMap<Integer, Value>> series = new LinkedHashMap<>();

  private YearTable(Cells cells, Vocabulary vocabulary) {
    this.cells = cells;
    this.vocabulary = vocabulary;
    printed = cells.source == null ? null : new PrintedLines(cells.source);
  }

  public static Optional<DataTable> read(
      Cells cells, ReadOptions options, Vocabulary vocabulary, List<Message> notes) {
    YearTable table = new YearTable(cells, vocabulary);
    return table.header().flatMap(header -> table.read(header, options, notes));
  }

  /** Writes the year, or the first month of one of its parts, counted from 0. */
  static String date(int year, int part, int parts) {
    return parts == 1
        ? String.valueOf(year)
        : String.format(Locale.ROOT, "%d-%02d", year, 12 / parts * part + 1);
  }

  private Optional<YearHeader> header() {
    int end = Math.min(cells.rows(), MOST_ABOVE);
    for (int row = 0; row < end && cells.width(row) < 100; row++) {
      List<String> words = words(row);
      Optional<YearHeader> header = YearHeader.of(row, words, printed != null);
      if (header.filter(found -> found.first() == 0 && found.count() > 3).isPresent()) {
        return header;
      }
      if (words.size() > 2 && words.stream().allMatch(Numbers::isPlain)) {
        // Names above twelve numbers make them twelve series.
        boolean named = row > 0 && words(row - 1).size() >= 12 && words(row - 1).size() <= 14;
        return !named && isYearOfMonths(row, 0) && isYearOfMonths(row + 1, year(words, 0) + 1)
            ? Optional.of(YearHeader.absent(row - 1))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private boolean isYearOfMonths(int row, int expected) {
    List<String> words = row < cells.rows() ? words(row) : List.of();
    int year = year(words, 0);
    return words.size() == 13
        && year >= 1600
        && year <= 2200
        && (expected == 0 || year == expected);
  }

  private Optional<DataTable> read(YearHeader header, ReadOptions options, List<Message> notes) {
    List<Integer> labels =
        IntStream.range(0, header.from())
            .filter(column -> column != header.year() && !header.names().get(column).isEmpty())
            .boxed()
            .toList();
    // A month's column is a yearly series, for those who ask for it.
    if ((options.allColumns && labels.isEmpty())
        || Stream.concat(options.columns.stream(), options.regressors.stream())
            .anyMatch(
                name ->
                    name.matches("\\d\\d?")
                        || header.names().stream().anyMatch(name::equalsIgnoreCase))) {
      notes.add(
          Message.of(
              "each column of this table of years is taken as a yearly series; without ",
              Message.option("column"),
              " and ",
              Message.option("all-columns"),
              " the table is read row by row, as one"));
      return Optional.empty();
    }
    List<String> passed = new ArrayList<>();
    int end = collect(header, labels, passed);
    if (end < 0) {
      return Optional.empty();
    }
    notes.add(
        Message.of(
            "a row for each year and a column for each "
                + (header.parts() == 4 ? "quarter" : "month")
                + " are read as one series"
                + (header.names().size() > header.from() + header.count()
                    ? ", without the later columns"
                    : "")
                + "; ",
            Message.option("column"),
            " takes one column as a yearly series"));
    passed.forEach(note -> notes.add(Message.of(note)));
    // NOAA gives its mark for a gap alone on the line below the table.
    List<String> below = end < cells.rows() ? words(end) : List.of();
    double mark =
        below.size() == 1 && below.get(0).matches("-?9[9.]*0*")
            ? Numbers.parse(below.get(0), false)
            : Double.NaN;
    if (!Double.isNaN(mark)) {
      notes.add(
          Message.of(
              Cells.quote(below.get(0))
                  + " on "
                  + cells.where(end)
                  + " is taken for the mark of a gap"));
    }
    return Optional.of(tidy(header, labels, mark));
  }

  /** Returns the row after the last year, or -1 if the table is not of this kind. */
  private int collect(YearHeader top, List<Integer> labels, List<String> notes) {
    Set<List<String>> titles = new HashSet<>();
    IntStream.rangeClosed(0, top.row()).forEach(row -> titles.add(words(row)));
    YearHeader header = top;
    BitSet parts = new BitSet();
    int stray = -1;
    int last = top.row();
    boolean headed = false;
    for (int row = last + 1; row < cells.rows(); row++) {
      List<String> words = words(row);
      int year = year(words, header.year());
      if (year < 0 || (words.size() == 1 && year < 1000) || (words.size() == 1 && year == 9999)) {
        Optional<YearHeader> next =
            YearHeader.of(row, words, printed != null)
                .filter(found -> found.parts() == top.parts());
        header = next.orElse(header);
        headed |= next.isPresent();
        boolean passed =
            next.isPresent()
                || titles.contains(words)
                || String.join("", words).matches("[-=_]*")
                || Vocabulary.startsComment(words.get(0));
        stray = stray < 0 && !passed ? row : stray;
        continue;
      }
      TreeMap<Integer, Value> values =
          series.computeIfAbsent(
              labels.stream().map(column -> cell(words, column)).toList(), key -> new TreeMap<>());
      int start = top.parts() * year + header.first();
      if (values.containsKey(start) && !headed && stray < 0) {
        return -1;
      }
      if (values.containsKey(start) || (stray >= 0 && words.size() < header.names().size())) {
        stray = stray < 0 ? row : stray;
        break;
      }
      if (stray >= 0) {
        throw new InputException(
            cells.where(stray)
                + " stands among the years, and does not start with one; mend or remove it");
      }
      List<String> placed =
          placed(header, row, words, values.isEmpty() ? year : values.lastKey() / top.parts() + 1);
      for (int i = 0; i < header.count(); i++) {
        values.put(start + i, new Value(row, cell(placed, header.from() + i)));
      }
      parts.set(header.first(), header.first() + header.count());
      last = row;
      headed = false;
    }
    if (stray >= 0) {
      notes.add(Layout.footer(cells, stray));
    }
    series.values().removeIf(Map::isEmpty);
    // Rows that are numbered from 1 are years only as R prints them.
    boolean years =
        (printed != null && top.names().get(0).isEmpty())
            || series.values().stream().allMatch(values -> values.firstKey() >= 1000 * top.parts());
    return parts.cardinality() == top.parts() && years ? last + 1 : -1;
  }

  /** Puts the words of a row in their columns. Only the newest year may simply stop short. */
  private List<String> placed(YearHeader header, int row, List<String> words, int nextYear) {
    int width = header.names().size();
    if (words.size() == width || (printed == null && words.size() < width)) {
      return words;
    }
    if (words.size() < width && printed != null) {
      List<String> under =
          header.row() < 0 ? List.of() : printed.under(header.row(), row).orElse(List.of());
      if (header.from() == 1 && under.size() >= width - 1) {
        return under.size() == width
            ? under
            : Stream.concat(Stream.of(""), under.stream()).toList();
      }
      if (!series.values().stream().allMatch(Map::isEmpty)
          && year(words, header.year()) == nextYear
          && width == header.from() + header.count()
          && (row + 1 == cells.rows() || year(words(row + 1), header.year()) < 0)) {
        return words;
      }
    }
    throw new InputException(
        cells.where(row)
            + " has "
            + Words.count(words.size(), "cell")
            + " where the table has "
            + width
            + "; give each year a value, or NA, under every name");
  }

  private DataTable tidy(YearHeader header, List<Integer> labels, double mark) {
    int parts = header.parts();
    boolean dated = series.values().stream().allMatch(values -> values.firstKey() >= 1000 * parts);
    Cells tidy = new Cells(cells.separator);
    series.forEach(
        (names, values) ->
            values.forEach(
                (at, value) -> {
                  List<String> row = new ArrayList<>(names);
                  if (dated) {
                    row.add(date(at / parts, at % parts, parts));
                  }
                  boolean gap =
                      value.text.matches("\\*{3,}|-{3,}")
                          || Numbers.parse(value.text, false) == mark;
                  row.add(gap ? "" : value.text);
                  tidy.add(cells.line(value.row), row);
                }));
    List<String> names = new ArrayList<>(labels.stream().map(header.names()::get).toList());
    names.addAll(dated ? List.of("date", "value") : List.of("value"));
    return DataTable.tidy(tidy, names, vocabulary);
  }

  private List<String> words(int row) {
    return printed == null ? cells.row(row).subList(0, cells.usedWidth(row)) : printed.words(row);
  }

  private static String cell(List<String> words, int column) {
    return column < words.size() ? words.get(column) : "";
  }

  private static int year(List<String> words, int column) {
    String cell = cell(words, column);
    return cell.matches("\\d{1,4}(\\.0+)?") ? (int) Double.parseDouble(cell) : -1;
  }
}
