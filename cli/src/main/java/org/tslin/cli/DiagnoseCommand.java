package org.tslin.cli;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.Registry;
import org.tslin.diagnosis.Diagnosis;
import org.tslin.diagnosis.SeriesResult;
import org.tslin.report.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Take a raw series to one answer: linear or not, what was allowed for, and a model.",
    footer = {"", "Example: tslin diagnose gdp.csv"})
final class DiagnoseCommand extends InputCommand {
  @Option(
      names = "--model",
      paramLabel = "SPEC",
      order = 20,
      description =
          "Terms to keep, such as 'shift(at=2008-09)', a linear model, or a plug-in's whole model"
              + " to try. The rest is chosen.")
  @Nullable String spec;

  @Option(names = "--ranking", order = 30, description = "Print each model's score and charges.")
  boolean ranking;

  @Mixin AnalysisOptions options = new AnalysisOptions();

  @Mixin ReportOption report = new ReportOption();

  @Override
  Output run(Context context) {
    UnaryOperator<Output> reported = reporting(report.path, context);
    Registry registry = registry(context);
    Diagnosis standard =
        Diagnosis.standard()
            .withRegistry(registry)
            .withAnalysis(analysis -> options.applied(analysis, registry, context));
    Diagnosis diagnosis = spec == null ? standard : standard.withModel(registry.model(spec));
    if (ranking && batch(diagnosis, context)) {
      throw InputException.of(
          Message.option("ranking"),
          " prints one series; the JSON of a batch has the ranking of each");
    }
    List<SeriesResult> results = results(diagnosis, context, Diagnosis::diagnose);
    return reported.apply(
        ranking ? Output.ofRanking(results.get(0)) : output(results, diagnosis, context));
  }
}
