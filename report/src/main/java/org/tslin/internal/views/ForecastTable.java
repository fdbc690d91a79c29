package org.tslin.internal.views;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.diagnosis.SeriesResult;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Fields;

/** The rows ahead of a fit, in every format. */
final class ForecastTable {
  private ForecastTable() {}

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? Double.valueOf(value) : null;
  }

  /** A joint model names the series of each row. */
  static List<Fields> rows(SeriesResult result) {
    return result.forecast().stream()
        .map(
            row ->
                (result.series().columnNames().size() > 1
                        ? new Fields().put("series", row.series())
                        : new Fields())
                    .put("step", row.step())
                    .put("date", row.date())
                    .put("mean", finite(row.mean()))
                    .put("lower", finite(row.lower()))
                    .put("upper", finite(row.upper()))
                    .put("volatility", finite(row.volatility()))
                    .put("median", finite(row.median()))
                    .put("standardError", finite(row.standardError()))
                    .put("medianVolatility", finite(row.medianVolatility()))
                    .put("lead", row.lead()))
        .toList();
  }

  static void addTo(Document document, SeriesResult result) {
    List<Fields> rows = rows(result);
    if (rows.isEmpty()) {
      return;
    }
    boolean transformed = !result.transforms().isEmpty();
    boolean means = result.forecast().stream().allMatch(row -> Double.isFinite(row.mean()));
    boolean volatilities =
        result.forecast().stream().allMatch(row -> Double.isFinite(row.volatility()));
    for (Fields row : rows) {
      row.values
          .keySet()
          .removeIf(
              name ->
                  name.equals("standardError")
                      || name.equals("lead")
                      || (name.equals("median") && means && !transformed)
                      || (name.equals("medianVolatility") && volatilities));
      row.values.remove("date", null);
    }
    document.paragraph(
        "Forecast, with a 95% interval that takes the estimates as true. The volatility is the"
            + " standard deviation of each row's own error"
            + (transformed
                ? ", after "
                    + String.join(",", result.transforms())
                    + "; the rest is on the scale of the input."
                : "."));
    ResidualsView.addTable(document, rows, means ? "mean" : "median");
  }
}
