package org.tslin.internal.formats;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The tables of the report. */
final class HtmlStyle extends Style {
  @Override
  String heading(String text) {
    return "<h2>" + escape(text) + "</h2>";
  }

  @Override
  String paragraph(String text) {
    return "<p>" + escape(text) + "</p>";
  }

  @Override
  String command(String lead, String text) {
    return "<p>" + escape(lead) + "<code>" + escape(text) + "</code></p>";
  }

  @Override
  String table(Document.Table table) {
    return "<div class=\"table\"><table><thead>"
        + row(table.header(), "th", table)
        + "</thead><tbody>"
        + table.rows().stream().map(row -> row(row, "td", table)).collect(Collectors.joining("\n"))
        + "</tbody></table></div>";
  }

  private String row(List<String> cells, String tag, Document.Table table) {
    return IntStream.range(0, cells.size())
        .mapToObj(
            column ->
                "<"
                    + tag
                    + (column < table.firstNumber() ? ">" : " class=\"number\">")
                    + escape(cells.get(column))
                    + "</"
                    + tag
                    + ">")
        .collect(Collectors.joining("", "<tr>", "</tr>"));
  }

  @Override
  public String escape(String text) {
    return Document.oneLine(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
