package org.tslin.internal.formats;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Floating tables for the booktabs package, to be input into a document. The paragraphs that follow
 * a table are its notes. An instance writes one document.
 */
public final class LatexStyle extends Style {
  /** The lines of a table and its notes that leave room for a caption. */
  private static final int LINES = 40;

  /** LaTeX holds few floats back, so a long output must flush them. */
  private static final int FLOATS_HELD = 12;

  private static final double LONGEST_WORD = 16;

  private final Set<String> labels = new HashSet<>();
  private final Deque<Document.Block> rest = new ArrayDeque<>();
  private Document.@Nullable Caption caption;
  private String lastHeading = "Series";

  @Override
  String render(List<Document.Block> blocks) {
    StringJoiner out = new StringJoiner("\n\n", "", "\n");
    rest.addAll(blocks);
    while (!rest.isEmpty()) {
      Document.Block block = rest.remove();
      if (block instanceof Document.Caption given) {
        caption = given;
      } else if (block instanceof Document.Heading heading) {
        lastHeading = heading.text();
        if (!becomesCaption(lastHeading)) {
          out.add(heading(lastHeading));
        }
      } else {
        out.add(super.render(List.of(block)).stripTrailing());
      }
    }
    return out.toString();
  }

  private boolean becomesCaption(String heading) {
    return rest.peek() instanceof Document.Caption next
        ? next.text().equals(heading)
        : caption == null && rest.peek() instanceof Document.Table;
  }

  @Override
  String heading(String text) {
    return ragged("\\textbf{" + LatexText.breakable(text, LONGEST_WORD) + "}");
  }

  @Override
  String paragraph(String text) {
    return ragged(LatexText.breakable(text, LONGEST_WORD));
  }

  private static String ragged(String text) {
    return "{\\raggedright\\noindent " + text + "\\par}";
  }

  @Override
  String table(Document.Table table) {
    Document.Caption title =
        caption != null ? caption : new Document.Caption(lastHeading, lastHeading);
    caption = null;
    List<LatexTable.Tabular> parts = new LatexTable(table).tabulars();
    StringJoiner out = new StringJoiner("\n\n");
    for (int i = 0; i < parts.size(); i++) {
      out.add(
          "\\begin{table}[!htbp]\n\\centering\\sloppy\n\\caption{"
              + LatexText.breakable(title.text(), LONGEST_WORD)
              + (i > 0 ? " (continued)" : "")
              + "}\n\\label{"
              + label(title.label())
              + "}\n\\smallskip\\footnotesize\\setlength{\\tabcolsep}{"
              + LatexTable.PADDING
              + "em}\n"
              + parts.get(i).text()
              + (i == parts.size() - 1 ? notes(LINES - parts.get(i).lines()) : "")
              + "\\end{table}"
              + (labels.size() % FLOATS_HELD == 0 ? "\n\\clearpage" : ""));
    }
    return out.toString();
  }

  private String label(String name) {
    String words =
        name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
    String label = "tab:" + words;
    for (int count = 2; !labels.add(label); count++) {
      label = "tab:" + words + "-" + count;
    }
    return label;
  }

  /** Takes the paragraphs that fit into so many lines; any others stay in the text. */
  private String notes(int room) {
    StringJoiner notes =
        new StringJoiner("\\par\n", "\\par\\smallskip\\raggedright\n\\textit{Notes:} ", "\\par\n")
            .setEmptyValue("");
    int lines = 0;
    while (rest.peek() instanceof Document.Paragraph note) {
      lines += LatexText.lines(note.text(), LatexTable.WIDTH);
      if (lines > room) {
        break;
      }
      notes.add(LatexText.breakable(note.text(), LONGEST_WORD));
      rest.remove();
    }
    return notes.toString();
  }

  @Override
  public String escape(String text) {
    return LatexText.escape(text);
  }
}
