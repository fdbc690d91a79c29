package org.tslin.internal.input.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.cells.Kind;

/** Tells a header that is repeated on each page from one that starts another table. */
final class RepeatedHeaders {
  private static final int MOST_ROWS = 30;

  private final Cells cells;
  private final Profile profile;
  private final int start;
  private final Set<List<String>> above = new HashSet<>();

  /** The times, with their labels, of the rows before {@code next}. */
  private final Set<List<String>> seen = new HashSet<>();

  private int next;

  RepeatedHeaders(Cells cells, Profile profile, int start) {
    this.cells = cells;
    this.profile = profile;
    this.start = start;
    next = start;
    IntStream.range(Math.max(0, start - MOST_ROWS), start)
        .forEach(row -> above.add(cells.row(row)));
  }

  /**
   * Returns the row at which the table goes on, with a new time, below a repeated header; or -1.
   */
  int resumed(int header, int last) {
    int row = header;
    while (row < cells.rows()
        && (cells.usedWidth(row) == 0
            || profile.isComment(row)
            || above.contains(cells.row(row)))) {
      row++;
    }
    if (profile.key < 0 || row == header || row == cells.rows() || !profile.isData(row)) {
      return -1;
    }
    for (; next <= last; next++) {
      seen.add(identity(next));
    }
    // A page may end within a year whose months have their own column.
    boolean within =
        last > start
            && identity(row).equals(identity(last))
            && !cells.get(row, profile.key + 1).equals(cells.get(start, profile.key + 1));
    return within || !seen.contains(identity(row)) ? row : -1;
  }

  private List<String> identity(int row) {
    return IntStream.range(0, profile.width)
        .filter(
            column ->
                column == profile.key
                    || (profile.kinds[column] == Kind.TEXT && column < profile.key))
        .mapToObj(column -> cells.get(row, column))
        .toList();
  }
}
