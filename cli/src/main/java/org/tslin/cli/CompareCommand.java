package org.tslin.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.Analysis;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.Registry;
import org.tslin.cli.output.CompareView;
import org.tslin.cli.output.Compared;
import org.tslin.cli.output.Outcome;
import org.tslin.cli.output.OutputFile;
import org.tslin.cli.output.View;
import org.tslin.cli.report.CompareCharts;
import org.tslin.cli.report.Page;
import org.tslin.internal.input.Gathered;
import org.tslin.internal.input.Series;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Compare models by AIC, BIC and verdict, or search for an adequate one.",
    footer = {"", "Example: tslin compare lynx.csv --model 'ar(1..4)' --model 'arma(2,1)'"})
final class CompareCommand extends InputCommand {
  @Option(
      names = "--model",
      paramLabel = "SPEC",
      order = 20,
      description =
          "A model to compare; may be repeated, and takes ranges such as 'ar(1..4)'. Without it,"
              + " follow the findings from the default model until one passes.")
  List<String> specs = new ArrayList<>();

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
    List<NullModel> models = Lists.items("--model", specs).stream().map(registry::model).toList();
    Analysis analysis = options.build(registry, registry.model(Binding.DEFAULT));
    List<Series> series = input.read(context.in(), true);
    Analysis each = analysis.withThreads(Math.max(1, analysis.threads() / series.size()));
    CompareSteps steps = new CompareSteps(context.arguments(), input.batch());
    List<CompareTask> tasks =
        series.stream().map(one -> new CompareTask(one, each, models, registry, steps)).toList();
    Compared[] results = new Compared[tasks.size()];
    try (ProgressMeter meter = meter(context)) {
      if (input.batch()) {
        meter.expect(tasks.size());
        context.engine().run(tasks, analysis.threads(), meter, (i, result) -> results[i] = result);
      } else {
        results[0] = tasks.get(0).compare(meter);
      }
    }
    List<Outcome> outcomes = Arrays.stream(results).map(Compared::series).toList();
    Gathered.of(outcomes, Outcome::name, Outcome::notes)
        .forEach(text -> note(context, "note: " + text));
    String error = outcomes.get(0).error();
    if (error != null && !input.batch()) {
      throw new InputException(error);
    }
    requireOne(outcomes);
    if (reportFile != null) {
      attempt(
          () -> {
            Page page = page(new CompareCharts(analysis, registry::model), List.of(results), tasks);
            page.inputNotes(Gathered.of(outcomes, Outcome::name, Outcome::notes));
            reportFile.write(
                out -> page.write(out, context.command(), analysis.seed(), Main.Version.text()));
          });
    }
    return new CompareView(List.of(results), analysis.alpha(), analysis.seed());
  }

  private Page page(CompareCharts charts, List<Compared> results, List<CompareTask> tasks) {
    Page page =
        new Page(
            title(input.batch() ? results.size() + " series" : results.get(0).series().heading()));
    if (input.batch()) {
      charts.addBatch(page, results, i -> tasks.get(i).subject().series().data);
    } else {
      charts.addTo(page, results.get(0), tasks.get(0).subject().series().data);
    }
    return page;
  }
}
