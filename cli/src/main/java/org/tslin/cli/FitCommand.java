package org.tslin.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.Registry;
import org.tslin.diagnosis.Diagnosis;
import org.tslin.diagnosis.SeriesResult;
import org.tslin.report.Format;
import org.tslin.report.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Fit a model, show its estimates, and forecast.")
final class FitCommand extends InputCommand {

  @Mixin ModelOption model = new ModelOption();

  @Mixin RunOptions options = new RunOptions();

  @Option(
      names = "--residuals",
      paramLabel = "FILE",
      order = 80,
      description =
          "Also write each row's fitted value, residual, volatility and standardised residual. The"
              + " format follows the ending (csv, json, md, tex, txt), else --format, else CSV.")
  @Nullable Path residuals;

  @Mixin ForecastOptions ahead = new ForecastOptions();

  @Option(
      names = "--bootstrap-intervals",
      order = 23,
      description =
          "Let the intervals allow for the error of the estimates and for new events, as those of"
              + " forecast do.")
  boolean bootstrapped;

  @Option(
      names = "--rival-models",
      order = 23,
      description =
          "Let those intervals also allow for linear models that fit about as well, if diagnose"
              + " chose this one.")
  boolean rivalled;

  @Option(
      names = "--impulse",
      arity = "0..1",
      fallbackValue = "12",
      paramLabel = "H",
      order = 23,
      description = "Give the responses to small and large shocks over H rows (default: 12).")
  @Nullable Integer impulse;

  @Option(
      names = "--simulate",
      paramLabel = "K",
      order = 23,
      description = "Add so many series drawn from the fitted model to the JSON result.")
  @Nullable Integer simulations;

  @Mixin ReportOption report = new ReportOption();

  @Override
  Output run(Context context) {
    UnaryOperator<Output> reported = reporting(report.path, context);
    Path path = residuals;
    OutputFile file = path == null ? null : claim(path, context);
    Registry registry = registry(context);
    Diagnosis named = model.diagnosis(registry).withRegistry(registry);
    Diagnosis diagnosis =
        outlook(rivalled ? named.withRivalModels() : named, context)
            .withAnalysis(
                analysis -> analysis.withSeed(options.seed).withThreads(options.threads(context)));
    List<SeriesResult> fits =
        results(diagnosis, context, (own, reading, progress) -> own.fit(reading));
    Output output = output(fits, diagnosis, context);
    if (path != null && file != null) {
      Output rows = Output.ofResiduals(fits, input.several(context));
      attempt(() -> file.write(out -> rows.write(formatOf(path), out)));
    }
    return reported.apply(output);
  }

  private Diagnosis outlook(Diagnosis plain, Context context) {
    if (ahead.horizon == null && bootstrapped) {
      throw InputException.of(
          Message.option("bootstrap-intervals"), " needs ", Message.option("horizon"));
    }
    if (simulations != null && format != Format.JSON && context.served().isEmpty()) {
      throw InputException.of(
          Message.option("simulate"), " needs ", Message.option("format", "json"));
    }
    Diagnosis diagnosis =
        ahead.applied(
            bootstrapped ? plain.withBootstrapIntervals() : plain,
            format == Format.JSON || context.served().isPresent());
    diagnosis = impulse == null ? diagnosis : diagnosis.withImpulses(impulse);
    return simulations == null ? diagnosis : diagnosis.withSimulations(simulations);
  }

  private Format formatOf(Path file) {
    return ending(file).orElse(Objects.requireNonNullElse(format, Format.CSV));
  }
}
