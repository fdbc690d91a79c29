package org.tslin.internal.input.cells;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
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

  /** The cells, each followed by one character that divides it from the next. */
  private final CharSequence text;

  /** Where each cell starts, and where the next would. */
  private int[] starts = new int[4];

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

  @SuppressWarnings("UnnecessaryStringBuilder") // Each added row is appended to it.
  public Cells(@Nullable Separator separator, @Nullable String source) {
    this(separator, source, new StringBuilder());
  }

  private Cells(@Nullable Separator separator, @Nullable String source, CharSequence text) {
    this.separator = separator;
    this.source = source;
    this.text = text;
  }

  /** Adds a row; a line that it skips counts as blank. */
  public void add(long line, List<String> row) {
    if (cells + row.size() > MOST_CELLS || text.length() > MOST_BYTES) {
      throw new InputException(
          "the table has over 100 million cells or 1 GiB of text, which is the limit; keep only the"
              + " columns that you need");
    }
    if (!(text instanceof StringBuilder buffer)) {
      throw new IllegalStateException("a text that was split in place takes no more rows");
    }
    for (String cell : row) {
      endCell(buffer.append(cell).append('\n').length());
    }
    endRow(line);
  }

  /** Splits a text without quotes in place. Returns nothing if it is past a limit. */
  static Optional<Cells> ofUnquoted(String text, Separator separator, int widest) {
    Cells split = new Cells(separator, null, text);
    int mark = -1;
    int feed = -1;
    int carriage = -1;
    for (int from = 0; from < text.length(); ) {
      feed = feed < from ? next(text, '\n', from) : feed;
      carriage = carriage < from ? next(text, '\r', from) : carriage;
      int end = Math.min(feed, carriage);
      int most = Math.min(MOST_CELLS, split.cells + widest);
      mark = mark < from ? next(text, separator.mark, from) : mark;
      for (; mark < end && split.cells < most; mark = next(text, separator.mark, mark + 1)) {
        split.endCell(mark + 1);
      }
      if (split.cells == most) {
        return Optional.empty();
      }
      from = end + (text.startsWith("\r\n", end) ? 2 : 1);
      split.endCell(from);
      split.endRow(split.rows + 1L);
    }
    return Optional.of(split);
  }

  private static int next(String text, char wanted, int from) {
    int at = text.indexOf(wanted, from);
    return at < 0 ? text.length() : at;
  }

  private void endCell(int next) {
    starts = withRoom(starts, ++cells);
    starts[cells] = next;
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
    int from = visibleFrom(cell, 0, cell.length());
    return cell.substring(from, visibleTo(cell, from, cell.length()));
  }

  private int from(int cell) {
    return visibleFrom(text, starts[cell], starts[cell + 1] - 1);
  }

  private int to(int cell, int from) {
    return visibleTo(text, from, starts[cell + 1] - 1);
  }

  private boolean isEmpty(int cell) {
    return from(cell) == starts[cell + 1] - 1;
  }

  private static int visibleFrom(CharSequence text, int from, int to) {
    int at = from;
    while (at < to && invisible(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static int visibleTo(CharSequence text, int from, int to) {
    int at = to;
    while (at > from && invisible(text.charAt(at - 1))) {
      at--;
    }
    return at;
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
    while (last > rowEnds[row] && isEmpty(last - 1)) {
      last--;
    }
    return last - rowEnds[row];
  }

  public String get(int row, int column) {
    if (column < 0 || column >= width(row)) {
      return "";
    }
    int cell = rowEnds[row] + column;
    int from = from(cell);
    return text.subSequence(from, to(cell, from)).toString();
  }

  /** Whether a cell is a number as a program writes it. */
  public boolean isPlain(int row, int column) {
    if (column < 0 || column >= width(row)) {
      return false;
    }
    int cell = rowEnds[row] + column;
    int from = from(cell);
    return Numbers.isPlain(text, from, to(cell, from));
  }

  public boolean startsWithLetter(int row, int column) {
    int cell = rowEnds[row] + column;
    int from = from(cell);
    return from < starts[cell + 1] - 1 && Character.isLetter(text.charAt(from));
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
