package org.tslin.internal.formats;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Pipe tables. */
public final class MarkdownStyle extends Style {
  private static final Pattern SPECIAL = Pattern.compile("[\\\\`*_\\[\\]|#~$]");

  @Override
  String heading(String text) {
    return "## " + escape(text);
  }

  @Override
  String paragraph(String text) {
    return escape(text).replaceFirst("^(\\d*)([-+=.)])", "$1\\\\$2");
  }

  @Override
  String command(String lead, String text) {
    // A code span is fenced by more backticks than it holds in a row.
    String fence = "`";
    while (text.contains(fence)) {
      fence += "`";
    }
    String padding = fence.length() > 1 ? " " : "";
    return paragraph(lead) + fence + padding + text + padding + fence;
  }

  @Override
  String table(Document.Table table) {
    String rule =
        IntStream.range(0, table.header().size())
            .mapToObj(column -> column < table.firstNumber() ? "---" : "---:")
            .collect(Collectors.joining("|", "|", "|"));
    return line(table.header())
        + "\n"
        + rule
        + "\n"
        + table.rows().stream().map(this::line).collect(Collectors.joining("\n"));
  }

  private String line(List<String> cells) {
    return cells.stream().map(this::escape).collect(Collectors.joining(" | ", "| ", " |"));
  }

  @Override
  public String escape(String text) {
    return SPECIAL
        .matcher(text)
        .replaceAll("\\\\$0")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
