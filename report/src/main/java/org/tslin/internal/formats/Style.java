package org.tslin.internal.formats;

import java.util.List;
import java.util.StringJoiner;

/** How one format writes the blocks of a {@link Document}. */
public abstract class Style {
  public static Style text() {
    return new TextStyle();
  }

  public static Style html() {
    return new HtmlStyle();
  }

  String render(List<Document.Block> blocks) {
    StringJoiner out = new StringJoiner("\n\n", "", "\n");
    for (Document.Block block : blocks) {
      if (block instanceof Document.Heading heading) {
        out.add(heading(heading.text()));
      } else if (block instanceof Document.Paragraph paragraph) {
        out.add(paragraph(paragraph.text()));
      } else if (block instanceof Document.Command command) {
        out.add(command(command.lead(), command.text()));
      } else if (block instanceof Document.Table table) {
        out.add(table(table));
      }
    }
    return out.toString();
  }

  abstract String heading(String text);

  abstract String paragraph(String text);

  String command(String lead, String text) {
    return paragraph(lead + text);
  }

  abstract String table(Document.Table table);

  /** Returns the text as this format shows it literally. */
  public abstract String escape(String text);
}
