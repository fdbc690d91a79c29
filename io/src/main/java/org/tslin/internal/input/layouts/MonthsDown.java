package org.tslin.internal.input.layouts;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tslin.Message;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.cells.Numbers;
import org.tslin.internal.input.cells.Separator;
import org.tslin.internal.input.cells.Stamp;
import org.tslin.internal.input.tables.Layout;

/** A table with a row for each month or quarter and a column for each year. */
public final class MonthsDown {
  private static final int MOST_ABOVE = 30;

  private MonthsDown() {}

  /** Returns it with a row for each year, or the cells as they are if they are no such table. */
  public static Cells turned(Cells cells, List<Message> notes) {
    for (int row = 0; row < Math.min(cells.rows() - 4, MOST_ABOVE); row++) {
      int top = row;
      int width = cells.usedWidth(row);
      if (width < 3
          || !IntStream.range(1, width).allMatch(column -> Stamp.isYear(cells.get(top, column)))) {
        continue;
      }
      List<String> names =
          Stream.concat(
                  Stream.of("Year"),
                  IntStream.range(row + 1, Math.min(cells.rows(), row + 13))
                      .mapToObj(below -> cells.get(below, 0)))
              .toList();
      int parts =
          YearHeader.of(0, names, false)
              .filter(header -> header.from() == 1 && !Numbers.isPlain(names.get(1)))
              .map(YearHeader::parts)
              .orElse(0);
      if (parts == 0
          || IntStream.rangeClosed(row, row + parts)
              .anyMatch(own -> cells.usedWidth(own) > width)) {
        return cells;
      }
      Cells turned = new Cells(cells.separator == null ? null : Separator.COMMA);
      turned.add(cells.line(row), names.subList(0, parts + 1));
      for (int column = 1; column < width; column++) {
        int own = column;
        turned.add(
            cells.line(row),
            IntStream.rangeClosed(row, row + parts)
                .mapToObj(below -> cells.get(below, own))
                .toList());
      }
      notes.add(
          Message.of(
              "the years run along "
                  + cells.where(row)
                  + (row > 0 ? ", and what stands above is taken for titles" : "")));
      IntStream.range(row + parts + 1, cells.rows())
          .filter(below -> cells.usedWidth(below) > 0)
          .findFirst()
          .ifPresent(below -> notes.add(Message.of(Layout.footer(cells, below))));
      return turned;
    }
    return cells;
  }
}
