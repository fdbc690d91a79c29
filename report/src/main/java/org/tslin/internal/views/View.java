package org.tslin.internal.views;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.tslin.internal.formats.Csv;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Fields;
import org.tslin.internal.formats.TextStyle;

/** One command's result in every format. */
public interface View {
  Document document();

  Fields json();

  /** Returns the JSON for R and Python, which may hold more than a reader wants printed. */
  default Fields reply() {
    return json();
  }

  /** Returns the tidy rows of the CSV; a view that has none writes its own. */
  default List<Fields> rows() {
    return List.of();
  }

  default void csv(Writer out) throws IOException {
    Csv.write(rows(), out);
  }

  default void text(Writer out) throws IOException {
    out.write(document().render(new TextStyle()));
  }

  /**
   * Returns the warnings that the document holds, for formats in which they could be overlooked.
   */
  default List<String> warnings() {
    return List.of();
  }

  /** Returns what was done to the input, or should be known about the output. */
  default List<String> notes() {
    return List.of();
  }
}
