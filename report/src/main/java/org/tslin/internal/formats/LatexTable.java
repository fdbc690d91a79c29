package org.tslin.internal.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Cuts a table into tabulars that fit a page. Long text wraps, and further columns or rows go to a
 * further tabular, which repeats the text columns and the header.
 */
final class LatexTable {
  /** The standard classes have 38.9 em or more at footnote size. */
  static final double WIDTH = 38.5;

  static final double PADDING = 0.4;

  /** Their pages hold 45 lines or more at that size. */
  private static final int LINES = 34;

  /** Holds the widest stand-in for a character. */
  private static final double NARROWEST = 6;

  private static final double WIDEST_TEXT = 24;
  private static final double WIDEST_HEADER = 8;

  private final Document.Table table;
  private final int labels;
  private final double[] widths;

  record Tabular(String text, int lines) {}

  LatexTable(Document.Table table) {
    this.table = table;
    labels = table.firstNumber();
    widths = IntStream.range(0, table.header().size()).mapToDouble(this::natural).toArray();
    double numbers = span(labels, widths.length);
    double room = numbers <= WIDTH - narrowed(NARROWEST + 2) ? WIDTH - numbers : WIDTH / 2;
    double cap = WIDEST_TEXT;
    while (cap > NARROWEST && narrowed(cap) > room) {
      cap -= 0.5;
    }
    for (int column = 0; column < labels; column++) {
      widths[column] = Math.min(widths[column], cap);
    }
  }

  /** A header over numbers wraps at its spaces. */
  private double natural(int column) {
    String header = table.header().get(column);
    double words =
        Arrays.stream(header.split(" ", -1)).mapToDouble(LatexText::width).max().orElse(0);
    return table.rows().stream()
        .map(row -> row.get(column))
        .mapToDouble(cell -> column < labels ? LatexText.width(cell) : LatexText.numberWidth(cell))
        .reduce(
            column < labels ? LatexText.width(header) : Math.min(words, WIDEST_HEADER), Math::max);
  }

  private double span(int from, int to) {
    return Arrays.stream(widths, from, to).map(width -> width + 2 * PADDING).sum();
  }

  private double narrowed(double cap) {
    return Arrays.stream(widths, 0, labels).map(width -> Math.min(width, cap) + 2 * PADDING).sum();
  }

  List<Tabular> tabulars() {
    List<Tabular> tabulars = new ArrayList<>();
    double room = WIDTH - span(0, labels);
    int from = labels;
    do {
      // Even shares, so that the last part is not left with one column.
      double rest = span(from, widths.length);
      double share = rest / Math.ceil(rest / room);
      int to = Math.min(from + 1, widths.length);
      while (to < widths.length && span(from, to) < share + 1e-9 && span(from, to + 1) <= room) {
        to++;
      }
      addPages(
          IntStream.concat(IntStream.range(0, labels), IntStream.range(from, to)).toArray(),
          tabulars);
      from = to;
    } while (from < widths.length);
    return tabulars;
  }

  private void addPages(int[] columns, List<Tabular> tabulars) {
    String head =
        "\\begin{tabular}{"
            + "l".repeat(labels)
            + "r".repeat(columns.length - labels)
            + "}\n\\toprule\n"
            + line(table.header(), columns, true)
            + "\\midrule\n";
    for (int row = 0; row < table.rows().size(); ) {
      StringBuilder out = new StringBuilder(head);
      int lines = height(table.header(), columns);
      do {
        lines += height(table.rows().get(row), columns);
        out.append(line(table.rows().get(row++), columns, false));
      } while (row < table.rows().size()
          && lines + height(table.rows().get(row), columns) <= LINES);
      tabulars.add(new Tabular(out + "\\bottomrule\n\\end{tabular}\n", lines));
    }
  }

  private int height(List<String> cells, int[] columns) {
    return Arrays.stream(columns)
        .map(column -> LatexText.lines(cells.get(column), widths[column]))
        .max()
        .orElse(1);
  }

  private String line(List<String> cells, int[] columns, boolean header) {
    return Arrays.stream(columns)
        .mapToObj(column -> cell(cells.get(column), column, header))
        .collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private String cell(String text, int column, boolean header) {
    if (LatexText.width(text) <= widths[column]) {
      return column < labels || header ? LatexText.escape(text) : LatexText.number(text);
    }
    return String.format(
        Locale.ROOT,
        "\\parbox[%s]{%.2fem}{\\ragged%s\\strut %s\\strut}",
        header ? "b" : "t",
        widths[column],
        column < labels ? "right" : "left",
        LatexText.breakable(text, widths[column]));
  }
}
