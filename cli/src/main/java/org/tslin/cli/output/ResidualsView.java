package org.tslin.cli.output;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The file of {@code fit --residuals}. */
public record ResidualsView(List<Outcome> outcomes, boolean batch) implements View {
  private static List<Fields> rows(Outcome outcome) {
    Residuals residuals = outcome.residuals();
    return residuals == null ? List.of() : residuals.rows();
  }

  @Override
  public List<Fields> rows() {
    List<Fields> rows = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      for (Fields row : rows(outcome)) {
        String time = row.values.containsKey("date") ? "date" : "row";
        rows.add(
            batch
                ? new Fields()
                    .put(time, row.values.get(time))
                    .put("series", outcome.name())
                    .putAll(row)
                : row);
      }
    }
    return rows;
  }

  @Override
  public Document document() {
    List<Fields> rows = rows();
    List<String> header =
        rows.stream().flatMap(row -> row.values.keySet().stream()).distinct().toList();
    return new Document()
        .table(
            header,
            rows.stream()
                .map(row -> header.stream().map(name -> cell(row.values.get(name))).toList())
                .toList(),
            header.indexOf("fitted"));
  }

  private static String cell(@Nullable Object value) {
    return value instanceof Double number
        ? Digits.significant(number, 6)
        : value == null ? "" : value.toString();
  }

  @Override
  public Fields json() {
    return Fields.result()
        .put(
            "series",
            outcomes.stream()
                .map(
                    outcome ->
                        new Fields()
                            .put("name", outcome.name())
                            .put("error", outcome.error())
                            .put("rows", rows(outcome)))
                .toList());
  }
}
