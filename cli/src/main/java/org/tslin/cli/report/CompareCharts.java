package org.tslin.cli.report;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.Analysis;
import org.tslin.NullModel;
import org.tslin.TimeSeries;
import org.tslin.Verdict;
import org.tslin.cli.output.CompareView;
import org.tslin.cli.output.Compared;
import org.tslin.cli.output.Document;
import org.tslin.cli.output.ModelRow;
import org.tslin.internal.sample.Workbench;

/**
 * The report of a comparison: the criteria, why models failed, and what the chosen one leaves.
 *
 * @param models builds a model from its name
 */
public record CompareCharts(Analysis analysis, Function<String, NullModel> models) {
  private static final int MOST_EXPLAINED = 4;

  public void addTo(Page page, Compared result, TimeSeries series) {
    add(page, result, series, MOST_EXPLAINED);
  }

  public void addBatch(Page page, List<Compared> results, IntFunction<TimeSeries> series) {
    page.heading(
        "A model is chosen for "
            + results.stream().filter(result -> result.chosen() != null).count()
            + " of "
            + results.size()
            + " series.");
    Overview.addTo(
        page,
        "chosen",
        IntStream.range(0, results.size()).mapToObj(i -> row(results.get(i), i, series)).toList(),
        analysis.threads());
  }

  private Overview.Row row(Compared result, int i, IntFunction<TimeSeries> series) {
    String error = result.series().error();
    Verdict verdict =
        result.models().stream()
            .filter(row -> row.model().equals(result.chosen()))
            .findFirst()
            .map(ModelRow::verdict)
            .orElse(null);
    return new Overview.Row(
        result.series().name(),
        Objects.requireNonNullElse(result.chosen(), "none"),
        error != null ? "not analysed: " + error : verdict == null ? "no model passes" : "passes",
        result.series().n(),
        verdict == null ? null : verdict.p(),
        error != null ? null : page -> add(page, result, series.apply(i), 1));
  }

  private void add(Page page, Compared result, TimeSeries series, int explained) {
    page.tablesAfterHeading(
        new CompareView(List.of(result), analysis.alpha(), analysis.seed()).document());
    List<ModelRow> rows = result.models();
    page.section(
        "Criteria",
        "The distance from the best model by each criterion; less is better.",
        rows.stream().allMatch(row -> row.bic() == null)
            ? List.of()
            : List.of(
                new Chart("AIC and BIC", "above the least", "", true)
                    .set(
                        "categories",
                        rows.stream().map(row -> Document.oneLine(row.model())).toList())
                    .add("dots", "BIC", excess(rows, ModelRow::bic))
                    .add("dots", "AIC", excess(rows, ModelRow::aic))));
    int left = explained;
    for (ModelRow row : rows) {
      Verdict verdict = row.verdict();
      if (verdict != null && verdict.rejected() && left-- > 0) {
        new Evidence(fitted(row, series), verdict, analysis.seed())
            .addBriefly(page, "Why " + row.model() + " is rejected");
      }
    }
    if (left < 0) {
      page.note("For the charts of the other rejected models, run test with --model and --report.");
    }
    for (ModelRow row : rows) {
      Verdict verdict = row.verdict();
      if (verdict != null && row.model().equals(result.chosen())) {
        SeriesCharts.addBriefly(
            page, "What " + row.model() + " leaves", series, fitted(row, series), verdict);
      }
    }
  }

  private Workbench fitted(ModelRow row, TimeSeries series) {
    return Workbench.fitted(models.apply(row.model()), series);
  }

  private static List<double[]> excess(
      List<ModelRow> rows, Function<ModelRow, @Nullable Double> criterion) {
    List<double[]> points =
        IntStream.range(0, rows.size())
            .filter(i -> criterion.apply(rows.get(i)) != null)
            .mapToObj(i -> new double[] {Objects.requireNonNull(criterion.apply(rows.get(i))), i})
            .toList();
    double least = points.stream().mapToDouble(point -> point[0]).min().orElse(0);
    points.forEach(point -> point[0] -= least);
    return points;
  }
}
