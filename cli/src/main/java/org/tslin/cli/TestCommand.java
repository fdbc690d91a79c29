package org.tslin.cli;

import java.util.function.UnaryOperator;
import org.tslin.Registry;
import org.tslin.diagnosis.Diagnosis;
import org.tslin.report.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Fit a null model, test what it leaves, and give one verdict.",
    footer = {
      "",
      "Example: tslin test prices.csv --transform log-return --model 'garch(1,1)' --stat c12,c21"
    })
final class TestCommand extends InputCommand {
  @Mixin ModelOption model = new ModelOption();

  @Mixin AnalysisOptions options = new AnalysisOptions();

  @Mixin ReportOption report = new ReportOption();

  @Override
  Output run(Context context) {
    UnaryOperator<Output> reported = reporting(report.path, context);
    Registry registry = registry(context);
    Diagnosis asked =
        model
            .diagnosis(registry)
            .withAnalysis(analysis -> options.applied(analysis, registry, context));
    Diagnosis diagnosis =
        context.served().filter(request -> request.fitted).isPresent() ? asked.onAdequacy() : asked;
    return reported.apply(output(results(diagnosis, context, Diagnosis::test), diagnosis, context));
  }
}
