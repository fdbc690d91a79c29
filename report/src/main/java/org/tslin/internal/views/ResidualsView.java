package org.tslin.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.TimeSeries;
import org.tslin.diagnosis.Residuals;
import org.tslin.internal.formats.Digits;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Fields;

/** The file of {@code fit --residuals}. */
public record ResidualsView(List<Shown> outcomes, boolean batch) implements View {
  private record Column(String name, @Nullable String error, List<Fields> rows) {}

  private List<Column> columns() {
    return outcomes.stream()
        .flatMap(
            outcome -> {
              Residuals residuals = outcome.result().residuals().orElse(null);
              return residuals == null
                  ? Stream.of(new Column(outcome.name(), outcome.error(), List.of()))
                  : outcome.result().series().columnNames().stream()
                      .map(
                          name ->
                              new Column(
                                  name, null, rows(outcome.result().series(), residuals, name)));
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
    return table(rows(), "fitted");
  }

  static Document table(List<Fields> rows, String firstNumber) {
    List<String> header =
        rows.stream().flatMap(row -> row.values.keySet().stream()).distinct().toList();
    return new Document()
        .table(
            header,
            rows.stream()
                .map(row -> header.stream().map(name -> cell(row.values.get(name))).toList())
                .toList(),
            header.indexOf(firstNumber));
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

  private static List<Fields> rows(TimeSeries series, Residuals residuals, String name) {
    double[] fitted = residuals.fitted(name);
    double[] errors = residuals.errors(name);
    double[] volatility = residuals.volatility(name);
    double[] z = residuals.standardised(name);
    int first = series.length() - z.length;
    return IntStream.range(0, z.length)
        .mapToObj(
            t ->
                (series.dates().isEmpty()
                        ? new Fields().put("row", first + t + 1)
                        : new Fields().put("date", series.dates().get(first + t)))
                    .put("fitted", fitted[t])
                    .put("residual", errors[t])
                    .put("volatility", volatility[t])
                    .put("standardised", z[t]))
        .toList();
  }
}
