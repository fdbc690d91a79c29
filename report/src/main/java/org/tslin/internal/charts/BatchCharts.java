package org.tslin.internal.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.tslin.Analysis;
import org.tslin.Departure;
import org.tslin.NullModel;
import org.tslin.TimeSeries;
import org.tslin.diagnosis.Assessment;
import org.tslin.diagnosis.Estimates;
import org.tslin.internal.formats.Document;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.views.BatchTables;
import org.tslin.internal.views.Shown;

/** The report of a tested batch. Its series are refitted here, since results carry no fit. */
public final class BatchCharts {
  private final Analysis analysis;
  private final List<Overview.Row> rows = new ArrayList<>();
  private final List<Shown> tested = new ArrayList<>();
  private int rejected;

  public BatchCharts(Analysis analysis) {
    this.analysis = analysis;
  }

  public void addFailed(Shown outcome) {
    rows.add(
        new Overview.Row(
            outcome.name(), "", "not analysed: " + outcome.error(), outcome.n(), null, null, null));
  }

  public void add(Shown outcome, Assessment verdict, NullModel model, TimeSeries series) {
    tested.add(outcome);
    rejected += verdict.rejected() && !verdict.needsTransform() ? 1 : 0;
    Estimates fit = outcome.fit();
    rows.add(
        new Overview.Row(
            outcome.name(),
            fit == null ? "" : fit.selected(),
            words(verdict) + (outcome.warnings().isEmpty() ? "" : "; has warnings"),
            outcome.n(),
            verdict.p(),
            outcome.result().q(),
            page -> {
              page.paragraph(verdict.summary());
              Document next = new Document();
              outcome.addNext(next, "Next: ");
              page.tables(next);
              outcome.warnings().forEach(warning -> page.note("Warning: " + warning + "."));
              Workbench sample = Workbench.fitted(model, series);
              new EvidenceCharts(sample, verdict, analysis.seed()).addBriefly(page, "Why");
              SeriesCharts.addBriefly(page, "Series and residuals", series, sample, verdict);
            }));
  }

  private static String words(Assessment verdict) {
    if (verdict.needsTransform()) {
      return "no verdict yet: needs a transform";
    }
    if (!verdict.rejected()) {
      return verdict.p() == null ? "no p-value" : "not rejected";
    }
    String found = verdict.found().stream().map(Departure::label).collect(Collectors.joining(", "));
    return (found.isEmpty() ? "rejected" : found) + (verdict.firm() ? "" : " (not firmly)");
  }

  public void addTo(Page page) {
    page.heading(
        "Verdict: the null model is rejected for "
            + rejected
            + " of "
            + tested.size()
            + " series.");
    page.paragraph(BatchTables.chance(tested, analysis.alpha()));
    Overview.addTo(page, "fitted", rows, analysis.threads());
  }
}
