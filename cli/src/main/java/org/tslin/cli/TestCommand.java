package org.tslin.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.Analysis;
import org.tslin.Progress;
import org.tslin.Registry;
import org.tslin.Report;
import org.tslin.Verdict;
import org.tslin.cli.output.Outcome;
import org.tslin.cli.output.OutputFile;
import org.tslin.cli.output.TestView;
import org.tslin.cli.output.View;
import org.tslin.cli.report.BatchCharts;
import org.tslin.cli.report.Page;
import org.tslin.cli.report.SeriesCharts;
import org.tslin.cli.report.VectorCharts;
import org.tslin.internal.input.Series;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Fit a null model, test what it leaves, and give one verdict.",
    footer = {
      "",
      "Example: tslin test prices.csv --transform log-return --model 'garch(1,1)' --stat c12,c21"
    })
final class TestCommand extends InputCommand {
  @Mixin ModelOption model = new ModelOption();

  @Mixin AnalysisOptions options = new AnalysisOptions();

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      order = 80,
      description = "Also write a self-contained report with charts.")
  @Nullable Path report;

  @Override
  View run(Context context) {
    OutputFile reportFile = report == null ? null : claim(report);
    Registry registry = registry(context);
    Analysis analysis = options.build(registry, model.build(registry, Binding.DEFAULT));
    List<Subject> subjects = read(context, analysis.model(), model.byDefault(), analysis.threads());
    Subject first = subjects.get(0);
    Report single = null;
    List<Outcome> outcomes;
    try (ProgressMeter meter = meter(context)) {
      if (input.batch()) {
        outcomes = batch(subjects, analysis, context, meter);
      } else {
        single = analysis.withModel(first.model()).run(first.series().data, meter);
        Report shown =
            options.choosesRows()
                ? LongerLjungBox.addedTo(
                    single, analysis.withModel(first.model()), first.series().data)
                : single;
        outcomes = List.of(Outcome.tested(first.series(), first.setting(), first.model(), shown));
      }
    }
    TestView view =
        new TestView(
            outcomes,
            input.batch(),
            options.adjustment != null,
            analysis.alpha(),
            analysis.seed(),
            input.batch()
                ? null
                : NextCommand.of(context, first.series(), outcomes.get(0)).orElse(null));
    if (reportFile != null) {
      Report charted = single;
      attempt(
          () -> {
            Page page =
                charted == null
                    ? batchPage(subjects, view, analysis)
                    : page(first, charted, view, analysis);
            reportFile.write(
                out -> page.write(out, context.command(), analysis.seed(), Main.Version.text()));
          });
    }
    return view;
  }

  private Page page(Subject subject, Report tested, TestView view, Analysis analysis) {
    Page page = new Page(title(view.outcomes().get(0).heading()));
    Series series = subject.series();
    Runnable evidence;
    Runnable diagnostics;
    if (input.joint) {
      VectorCharts charts = new VectorCharts(series.data, subject.model(), tested);
      evidence = () -> charts.addEvidence(page, analysis.seed());
      diagnostics = () -> charts.addDiagnostics(page);
    } else {
      SeriesCharts charts =
          new SeriesCharts(series.data, analysis.withModel(subject.model()), tested);
      evidence = () -> charts.addEvidence(page);
      diagnostics = () -> charts.addDiagnostics(page);
    }
    page.tables(
        view.verdictFirst(),
        () -> {
          page.inputNotes(notes(List.of(series)));
          evidence.run();
          page.members(tested.verdict());
        });
    diagnostics.run();
    return page;
  }

  private Page batchPage(List<Subject> subjects, TestView view, Analysis analysis) {
    Page page = new Page(title(subjects.size() + " series"));
    BatchCharts charts = new BatchCharts(analysis);
    for (int i = 0; i < subjects.size(); i++) {
      Outcome outcome = view.outcomes().get(i);
      Verdict verdict = outcome.verdict();
      if (verdict == null) {
        charts.addFailed(outcome);
      } else {
        charts.add(outcome, verdict, subjects.get(i).model(), subjects.get(i).series().data);
      }
    }
    charts.addTo(page);
    page.folded("All tables and warnings", view.document());
    page.inputNotes(notes(subjects.stream().map(Subject::series).toList()));
    return page;
  }

  /** Every series gets the same seed, so that its result does not depend on its neighbours. */
  private static List<Outcome> batch(
      List<Subject> series, Analysis analysis, Context context, Progress progress) {
    progress.expect(series.size());
    Analysis each = analysis.withThreads(Math.max(1, analysis.threads() / series.size()));
    return runBatch(
        series,
        context,
        analysis.threads(),
        progress,
        one ->
            Outcome.tested(
                one.series(),
                one.setting(),
                one.model(),
                each.withModel(one.model()).run(one.series().data)));
  }
}
