package org.tslin.internal.views;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.diagnosis.Forecast;
import org.tslin.diagnosis.SeriesResult;
import org.tslin.internal.formats.Digits;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Fields;

/** The rows ahead of a fit, in every format. */
final class ForecastTable {
  private ForecastTable() {}

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? Double.valueOf(value) : null;
  }

  /** A joint model names the series of each row. */
  private static Fields plain(SeriesResult result, Forecast row) {
    return (result.series().columnNames().size() > 1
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
        .put("lead", row.lead());
  }

  /** Returns a row with a column for each further bound, such as lower80 and q0.1. */
  private static Fields flat(SeriesResult result, Forecast row) {
    Fields fields = plain(result, row);
    row.intervals()
        .forEach(
            (level, ends) ->
                fields
                    .put("lower" + Digits.brief(level), finite(ends.get(0)))
                    .put("upper" + Digits.brief(level), finite(ends.get(1))));
    row.quantiles().forEach((share, value) -> fields.put("q" + Digits.brief(share), finite(value)));
    return fields;
  }

  static List<Fields> rows(SeriesResult result) {
    return result.forecast().stream().map(row -> flat(result, row)).toList();
  }

  static Fields json(SeriesResult result, Forecast row) {
    Fields fields = plain(result, row);
    if (!row.intervals().isEmpty()) {
      fields.put(
          "intervals",
          row.intervals().entrySet().stream()
              .map(
                  one ->
                      new Fields()
                          .put(
                              "level",
                              one.getKey() == Math.rint(one.getKey())
                                  ? (Object) one.getKey().intValue()
                                  : one.getKey())
                          .put("lower", one.getValue().get(0))
                          .put("upper", one.getValue().get(1)))
              .toList());
    }
    if (!row.quantiles().isEmpty()) {
      fields.put(
          "quantiles",
          row.quantiles().entrySet().stream()
              .map(
                  one -> new Fields().put("probability", one.getKey()).put("value", one.getValue()))
              .toList());
    }
    return fields;
  }

  static void addTo(Document document, SeriesResult result) {
    List<Fields> rows = new ArrayList<>(rows(result));
    if (rows.isEmpty()) {
      return;
    }
    result
        .total()
        .ifPresent(total -> rows.add(flat(result, total).put("step", "total").put("date", null)));
    boolean transformed = !result.transforms().isEmpty();
    boolean means = result.forecast().stream().allMatch(row -> Double.isFinite(row.mean()));
    boolean volatilities =
        result.forecast().stream().allMatch(row -> Double.isFinite(row.volatility()));
    boolean levels = !result.forecast().get(0).intervals().isEmpty();
    boolean dated = result.forecast().get(0).date() != null;
    for (Fields row : rows) {
      row.values
          .keySet()
          .removeIf(
              name ->
                  switch (name) {
                    case "standardError", "lead" -> true;
                    case "median" -> means && !transformed;
                    case "medianVolatility" -> volatilities || levels;
                    case "lower", "upper", "volatility" -> levels;
                    case "date" -> !dated;
                    default -> false;
                  });
    }
    String scale =
        transformed
            ? ", after "
                + String.join(",", result.transforms())
                + "; the rest is on the scale of the input."
            : ".";
    document.paragraph(
        (levels
                ? "Forecast"
                    + (transformed ? " on the scale of the input" : "")
                    + ", with intervals that "
                    + (result.allowsForEstimates() ? "allow" : "take")
                : "Forecast, with a 95% interval that "
                    + (result.allowsForEstimates() ? "allows" : "takes"))
            + (result.allowsForEstimates()
                ? " for the error of the estimates, and for new outliers and shifts like any in the"
                    + " model."
                : " the estimates as true.")
            + (levels
                ? ""
                : " The volatility is the standard deviation of each row's own error" + scale));
    ResidualsView.addTable(document, rows, means ? "mean" : "median");
  }
}
