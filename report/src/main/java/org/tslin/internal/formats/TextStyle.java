package org.tslin.internal.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Aligned columns for a terminal. */
public final class TextStyle extends Style {
  private static final int WIDTH = 100;

  @Override
  String heading(String text) {
    return paragraph(text);
  }

  @Override
  String command(String lead, String text) {
    return lead + text;
  }

  @Override
  String paragraph(String text) {
    StringBuilder out = new StringBuilder(text);
    for (int from = 0; out.length() - from > WIDTH; ) {
      int space = out.lastIndexOf(" ", from + WIDTH);
      if (space <= from + 2) {
        break;
      }
      out.replace(space, space + 1, "\n  ");
      from = space + 1;
    }
    return out.toString();
  }

  @Override
  String table(Document.Table table) {
    List<List<String>> rows = new ArrayList<>(table.rows());
    rows.add(0, table.header());
    int[] widths =
        IntStream.range(0, table.header().size())
            .map(column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0))
            .toArray();
    rows.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
    StringJoiner out = new StringJoiner("\n");
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String padding = " ".repeat(widths[column] - row.get(column).length());
        line.append("  ")
            .append(
                column < table.firstNumber()
                    ? row.get(column) + padding
                    : padding + row.get(column));
      }
      out.add(line.toString().stripTrailing());
    }
    return out.toString();
  }

  @Override
  public String escape(String text) {
    return text;
  }
}
