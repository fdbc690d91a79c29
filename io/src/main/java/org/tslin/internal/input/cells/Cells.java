package org.tslin.internal.input.cells;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;

/** The rows of a file as trimmed text, in one buffer so that ten million cells stay cheap. */
public final class Cells {
  static final long MOST_BYTES = 1L << 30;
  static final int MOST_CELLS = 100_000_000;

  /** Null for a sheet, whose rows may end anywhere. */
  public final @Nullable Separator separator;

  /** The text of a small table that is laid out with spaces, with a line for each row. */
  public final @Nullable String source;

  private final StringBuilder text = new StringBuilder();
  private int[] cellEnds = new int[4];
  private int[] rowEnds = new int[4];
  private int[] lines = new int[4];
  private int cells;
  private int rows;
  private boolean headed;

  /** The rows that are used, or that a note has spoken of. */
  private final BitSet accounted = new BitSet();

  public Cells(@Nullable Separator separator) {
    this(separator, null);
  }

  public Cells(@Nullable Separator separator, @Nullable String source) {
    this.separator = separator;
    this.source = source;
  }

  /** Adds a row; a line that it skips counts as blank. */
  public void add(long line, List<String> row) {
    if (cells + row.size() > MOST_CELLS || text.length() > MOST_BYTES) {
      throw new InputException(
          "the table has over 100 million cells or 1 GiB of text, which is the limit; keep only the"
              + " columns that you need");
    }
    for (String cell : row) {
      text.append(trim(cell));
      cellEnds = withRoom(cellEnds, ++cells);
      cellEnds[cells] = text.length();
    }
    endRow(line);
  }

  /**
   * Takes a whole text that has no quotes, without making a string of each cell. Returns false, and
   * adds nothing, if it is past a limit.
   */
  boolean addUnquoted(String all, char mark, int widest) {
    int count = 1;
    for (int i = 0, width = 1; i < all.length(); i++) {
      char c = all.charAt(i);
      if (c == mark || c == '\n' || c == '\r') {
        width = c == mark ? width + 1 : 1;
        if (++count > MOST_CELLS || width > widest) {
          return false;
        }
      }
    }
    cellEnds = new int[count + 1];
    text.ensureCapacity(all.length());
    for (int i = 0, from = 0; from < all.length() || cells > rowEnds[rows]; i++) {
      char c = i < all.length() ? all.charAt(i) : '\n';
      if (c == mark || c == '\n' || c == '\r') {
        int to = i;
        while (from < to && invisible(all.charAt(from))) {
          from++;
        }
        while (to > from && invisible(all.charAt(to - 1))) {
          to--;
        }
        cellEnds[++cells] = text.append(all, from, to).length();
        if (c != mark) {
          endRow(rows + 1L);
          i += all.startsWith("\r\n", i) ? 1 : 0;
        }
        from = i + 1;
      }
    }
    return true;
  }

  private void endRow(long line) {
    rowEnds = withRoom(rowEnds, ++rows);
    lines = withRoom(lines, rows);
    rowEnds[rows] = cells;
    lines[rows - 1] = (int) line;
  }

  private static int[] withRoom(int[] array, int index) {
    return index < array.length ? array : Arrays.copyOf(array, index + index / 2);
  }

  /** Also removes no-break and zero-width spaces. */
  static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && invisible(cell.charAt(from))) {
      from++;
    }
    while (to > from && invisible(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  private static boolean invisible(char c) {
    return c <= ' '
        || (c >= 0xa0 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }

  /**
   * Declares that the first row names the columns and all others are data, as a schema or the user
   * says.
   */
  public Cells markHeaded() {
    headed = true;
    return this;
  }

  /** Records that the rows from one up to another are used, or that a note says why not. */
  public void account(int from, int to) {
    accounted.set(from, Math.max(from, to));
  }

  /**
   * Returns the rows that hold anything, and are neither accounted for nor on one of these lines.
   */
  public int[] unaccounted(BitSet usedLines) {
    return IntStream.range(0, rows)
        .filter(row -> !accounted.get(row) && !usedLines.get(lines[row]) && usedWidth(row) > 0)
        .toArray();
  }

  public boolean headed() {
    return headed;
  }

  public int rows() {
    return rows;
  }

  public int width(int row) {
    return rowEnds[row + 1] - rowEnds[row];
  }

  /** The width without empty cells at the end; 0 for a blank row. */
  public int usedWidth(int row) {
    int last = rowEnds[row + 1];
    while (last > rowEnds[row] && cellEnds[last] == cellEnds[last - 1]) {
      last--;
    }
    return last - rowEnds[row];
  }

  public String get(int row, int column) {
    return column < 0 || column >= width(row)
        ? ""
        : text.substring(cellEnds[rowEnds[row] + column], cellEnds[rowEnds[row] + column + 1]);
  }

  /** Whether a cell is a number as a program writes it. */
  public boolean isPlain(int row, int column) {
    int cell = rowEnds[row] + column;
    return column >= 0
        && column < width(row)
        && Numbers.isPlain(text, cellEnds[cell], cellEnds[cell + 1]);
  }

  public boolean startsWithLetter(int row, int column) {
    int cell = rowEnds[row] + column;
    return cellEnds[cell] < cellEnds[cell + 1] && Character.isLetter(text.charAt(cellEnds[cell]));
  }

  public List<String> row(int row) {
    return IntStream.range(0, width(row)).mapToObj(column -> get(row, column)).toList();
  }

  /** Whether nothing but spaces divides the cells. */
  public boolean spaced() {
    return separator != null && separator.mark == ' ';
  }

  public int line(int row) {
    return lines[row];
  }

  public String where(int row) {
    return (separator == null ? "row " : "line ") + lines[row];
  }

  public String where(int first, int last) {
    return first == last
        ? where(first)
        : (separator == null ? "rows " : "lines ") + lines[first] + " to " + lines[last];
  }

  /** Quotes a cell for a message of one line. */
  public static String quote(String cell) {
    return quote(cell, 40);
  }

  public static String quote(String cell, int longest) {
    return "'"
        + (cell.length() > longest ? cell.substring(0, longest) + "..." : cell)
            .replaceAll("[\\p{Cc}\\v]", " ")
        + "'";
  }
}
