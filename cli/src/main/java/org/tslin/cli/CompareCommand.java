package org.tslin.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.tslin.NullModel;
import org.tslin.Registry;
import org.tslin.diagnosis.Diagnosis;
import org.tslin.report.Output;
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

  @Mixin ReportOption report = new ReportOption();

  @Override
  Output run(Context context) {
    UnaryOperator<Output> reported = reporting(report.path, context);
    Registry registry = registry(context);
    List<NullModel> models = Lists.items("model", specs).stream().map(registry::model).toList();
    Diagnosis diagnosis =
        Diagnosis.standard()
            .withRegistry(registry)
            .withAnalysis(analysis -> options.applied(analysis, registry, context));
    return reported.apply(
        output(
            results(
                diagnosis,
                context,
                (own, reading, progress) -> own.compare(reading, models, progress)),
            diagnosis,
            context));
  }
}
