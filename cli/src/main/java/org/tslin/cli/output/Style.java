package org.tslin.cli.output;

/** How one format writes the blocks of a {@link Document}. */
public abstract class Style {
  public static Style text() {
    return new TextStyle();
  }

  public static Style html() {
    return new HtmlStyle();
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
