package org.tslin.internal.charts;

import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.tslin.TimeSeries;
import org.tslin.diagnosis.Estimates;
import org.tslin.diagnosis.Forecast;
import org.tslin.diagnosis.Residuals;
import org.tslin.diagnosis.SeriesResult;
import org.tslin.internal.formats.Digits;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.views.FitView;
import org.tslin.internal.views.Shown;

/** The report of a fit: each series with the fan of its forecast, and its residuals. */
final class FitCharts {
  /** The fan follows at most so many horizons of the past, so that it can be seen. */
  private static final int HORIZONS_SHOWN = 10;

  private FitCharts() {}

  static void addTo(Page page, FitView view) {
    for (Shown one : view.outcomes()) {
      SeriesResult result = one.result();
      Residuals residuals = result.residuals().orElse(null);
      for (String name : residuals == null ? List.<String>of() : result.series().columnNames()) {
        List<Forecast> ahead =
            result.forecast().stream().filter(row -> row.series().equals(name)).toList();
        page.section(
            (ahead.isEmpty() ? "The fit to " : "The forecast of ") + name,
            ahead.isEmpty()
                ? "The residuals are divided by the fitted volatility."
                : "A band holds each value ahead with the chance that it names, if the model is"
                    + " right.",
            List.of(
                fan(result.series(), result.raw(name), name, ahead),
                new Chart("Standardised residuals", "t", "z", true)
                    .overTime(
                        Gaps.joined(Objects.requireNonNull(residuals).standardised(name)),
                        result.series(),
                        List.of(),
                        Chart.STRETCHES)));
      }
      RegimeCharts.addTo(
          page,
          result.fit().map(Estimates::regimes).orElse(List.of()),
          result.series(),
          result.series().values(),
          Chart.STRETCHES);
      RegimeCharts.addImpulses(page, result.impulses());
    }
    page.tables(view.document());
    page.inputNotes(view.notes());
  }

  private static Chart fan(TimeSeries series, double[] raw, String name, List<Forecast> ahead) {
    int n = series.length();
    int shown = ahead.isEmpty() ? n : Math.min(n, Math.max(100, HORIZONS_SHOWN * ahead.size()));
    double[] past = Gaps.joined(Arrays.copyOfRange(raw, raw.length - shown, raw.length));
    List<Forecast> drawn =
        ahead.stream().takeWhile(row -> Double.isFinite(row.lower() + row.upper())).toList();
    // Dates that follow no calendar give the rows ahead none, so all are counted.
    TimeSeries frame =
        drawn.isEmpty() || drawn.get(0).date() != null
            ? series
            : TimeSeries.of(name, new double[n]);
    Chart chart =
        new Chart(ahead.isEmpty() ? "Series" : "Series and forecast", "t", name, true)
            .overTime(past, frame, List.of(), Chart.STRETCHES);
    if (drawn.isEmpty()) {
      return chart;
    }
    double last = past[shown - 1];
    double end = Chart.time(frame, n - 1);
    Map<Double, List<double[]>> bands = new TreeMap<>(Comparator.reverseOrder());
    List<double[]> means = new ArrayList<>(List.of(new double[] {end, last}));
    boolean hasMeans = drawn.stream().allMatch(row -> Double.isFinite(row.mean()));
    for (Forecast row : drawn) {
      Temporal date = row.date();
      double time = date == null ? n + row.lead() : Chart.time(date);
      (row.intervals().isEmpty()
              ? Map.of(95.0, List.of(row.lower(), row.upper()))
              : row.intervals())
          .forEach(
              (level, ends) ->
                  bands
                      .computeIfAbsent(
                          level, key -> new ArrayList<>(List.of(new double[] {end, last, last})))
                      .add(new double[] {time, ends.get(0), ends.get(1)}));
      means.add(new double[] {time, hasMeans ? row.mean() : row.median()});
    }
    bands.forEach((level, band) -> chart.add("band", Digits.brief(level) + "% interval", band));
    return chart
        .add("smooth", hasMeans ? "mean" : "median", means)
        .set("height", 300)
        .set("xRange", new double[] {Chart.time(frame, n - shown), means.get(drawn.size())[0]});
  }
}
