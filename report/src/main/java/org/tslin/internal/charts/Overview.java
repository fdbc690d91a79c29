package org.tslin.internal.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.formats.Digits;
import org.tslin.internal.formats.Style;
import org.tslin.internal.numerics.Parallel;

/** A batch as a sortable table, whose names lead to each series' charts. */
final class Overview {
  /** Charts take some 20 kB and a bootstrap for each series, so their number is bounded. */
  private static final int MOST_CHARTED = 200;

  /** One series; {@code charts} is null if it could not be analysed. */
  record Row(
      String name,
      String model,
      String outcome,
      int n,
      @Nullable Double p,
      @Nullable Double q,
      @Nullable Consumer<Page> charts) {}

  private Overview() {}

  static void addTo(Page page, String modelHeader, List<Row> rows, int threads) {
    List<Integer> charted =
        IntStream.range(0, rows.size())
            .filter(i -> rows.get(i).charts != null)
            .boxed()
            .sorted(Comparator.comparing(i -> Objects.requireNonNullElse(rows.get(i).p, 0.0)))
            .limit(MOST_CHARTED)
            .sorted()
            .toList();
    List<Page> parts = new ArrayList<>();
    charted.forEach(i -> parts.add(new Page("")));
    Parallel.forEach(
        charted.size(),
        threads,
        () -> k -> Objects.requireNonNull(rows.get(charted.get(k)).charts).accept(parts.get(k)));
    page.note(
        "Click a heading to sort, and a name for its charts."
            + (rows.stream().filter(row -> row.charts != null).count() > MOST_CHARTED
                ? " The "
                    + MOST_CHARTED
                    + " series with the least p-values have charts; for another, write its own"
                    + " report."
                : ""));
    StringBuilder table =
        new StringBuilder("<div class=\"table\" id=\"overview\"><table><thead><tr>");
    for (String header : List.of("series", "p", "q", "outcome", modelHeader, "n")) {
      table
          .append(header.length() == 1 ? "<th class=\"number\">" : "<th>")
          .append("<button type=\"button\">" + header + "</button></th>");
    }
    table.append("</tr></thead><tbody>\n");
    Style html = Style.html();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      String name = html.escape(row.name);
      table
          .append("<tr><td>")
          .append(
              charted.contains(i) ? "<a href=\"#series-" + (i + 1) + "\">" + name + "</a>" : name)
          .append("</td><td class=\"number\">" + Digits.p(row.p))
          .append("</td><td class=\"number\">" + Digits.p(row.q))
          .append("</td><td>" + html.escape(row.outcome))
          .append("</td><td>" + html.escape(row.model))
          .append("</td><td class=\"number\">" + row.n + "</td></tr>\n");
    }
    page.markup(table + "</tbody></table></div>\n");
    for (int k = 0; k < parts.size(); k++) {
      page.panel("series-" + (charted.get(k) + 1), rows.get(charted.get(k)).name, parts.get(k));
    }
  }
}
