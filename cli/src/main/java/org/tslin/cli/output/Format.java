package org.tslin.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The output formats. */
public enum Format {
  TEXT(".txt"),
  JSON(".json"),
  CSV(".csv"),
  MARKDOWN(".md"),
  LATEX(".tex");

  private final String ending;

  Format(String ending) {
    this.ending = ending;
  }

  /** Returns the format that a file's ending names. */
  public static Optional<Format> ofFile(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Arrays.stream(values()).filter(format -> name.endsWith(format.ending)).findFirst();
  }

  public void write(View view, Writer out) throws IOException {
    switch (this) {
      case TEXT -> view.text(out);
      case JSON -> Json.write(view.json(), out, true);
      case CSV -> view.csv(out);
      case MARKDOWN -> out.write(view.document().render(new MarkdownStyle()));
      case LATEX ->
          out.write("% Needs \\usepackage{booktabs}.\n" + view.document().render(new LatexStyle()));
    }
  }
}
