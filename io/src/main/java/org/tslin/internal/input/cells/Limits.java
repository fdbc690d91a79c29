package org.tslin.internal.input.cells;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import org.tslin.InputException;

/** Checks the stated limits in constant memory, so that a small heap cannot hide them. */
public final class Limits {
  private Limits() {}

  public static void requireBytes(long size, boolean unpacked) {
    if (size > Cells.MOST_BYTES) {
      throw new InputException(
          (unpacked ? "the input unpacks to" : "the input is")
              + " over 1 GiB, which is the limit; keep only the columns that you need");
    }
  }

  public static void requireCells(long count) {
    if (count > Cells.MOST_CELLS) {
      throw new InputException(
          "the table has over 100 million cells, which is the limit; keep only the columns that you"
              + " need");
    }
  }

  /** Counts the cells of a text by the marks between them. */
  public static void requireCells(Reader text, Separator separator) throws IOException {
    int gap = separator == Separator.GAP ? 2 : 1;
    long cells = 0;
    int blanks = 0;
    boolean quoted = false;
    char previous = '\n';
    char[] buffer = new char[1 << 16];
    for (int count; (count = text.read(buffer)) > 0; ) {
      for (int i = 0; i < count; i++) {
        char c = buffer[i];
        if (c == '\r' || c == '\n') {
          cells += previous == '\r' && c == '\n' ? 0 : 1;
          quoted = false;
          // Indentation divides nothing.
          blanks = Integer.MIN_VALUE;
        } else if (separator.aligned() && c <= ' ') {
          blanks++;
        } else {
          boolean divides =
              separator.aligned()
                  ? blanks >= gap
                  : separator != Separator.NONE && c == separator.mark;
          cells += divides && !quoted ? 1 : 0;
          quoted ^= c == '"';
          blanks = 0;
        }
        previous = c;
      }
      requireCells(cells);
    }
  }

  /** Keeps the rows. If memory runs out, finds whether more of it would have helped. */
  public static Cells collect(RowSource source) {
    try {
      return keep(source);
    } catch (OutOfMemoryError e) {
      source.sendTo(new Tally());
      throw e;
    }
  }

  private static Cells keep(RowSource source) {
    Cells cells = new Cells(null);
    source.sendTo(cells::add);
    return cells;
  }

  private static final class Tally implements RowSource.Sink {
    private long cells;
    private long characters;

    @Override
    public void add(long number, List<String> row) {
      cells += row.size();
      for (String cell : row) {
        characters += cell.length();
      }
      requireCells(cells);
      requireBytes(characters, true);
    }
  }
}
