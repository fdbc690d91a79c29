package org.tslin.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The file of {@code fit --residuals}. */
public record ResidualsView(List<Outcome> outcomes, boolean batch) implements View {
  private record Column(String name, @Nullable String error, List<Fields> rows) {}

  private List<Column> columns() {
    return outcomes.stream()
        .flatMap(
            outcome -> {
              Residuals residuals = outcome.residuals();
              return residuals == null
                  ? Stream.of(new Column(outcome.name(), outcome.error(), List.of()))
                  : residuals.names().stream()
                      .map(name -> new Column(name, null, residuals.rows(name)));
            })
        .toList();
  }

  @Override
  public List<Fields> rows() {
    List<Fields> rows = new ArrayList<>();
    for (Column column : columns()) {
      for (Fields row : column.rows) {
        String time = row.values.containsKey("date") ? "date" : "row";
        rows.add(
            batch
                ? new Fields()
                    .put(time, row.values.get(time))
                    .put("series", column.name)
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
            columns().stream()
                .map(
                    column ->
                        new Fields()
                            .put("name", column.name)
                            .put("error", column.error)
                            .put("rows", column.rows))
                .toList());
  }
}
