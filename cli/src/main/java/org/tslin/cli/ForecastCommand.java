package org.tslin.cli;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.Registry;
import org.tslin.diagnosis.Diagnosis;
import org.tslin.report.Format;
import org.tslin.report.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Take a raw series to a forecast, with intervals that allow for what is not known.",
    footer = {"", "Example: tslin forecast sales.csv --horizon 12"})
final class ForecastCommand extends InputCommand {
  @Option(
      names = "--model",
      paramLabel = "SPEC",
      order = 20,
      description = "The model (default: the one that diagnose finds).")
  @Nullable String spec;

  @Mixin ForecastOptions ahead = new ForecastOptions();
  @Mixin SearchOptions search = new SearchOptions();
  @Mixin RunOptions run = new RunOptions();
  @Mixin ReportOption report = new ReportOption();

  @Override
  Output run(Context context) {
    if (ahead.horizon == null) {
      throw InputException.of(
          Message.command("forecast"),
          " needs the rows to forecast, as in ",
          Message.option("horizon", 12));
    }
    UnaryOperator<Output> reported = reporting(report.path, context);
    Registry registry = registry(context);
    Diagnosis standard =
        ahead
            .applied(
                Diagnosis.standard().withRegistry(registry),
                format == Format.JSON || context.served().isPresent())
            .withAnalysis(
                analysis ->
                    search.applied(analysis).withSeed(run.seed).withThreads(run.threads(context)));
    Diagnosis diagnosis = spec == null ? standard : standard.withModel(registry.model(spec));
    return reported.apply(
        output(results(diagnosis, context, Diagnosis::forecast), diagnosis, context));
  }
}
