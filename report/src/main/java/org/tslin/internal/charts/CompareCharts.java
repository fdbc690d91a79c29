package org.tslin.internal.charts;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.Analysis;
import org.tslin.TimeSeries;
import org.tslin.diagnosis.Assessment;
import org.tslin.diagnosis.ComparedModel;
import org.tslin.diagnosis.ModelChoice;
import org.tslin.internal.formats.Document;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.views.CompareView;
import org.tslin.internal.views.Shown;

/** The report of a comparison: the criteria, why models failed, and what the chosen one leaves. */
public record CompareCharts(Analysis analysis) {
  private static final int MOST_EXPLAINED = 4;

  public void addTo(Page page, Shown result) {
    add(page, result, MOST_EXPLAINED);
  }

  public void addBatch(Page page, List<Shown> results) {
    page.heading(
        "A model is chosen for "
            + results.stream().filter(result -> chosen(result) != null).count()
            + " of "
            + results.size()
            + " series.");
    Overview.addTo(page, "chosen", results.stream().map(this::row).toList(), analysis.threads());
  }

  private Overview.Row row(Shown result) {
    String error = result.error();
    Assessment verdict =
        models(result).stream()
            .filter(row -> row.name().equals(chosen(result)))
            .findFirst()
            .map(ComparedModel::verdict)
            .orElse(null);
    return new Overview.Row(
        result.name(),
        Objects.requireNonNullElse(chosen(result), "none"),
        error != null
            ? "not analysed: " + error
            : verdict == null
                ? "no model passes"
                : verdict.needsTransform() ? "no choice yet: needs a transform" : "passes",
        result.n(),
        verdict == null ? null : verdict.p(),
        null,
        error != null ? null : page -> add(page, result, 1));
  }

  private void add(Page page, Shown result, int explained) {
    TimeSeries series = result.result().series();
    page.tables(
        new CompareView(List.of(result), analysis.alpha(), analysis.seed())
            .addTo(new Document(), result));
    List<ComparedModel> rows = models(result);
    page.section(
        "Criteria",
        "The distance from the best model by each criterion; less is better.",
        rows.stream().allMatch(row -> row.bic() == null)
            ? List.of()
            : List.of(
                new Chart("AIC and BIC", "above the least", "", true)
                    .set(
                        "categories",
                        rows.stream().map(row -> Document.oneLine(row.name())).toList())
                    .add("dots", "BIC", excess(rows, ComparedModel::bic))
                    .add("dots", "AIC", excess(rows, ComparedModel::aic))));
    int left = explained;
    for (ComparedModel row : rows) {
      Assessment verdict = row.verdict();
      if (verdict != null && verdict.rejected() && left-- > 0) {
        new EvidenceCharts(fitted(row, series), verdict, analysis.seed())
            .addBriefly(page, "Why " + row.name() + " is rejected");
      }
    }
    if (left < 0) {
      page.note("For the charts of another rejected model, write the report of its test.");
    }
    for (ComparedModel row : rows) {
      Assessment verdict = row.verdict();
      if (verdict != null && row.name().equals(chosen(result))) {
        SeriesCharts.addBriefly(
            page, "What " + row.name() + " leaves", series, fitted(row, series), verdict);
      }
    }
  }

  private Workbench fitted(ComparedModel row, TimeSeries series) {
    return Workbench.fitted(Objects.requireNonNull(row.model()), series);
  }

  private static List<double[]> excess(
      List<ComparedModel> rows, Function<ComparedModel, @Nullable Double> criterion) {
    List<double[]> points =
        IntStream.range(0, rows.size())
            .filter(i -> criterion.apply(rows.get(i)) != null)
            .mapToObj(i -> new double[] {Objects.requireNonNull(criterion.apply(rows.get(i))), i})
            .toList();
    double least = points.stream().mapToDouble(point -> point[0]).min().orElse(0);
    points.forEach(point -> point[0] -= least);
    return points;
  }

  private static @Nullable String chosen(Shown result) {
    return result.result().comparison().flatMap(ModelChoice::chosen).orElse(null);
  }

  private static List<ComparedModel> models(Shown result) {
    return result.result().comparison().map(ModelChoice::models).orElse(List.of());
  }
}
