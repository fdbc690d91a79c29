package org.tslin.internal.views;

import java.util.List;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Fields;

/** The points of one figure of a reproduction. */
public record FigureView(List<Fields> rows) implements View {
  @Override
  public Document document() {
    return ResidualsView.table(rows, "x");
  }

  @Override
  public Fields json() {
    return Fields.result().put("rows", rows);
  }
}
