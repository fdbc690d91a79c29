package org.tslin.cli;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tslin.Registry;
import org.tslin.diagnosis.Diagnosis;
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
          "Terms to keep, such as 'shift(at=2008-09)', or a whole linear model. The rest is"
              + " chosen.")
  @Nullable String spec;

  @Mixin AnalysisOptions options = new AnalysisOptions();

  @Mixin ReportOption report = new ReportOption();

  @Override
  Output run(Context context) {
    UnaryOperator<Output> reported = reporting(report.path, context);
    Registry registry = registry(context);
    Diagnosis standard =
        Diagnosis.standard()
            .withRegistry(registry)
            .withAnalysis(analysis -> options.applied(analysis, registry));
    Diagnosis diagnosis = spec == null ? standard : standard.withModel(registry.model(spec));
    return reported.apply(
        output(results(diagnosis, context, Diagnosis::diagnose), diagnosis, context));
  }
}
