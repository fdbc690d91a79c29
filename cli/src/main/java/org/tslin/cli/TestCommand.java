package org.tslin.cli;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tslin.Registry;
import org.tslin.diagnosis.Diagnosis;
import org.tslin.report.Output;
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
  Output run(Context context) {
    UnaryOperator<Output> reported = reporting(report, context);
    Registry registry = registry(context);
    Diagnosis diagnosis =
        model.diagnosis(registry).withAnalysis(analysis -> options.applied(analysis, registry));
    return reported.apply(output(results(diagnosis, context, Diagnosis::test), diagnosis, context));
  }
}
