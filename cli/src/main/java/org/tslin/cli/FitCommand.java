package org.tslin.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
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

  @Option(
      names = "--horizon",
      paramLabel = "H",
      order = 21,
      description = "Forecast so many rows, with 95%% intervals, on the scale of the input.")
  @Nullable Integer horizon;

  @Option(
      names = "--future",
      paramLabel = "NAME=LIST",
      order = 22,
      description =
          "A regressor's values in the rows ahead, as in price=1.2,1.3; may be repeated. By default"
              + " they come from the file's rows after the last value.")
  List<String> futures = new ArrayList<>();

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
    Diagnosis diagnosis =
        outlook(model.diagnosis(registry).withRegistry(registry), context)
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
    if (horizon == null && !futures.isEmpty()) {
      throw InputException.of(Message.option("future"), " needs ", Message.option("horizon"));
    }
    if (simulations != null && format != Format.JSON && context.served().isEmpty()) {
      throw InputException.of(
          Message.option("simulate"), " needs ", Message.option("format", "json"));
    }
    Diagnosis diagnosis = horizon == null ? plain : plain.withHorizon(horizon);
    Set<String> named = new HashSet<>();
    for (String future : futures) {
      int at = future.lastIndexOf('=');
      if (at > 0 && !named.add(future.substring(0, at))) {
        throw InputException.of(
            Message.option("future"),
            " names '" + future.substring(0, at) + "' twice; give all its values in one list");
      }
      try {
        diagnosis =
            diagnosis.withFuture(
                future.substring(0, at),
                Lists.sequence("future", List.of(future.substring(at + 1))).stream()
                    .mapToDouble(text -> new BigDecimal(text).doubleValue())
                    .toArray());
      } catch (NumberFormatException | StringIndexOutOfBoundsException e) {
        throw InputException.of(
            Message.option("future"),
            " takes a name and numbers, as in price=1.2,1.3, not '" + future + "'");
      }
    }
    return simulations == null ? diagnosis : diagnosis.withSimulations(simulations);
  }

  private Format formatOf(Path file) {
    return ending(file).orElse(Objects.requireNonNullElse(format, Format.CSV));
  }
}
