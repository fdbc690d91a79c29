package org.tslin.internal.input.tables;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.cells.Kind;
import org.tslin.internal.input.cells.Separator;
import org.tslin.internal.input.cells.Vocabulary;
import org.tslin.internal.text.Words;

/** A file's first table, with its rows in the file's order. */
public final class DataTable implements Places {
  final Cells cells;
  public final Vocabulary vocabulary;
  public final Header header;
  public final int width;
  private final Kind[] kinds;
  private final int[] body;

  /**
   * Whether the rows were picked from among others, so that their order in the file says little.
   */
  public final boolean picked;

  private DataTable(
      Cells cells, Vocabulary vocabulary, Header header, Kind[] kinds, int[] body, boolean picked) {
    this.cells = cells;
    this.vocabulary = vocabulary;
    this.header = header;
    this.width = kinds.length;
    this.kinds = kinds;
    this.body = body;
    this.picked = picked;
  }

  public DataTable(Cells cells, Vocabulary vocabulary, List<Message> notes) {
    this.cells = cells;
    this.vocabulary = vocabulary;
    picked = false;
    Profile profile = new Profile(cells, vocabulary);
    Layout layout = new Layout(cells, profile, notes);
    int start = layout.start();
    header = cells.headed() ? new Header(cells.row(0)) : new Header(cells, profile, start, notes);
    body = layout.body(start);
    width =
        cells.separator == null
            ? Math.max(
                header.width(), Arrays.stream(body).map(cells::usedWidth).max().orElseThrow())
            : Math.max(profile.width, header.width());
    kinds = new Kind[width];
    Arrays.setAll(
        kinds,
        column ->
            column < profile.width && profile.kinds[column] != Kind.MISSING
                ? profile.kinds[column]
                : column(column)
                    .map(vocabulary::kind)
                    .filter(kind -> kind != Kind.MISSING)
                    .findFirst()
                    .orElse(Kind.MISSING));
    Separator separator = cells.separator;
    if (separator != null) {
      requireEvenRows(separator, profile.width, notes);
    }
  }

  /** Takes reshaped cells that are all data: labels, perhaps a date, and last a value. */
  public static DataTable tidy(Cells cells, List<String> names, Vocabulary vocabulary) {
    Kind[] kinds = new Kind[names.size()];
    Arrays.setAll(
        kinds,
        column ->
            column == kinds.length - 1
                ? Kind.NUMBER
                : column == kinds.length - 2 && names.get(column).equals("date")
                    ? vocabulary.kind(cells.get(0, column))
                    : Kind.TEXT);
    return new DataTable(
        cells,
        vocabulary,
        new Header(names),
        kinds,
        IntStream.range(0, cells.rows()).toArray(),
        false);
  }

  /**
   * Returns some of the rows, whose column of times, unless -1, may hold years where others hold
   * dates.
   */
  public DataTable select(int[] rows, int time) {
    Kind[] own = kinds.clone();
    Kind first = vocabulary.kind(get(rows[0], time));
    if (first.isValue()) {
      own[time] = first;
    }
    return new DataTable(
        cells, vocabulary, header, own, Arrays.stream(rows).map(row -> body[row]).toArray(), true);
  }

  private void requireEvenRows(Separator separator, int usual, List<Message> notes) {
    int limit =
        IntStream.range(0, width)
                .filter(
                    column ->
                        kinds[column] != Kind.MISSING
                            && (column < usual || !header.name(column).isEmpty()))
                .max()
                .orElse(0)
            + 1;
    int full = Math.min(usual, limit);
    // A column of nothing but marks for a gap is still a column.
    int most =
        separator.aligned()
            ? usual
            : IntStream.range(usual, width)
                .filter(column -> !header.name(column).isEmpty())
                .map(column -> column + 1)
                .max()
                .orElse(usual);
    int shortRows = 0;
    int remarks = 0;
    for (int row : body) {
      int used = cells.usedWidth(row);
      // One word after a full row of an aligned table, such as Provisional, is a remark.
      if (separator.aligned()
          && used == usual + 1
          && kinds[usual - 1] == Kind.NUMBER
          && vocabulary.kind(cells.get(row, usual)) == Kind.TEXT
          && IntStream.range(0, usual)
              .noneMatch(column -> vocabulary.kind(cells.get(row, column)) == Kind.TEXT)
          && cells.get(row, usual).matches("\\p{L}{6,}")) {
        remarks++;
        continue;
      }
      if (used > most || (separator.aligned() && used > 0 && used != usual)) {
        throw new InputException(
            cells.where(row)
                + " has "
                + Words.count(used, "cell")
                + " where the table has "
                + most
                + "; give each series one column with a cell in every row, and put cells that hold"
                + " the separator in quotes");
      }
      shortRows += used > 0 && cells.width(row) < full ? 1 : 0;
    }
    if (remarks > 0) {
      notes.add(
          Message.of(
              Words.count(remarks, "row ends", "rows end")
                  + " with a word, which is taken for a remark"));
    }
    if (shortRows > 0) {
      notes.add(
          Message.of(
              Words.count(shortRows, "row has", "rows have")
                  + " fewer cells than the others; the absent cells count as missing"));
    }
  }

  public int rows() {
    return body.length;
  }

  public Kind kind(int column) {
    return kinds[column];
  }

  public String get(int row, int column) {
    return cells.get(body[row], column);
  }

  public Stream<String> column(int column) {
    return Arrays.stream(body).mapToObj(row -> cells.get(row, column));
  }

  public boolean isConstant(int column) {
    return column(column).allMatch(get(0, column)::equals);
  }

  public int line(int row) {
    return cells.line(body[row]);
  }

  @Override
  public String where(int row) {
    return cells.where(body[row]);
  }

  public String name(int column) {
    String name = header.name(column);
    if (name.isEmpty()) {
      return "column " + (column + 1);
    }
    // A result must name its column so that a command can ask for it again.
    return header.repeats(name) ? name + " (column " + (column + 1) + ")" : name;
  }

  public @Nullable Separator separator() {
    return cells.separator;
  }

  /** Returns the lines of the file that its rows come from. */
  public BitSet lines() {
    BitSet lines = new BitSet();
    Arrays.stream(body).forEach(row -> lines.set(cells.line(row)));
    return lines;
  }
}
