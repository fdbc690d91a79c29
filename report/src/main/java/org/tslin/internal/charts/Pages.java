package org.tslin.internal.charts;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.tslin.InputException;
import org.tslin.diagnosis.SeriesResult;
import org.tslin.internal.formats.Groups;
import org.tslin.internal.text.Words;
import org.tslin.internal.views.AnswerView;
import org.tslin.internal.views.CompareView;
import org.tslin.internal.views.CouplingView;
import org.tslin.internal.views.EvaluationView;
import org.tslin.internal.views.FitView;
import org.tslin.internal.views.Shown;
import org.tslin.internal.views.Speaker;
import org.tslin.internal.views.StudyView;
import org.tslin.internal.views.TestView;
import org.tslin.internal.views.View;
import org.tslin.study.Rate;

/** Lays out the report of each kind of result. */
public final class Pages {
  private Pages() {}

  /** A title is led by the file's name, if there is a file. */
  private static Page page(Speaker speaker, String subject) {
    boolean file =
        speaker.language() == Speaker.Language.SHELL
            && !speaker.data().isEmpty()
            && !speaker.data().equals("-");
    return new Page((file ? Path.of(speaker.data()).getFileName() + ": " : "") + subject);
  }

  public static Page of(View view, Speaker speaker) {
    if (view instanceof TestView tests) {
      return tests.batch() ? batch(tests, speaker) : single(tests, speaker);
    }
    if (view instanceof AnswerView answers) {
      Page page =
          page(
              speaker,
              answers.batch()
                  ? answers.outcomes().size() + " series"
                  : answers.outcomes().get(0).heading());
      AnswerCharts.addTo(page, answers);
      return page;
    }
    if (view instanceof FitView fits) {
      Page page =
          page(
              speaker,
              fits.outcomes().size() > 1
                  ? fits.outcomes().size() + " series"
                  : fits.outcomes().get(0).heading());
      FitCharts.addTo(page, fits);
      return page;
    }
    if (view instanceof CouplingView coupling) {
      Page page =
          page(
              speaker,
              coupling.batch()
                  ? coupling.outcomes().size() + " series"
                  : coupling.outcomes().get(0).heading());
      CouplingCharts.addTo(page, coupling);
      return page;
    }
    if (view instanceof EvaluationView evaluation) {
      Page page =
          page(
              speaker,
              evaluation.outcomes().size() > 1
                  ? evaluation.outcomes().size() + " series"
                  : evaluation.outcomes().get(0).heading());
      EvaluationCharts.addTo(page, evaluation);
      return page;
    }
    if (view instanceof CompareView comparison) {
      return comparison(comparison, speaker);
    }
    if (view instanceof StudyView study) {
      Map<String, List<Rate>> models = Groups.of(study.results(), Rate::model);
      Page page = new Page("Monte Carlo study under " + Words.list(List.copyOf(models.keySet())));
      models.forEach(
          (model, rates) ->
              new StudyCharts(rates, study.study(), models.size() > 1 ? " under " + model : "")
                  .addTo(page));
      page.tables(study.document());
      return page;
    }
    throw new InputException("a list, a reading or a simulation has no report");
  }

  private static Page single(TestView view, Speaker speaker) {
    SeriesResult result = view.outcomes().get(0).result();
    Page page = page(speaker, view.outcomes().get(0).heading());
    page.tables(view.verdictAlone());
    page.inputNotes(view.notes());
    Runnable diagnostics;
    if (result.series().columnNames().size() > 1) {
      VectorCharts charts = new VectorCharts(result.series(), result.analysis().model(), result);
      charts.addEvidence(page, view.seed());
      diagnostics = () -> charts.addDiagnostics(page);
    } else {
      SeriesCharts charts = new SeriesCharts(result.series(), result.analysis(), result);
      charts.addEvidence(page);
      diagnostics = () -> charts.addDiagnostics(page);
    }
    page.members(result.verdict().orElseThrow());
    page.tables(view.tables());
    diagnostics.run();
    return page;
  }

  private static Page batch(TestView view, Speaker speaker) {
    Page page = page(speaker, view.outcomes().size() + " series");
    BatchCharts charts = new BatchCharts(view.outcomes().get(0).result().analysis());
    for (Shown outcome : view.outcomes()) {
      SeriesResult result = outcome.result();
      result
          .verdict()
          .ifPresentOrElse(
              verdict -> charts.add(outcome, verdict, result.analysis().model(), result.series()),
              () -> charts.addFailed(outcome));
    }
    charts.addTo(page);
    page.folded("All tables and warnings", view.document());
    page.inputNotes(view.notes());
    return page;
  }

  private static Page comparison(CompareView view, Speaker speaker) {
    Shown first = view.results().get(0);
    Page page = page(speaker, first.batch() ? view.results().size() + " series" : first.heading());
    CompareCharts charts = new CompareCharts(first.result().analysis());
    if (first.batch()) {
      charts.addBatch(page, view.results());
    } else {
      charts.addTo(page, first);
    }
    page.inputNotes(view.notes());
    return page;
  }
}
