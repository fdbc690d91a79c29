package org.tslin.internal.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tslin.TimeSeries;
import org.tslin.diagnosis.Accuracy;
import org.tslin.diagnosis.Evaluation;
import org.tslin.internal.formats.Document;
import org.tslin.internal.views.EvaluationView;
import org.tslin.internal.views.Shown;

/**
 * The report of a comparison of forecasts: where each rival gained on the benchmark, and the
 * tables.
 */
final class EvaluationCharts {
  private EvaluationCharts() {}

  static void addTo(Page page, EvaluationView view) {
    for (Shown one : view.outcomes()) {
      Evaluation own = one.result().evaluation().orElse(null);
      if (own == null) {
        page.tables(
            new Document().heading(one.name()).paragraph("Not analysed: " + one.error() + "."));
        continue;
      }
      int last = own.rows().get(own.rows().size() - 1).step();
      page.section(
          (one.batch() ? one.name() + ": " : "") + own.summary(),
          "The benchmark's squared errors less each rival's, summed over time. A line rises where"
              + " its model forecasts better. One that gains in a single jump owes that to one"
              + " episode.",
          IntStream.of(1, last)
              .distinct()
              .mapToObj(step -> gains(own, step, one.result().series()))
              .toList());
      page.tables(view.addTables(new Document(), one, own));
    }
    page.inputNotes(view.notes());
  }

  private static Chart gains(Evaluation own, int step, TimeSeries series) {
    List<Accuracy> rows = own.rows().stream().filter(row -> row.step() == step).toList();
    Accuracy benchmark = rows.get(0);
    List<Integer> targets = benchmark.targets();
    Chart chart =
        new Chart(
                "Cumulated gain at step " + step,
                series.dates().isEmpty() ? "t" : "date",
                "squared error saved",
                true)
            .rule("y", "", 0)
            .set("height", 280)
            .set("dashes", true)
            .set(
                "xRange",
                new double[] {
                  Chart.time(series, targets.get(0)),
                  Chart.time(series, targets.get(targets.size() - 1))
                });
    // A naive forecast that is far behind would flatten the other lines.
    for (Accuracy rival :
        rows.stream().skip(1).filter(row -> rows.size() == 2 || row.clarkWest() != null).toList()) {
      List<double[]> points = new ArrayList<>();
      double sum = 0;
      for (int i = 0; i < targets.size(); i++) {
        sum += Math.pow(benchmark.errors().get(i), 2) - Math.pow(rival.errors().get(i), 2);
        points.add(new double[] {Chart.time(series, targets.get(i)), sum});
      }
      chart.add("line", EvaluationView.labels(own).apply(rival), points);
    }
    return chart;
  }
}
