package org.tslin.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.tslin.Analysis;
import org.tslin.Departure;
import org.tslin.NullModel;
import org.tslin.TimeSeries;
import org.tslin.Verdict;
import org.tslin.cli.output.FitSummary;
import org.tslin.cli.output.Outcome;
import org.tslin.internal.sample.Workbench;

/** The report of a tested batch. Its series are refitted here, since results carry no fit. */
public final class BatchCharts {
  private final Analysis analysis;
  private final List<Overview.Row> rows = new ArrayList<>();
  private int tested;
  private int rejected;

  public BatchCharts(Analysis analysis) {
    this.analysis = analysis;
  }

  public void addFailed(Outcome outcome) {
    rows.add(
        new Overview.Row(
            outcome.name(), "", "not analysed: " + outcome.error(), outcome.n(), null, null));
  }

  public void add(Outcome outcome, Verdict verdict, NullModel model, TimeSeries series) {
    tested++;
    rejected += verdict.rejected() ? 1 : 0;
    FitSummary fit = outcome.fit();
    rows.add(
        new Overview.Row(
            outcome.name(),
            fit == null ? "" : fit.selected(),
            words(verdict) + (outcome.warnings().isEmpty() ? "" : "; has warnings"),
            outcome.n(),
            verdict.p(),
            page -> {
              page.paragraph(verdict.summary());
              outcome.warnings().forEach(warning -> page.note("Warning: " + warning + "."));
              Workbench sample = Workbench.fitted(model, series);
              new Evidence(sample, verdict, analysis.seed()).addBriefly(page, "Why");
              SeriesCharts.addBriefly(page, "Series and residuals", series, sample, verdict);
            }));
  }

  private static String words(Verdict verdict) {
    if (!verdict.rejected()) {
      return verdict.p() == null ? "no p-value" : "not rejected";
    }
    String found =
        verdict.findings().stream().map(Departure::label).collect(Collectors.joining(", "));
    return (found.isEmpty() ? "rejected" : found) + (verdict.firm() ? "" : " (not firmly)");
  }

  public void addTo(Page page) {
    page.heading(
        "Verdict: the null model is rejected for " + rejected + " of " + tested + " series.");
    page.paragraph(
        "Each series is tested alone at level "
            + analysis.alpha()
            + ", so about that share of those that follow the null model are rejected by chance.");
    Overview.addTo(page, "fitted", rows, analysis.threads());
  }
}
