package org.tslin.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.tslin.cli.output.Document;
import org.tslin.study.StudyRow;

/** Size and power curves: rejection rates against the lags, else the length, else the process. */
public final class StudyCharts {
  private StudyCharts() {}

  public static void addTo(Page page, List<StudyRow> results, double alpha) {
    List<StudyRow> rows = results.stream().filter(row -> row.rejectionRate() != null).toList();
    boolean byLags =
        SeriesCharts.grouped(rows, row -> cell(row) + curve(row)).values().stream()
            .anyMatch(same -> same.size() > 1);
    boolean byLength = rows.stream().map(StudyRow::length).distinct().count() > 1;
    List<String> processes = rows.stream().map(StudyRow::process).distinct().toList();
    List<Chart> charts = new ArrayList<>();
    if (byLags) {
      charts.addAll(
          curves(
              rows.stream().filter(row -> row.lags() != null).toList(),
              StudyCharts::cell,
              "lags",
              row -> Objects.requireNonNull(row.lags()),
              alpha));
    }

    if (byLength && !byLags) {
      charts.addAll(
          curves(
              rows,
              row -> row.process() + ", " + row.noise() + " noise",
              "n",
              StudyRow::length,
              alpha));
    }
    if (!byLags && (!byLength || processes.size() > 2)) {
      curves(
              rows,
              row -> "n = " + row.length() + ", " + row.noise() + " noise",
              "process",
              row -> processes.indexOf(row.process()),
              alpha)
          .forEach(
              chart ->
                  charts.add(
                      chart.set("categories", processes.stream().map(Document::oneLine).toList())));
    }
    page.section(
        "Size and power",
        "Rejection rates. Under a process that follows the null model they should lie on the dashed"
            + " line, the level.",
        charts);
  }

  private static String cell(StudyRow row) {
    return row.process() + ", n = " + row.length() + ", " + row.noise() + " noise";
  }

  private static String curve(StudyRow row) {
    return row.statistic() + ", " + row.calibration();
  }

  private static List<Chart> curves(
      List<StudyRow> rows,
      Function<StudyRow, String> panel,
      String axis,
      ToIntFunction<StudyRow> x,
      double alpha) {
    List<Chart> charts = new ArrayList<>();
    SeriesCharts.grouped(rows, panel)
        .forEach(
            (caption, own) -> {
              double highest =
                  own.stream()
                      .mapToDouble(row -> Objects.requireNonNull(row.rejectionRate()))
                      .max()
                      .orElse(0);
              Chart chart =
                  new Chart(caption, axis, "rejection rate", axis.equals("process"))
                      .rule("y", "", alpha)
                      .set("yRange", new double[] {0, highest > 3 * alpha ? 1 : 3 * alpha});
              SeriesCharts.grouped(own, StudyCharts::curve)
                  .forEach(
                      (name, points) ->
                          chart.add(
                              "dots",
                              name,
                              points.stream()
                                  .sorted(Comparator.comparingInt(x))
                                  .map(
                                      row ->
                                          new double[] {
                                            x.applyAsInt(row),
                                            Objects.requireNonNull(row.rejectionRate())
                                          })
                                  .toList()));
              charts.add(chart);
            });
    return charts;
  }
}
