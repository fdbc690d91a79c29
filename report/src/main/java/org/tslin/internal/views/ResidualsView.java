package org.tslin.internal.views;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.TimeSeries;
import org.tslin.diagnosis.Residuals;
import org.tslin.diagnosis.SeriesResult;
import org.tslin.internal.formats.Digits;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Fields;

/** The file of {@code fit --residuals}. */
public record ResidualsView(List<Shown> outcomes, boolean batch) implements View {
  private record Column(String name, @Nullable String error, List<Fields> rows) {}

  private List<Column> columns(boolean placed) {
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
                                  name, null, rows(outcome.result(), residuals, name, placed)));
            })
        .toList();
  }

  @Override
  public List<Fields> rows() {
    List<Fields> rows = new ArrayList<>();
    for (Column column : columns(false)) {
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
    return addTable(new Document(), rows, firstNumber);
  }

  static Document addTable(Document document, List<Fields> rows, String firstNumber) {
    List<String> header =
        rows.stream().flatMap(row -> row.values.keySet().stream()).distinct().toList();
    return document.table(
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
            columns(true).stream()
                .map(
                    column ->
                        new Fields()
                            .put("name", column.name)
                            .put("error", column.error)
                            .put("rows", column.rows))
                .toList());
  }

  private static List<Fields> rows(
      SeriesResult result, Residuals residuals, String name, boolean placed) {
    TimeSeries series = result.series();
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
                    .put("standardised", z[t])
                    .putAll(
                        placed
                            ? new Fields().put("inputRow", inputRow(result, first + t))
                            : new Fields()))
        .toList();
  }

  static @Nullable Integer inputRow(SeriesResult result, int row) {
    OptionalInt own = result.inputRow(row);
    return own.isPresent() ? Integer.valueOf(own.getAsInt() + 1) : null;
  }
}
