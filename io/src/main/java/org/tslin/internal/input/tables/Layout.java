package org.tslin.internal.input.tables;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.cells.Kind;
import org.tslin.internal.input.cells.Stamp;
import org.tslin.internal.text.Words;

/** Finds the rows of a file's first table, and tells the user of every line that it passes over. */
public final class Layout {
  private final Cells cells;
  private final Profile profile;
  private final List<Message> notes;

  public Layout(Cells cells, Profile profile, List<Message> notes) {
    this.cells = cells;
    this.profile = profile;
    this.notes = notes;
  }

  int start() {
    if (cells.headed() && cells.rows() > 1) {
      return 1;
    }
    for (int row = 0; row < cells.rows(); row++) {
      // A value with a word before it, under a header, is a bad cell and no second header.
      if (profile.single
          && row > 0
          && !skipped(row - 1)
          && !skipped(row)
          && String.join("", cells.row(row)).matches("\\S+ [-+]?\\d+[.,]\\d+")) {
        return row;
      }
      if (skipped(row) || !profile.isData(row) || numbersTheColumns(row) || namesYears(row)) {
        continue;
      }
      int above = neighbour(row, -1);
      int below = neighbour(row, 1);
      boolean headed = above >= 0 && (profile.isHeader(above) || profile.single);
      // Lines of the form key,number may stand above the header.
      if (!headed && IntStream.range(row, profile.firstRow).anyMatch(profile::isHeader)) {
        continue;
      }
      boolean clean =
          !profile.holds(row, Kind.TEXT)
              && (cells.separator == null || cells.width(row) == profile.width);
      boolean continued = below < cells.rows() && profile.isData(below);
      boolean dated = profile.key >= 0 && profile.kind(row, profile.key) == Kind.DATE;
      if (clean ? continued || profile.holds(row, Kind.NUMBER) : continued && (headed || dated)) {
        return row;
      }
    }
    throw InputException.of(
        "no table of numbers was found. The first lines were split as "
            + IntStream.range(0, cells.rows())
                .filter(row -> cells.usedWidth(row) > 0)
                .limit(3)
                .mapToObj(row -> Cells.quote(String.join(" | ", cells.row(row)), 60))
                .collect(Collectors.joining(", "))
            + "; say how the file is laid out with ",
        Message.option("separator"),
        ", ",
        Message.option("header"),
        ", ",
        Message.option("lines"),
        " or ",
        Message.option("series-in"));
  }

  /** Unnamed columns are often numbered, from 0 or from 1. */
  private boolean numbersTheColumns(int row) {
    int below = neighbour(row, 1);
    return profile.width > 1
        && neighbour(row, -1) < 0
        && below < cells.rows()
        && String.join("", cells.row(below)).contains(".")
        && IntStream.range(0, profile.width)
            .allMatch(
                column ->
                    cells
                        .get(row, column)
                        .equals(
                            String.valueOf(
                                column
                                    + (cells.get(row, 0).equals("1") && profile.key < 0 ? 1 : 0))));
  }

  /** Whether the first row names its columns by years, and the row below holds no years. */
  private boolean namesYears(int row) {
    int below = neighbour(row, 1);
    return profile.key < 0
        && profile.width > 2
        && neighbour(row, -1) < 0
        && below < cells.rows()
        && IntStream.range(1, profile.width)
            .allMatch(
                column ->
                    Stamp.isYear(cells.get(row, column))
                        && !Stamp.isYear(cells.get(below, column)));
  }

  int[] body(int start) {
    if (cells.headed()) {
      return IntStream.range(start, cells.rows()).toArray();
    }
    IntStream.Builder body = IntStream.builder().add(start);
    int last = start;
    int second = neighbour(start, 1);
    // A file that is double-spaced throughout has no gaps.
    int spacing =
        second + 1 < cells.rows() && neighbour(second, 1) - second == second - start
            ? second - start
            : 1;
    int blanks = 0;
    int comments = 0;
    int headers = 0;
    RepeatedHeaders pages = new RepeatedHeaders(cells, profile, start);
    for (int row = second; row < cells.rows(); row = neighbour(last, 1)) {
      int resumed = profile.isData(row) ? -1 : pages.resumed(row, last);
      if (resumed >= 0 && !differs(resumed, last)) {
        headers++;
        body.add(resumed);
        last = resumed;
        continue;
      }
      int between = 0;
      for (int i = last + 1; i < row; i++) {
        between += cells.usedWidth(i) > 0 ? 1 : 0;
      }
      int gap = Math.max(0, row - last - spacing - between);
      if (profile.isData(row) ? gap > 0 && differs(row, last) : ends(row, gap > 0, start)) {
        notes.add(Message.of(footer(cells, row, neighbour(cells.rows(), -1))));
        break;
      }
      comments += between;
      if (gap > 0
          && profile.key < 0
          && neighbour(neighbour(neighbour(row, 1), 1), 1) >= cells.rows()) {
        notes.add(
            Message.of(
                cells.where(row)
                    + " stands apart at the end, and is read as data; if it is a summary, leave it"
                    + " out with ",
                Message.option("rows")));
      }
      // In a single column a blank line is how a missing value looks.
      boolean missing = profile.single && between == 0;
      for (int i = 1; i <= gap && missing; i++) {
        body.add(last + i);
      }
      blanks += missing ? 0 : gap;
      body.add(row);
      last = row;
    }
    cells.account(start, last + 1);
    if (blanks + comments > 0) {
      notes.add(
          Message.of(
              "skipped "
                  + Words.count(blanks, "blank line")
                  + " and "
                  + Words.count(comments, "comment")
                  + " inside the table"));
    }
    if (headers > 0) {
      notes.add(
          Message.of(
              "the header is repeated "
                  + Words.count(headers, "time")
                  + ", and the table is read on below it"));
    }
    return body.build().toArray();
  }

  /** Words the note that the lines from this row on are not read. */
  public static String footer(Cells cells, int row) {
    int end = cells.rows() - 1;
    while (end > row && cells.usedWidth(end) == 0) {
      end--;
    }
    return footer(cells, row, end);
  }

  private static String footer(Cells cells, int row, int end) {
    cells.account(row, cells.rows());
    return "only the first table was read: "
        + cells.where(row, end)
        + ", from "
        + Cells.quote(String.join(" ", cells.row(row)).strip())
        + " on, "
        + (row == end ? "is" : "are")
        + " taken for a footer or further tables";
  }

  /**
   * A row that is not data ends the table unless data follow it directly; then it is a bad row, to
   * be named later.
   */
  private boolean ends(int row, boolean afterGap, int start) {
    int above = neighbour(start, -1);
    int below = neighbour(row, 1);
    if (afterGap
        || profile.isHeader(row)
        || profile.isHeader(below)
        || (above >= 0 && cells.row(row).equals(cells.row(above)))) {
      return true;
    }
    while (below < cells.rows() && !profile.isData(below)) {
      below = neighbour(below, 1);
    }
    return below >= cells.rows();
  }

  /** After a blank line, another width or another form of date starts another table. */
  private boolean differs(int row, int last) {
    boolean numericDates =
        profile.key >= 0 && profile.kinds[profile.key] == Kind.NUMBER && !profile.counted;
    return (cells.separator != null && cells.width(row) != cells.width(last))
        || (numericDates
            && Math.abs(
                    cells.get(row, profile.key).length() - cells.get(last, profile.key).length())
                > 1);
  }

  private boolean skipped(int row) {
    return cells.usedWidth(row) == 0 || profile.isComment(row);
  }

  /**
   * The nearest row in a direction that is neither blank nor a comment; past the edge if there is
   * none.
   */
  private int neighbour(int row, int step) {
    int next = row + step;
    while (next >= 0 && next < cells.rows() && skipped(next)) {
      next += step;
    }
    return next;
  }
}
