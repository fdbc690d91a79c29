package org.tslin.cli.input;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tslin.InputException;

/** A file's first table, with its rows in the file's order. */
final class DataTable implements Places {
  final Cells cells;
  final Vocabulary vocabulary;
  final Header header;
  final int width;
  private final Kind[] kinds;
  private final int[] body;

  DataTable(Cells cells, Vocabulary vocabulary, List<String> notes) {
    this.cells = cells;
    this.vocabulary = vocabulary;
    Profile profile = new Profile(cells, vocabulary);
    Layout layout = new Layout(cells, profile, notes);
    int start = layout.start();
    header = new Header(cells, profile, start, notes);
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

  private void requireEvenRows(Separator separator, int usual, List<String> notes) {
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
    int shortRows = 0;
    for (int row : body) {
      int used = cells.usedWidth(row);
      if (used > limit || (separator.aligned() && used > 0 && used != usual)) {
        throw new InputException(
            cells.where(row)
                + " has "
                + used
                + " cell(s) where the table has "
                + usual
                + "; give each series one column with a cell in every row, and put cells that hold"
                + " the separator in quotes");
      }
      shortRows += used > 0 && cells.width(row) < full ? 1 : 0;
    }
    if (shortRows > 0) {
      notes.add(
          shortRows
              + " row(s) have fewer cells than the others; their last cells count as missing");
    }
  }

  int rows() {
    return body.length;
  }

  Kind kind(int column) {
    return kinds[column];
  }

  String get(int row, int column) {
    return cells.get(body[row], column);
  }

  Stream<String> column(int column) {
    return Arrays.stream(body).mapToObj(row -> cells.get(row, column));
  }

  @Override
  public String where(int row) {
    return cells.where(body[row]);
  }

  String name(int column) {
    return header.name(column).isEmpty() ? "column " + (column + 1) : header.name(column);
  }
}
