package org.tslin.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tslin.diagnosis.Diagnosis;
import org.tslin.diagnosis.SeriesResult;
import org.tslin.report.Format;
import org.tslin.report.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Fit a model, and show its estimates with robust standard errors.")
final class FitCommand extends InputCommand {
  private static final Map<String, Format> ENDINGS =
      Map.of(
          ".txt",
          Format.TEXT,
          ".json",
          Format.JSON,
          ".csv",
          Format.CSV,
          ".md",
          Format.MARKDOWN,
          ".tex",
          Format.LATEX);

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

  @Override
  Output run(Context context) {
    Path path = residuals;
    OutputFile file = path == null ? null : claim(path, context);
    Diagnosis diagnosis =
        model
            .diagnosis(registry(context))
            .withAnalysis(
                analysis -> analysis.withSeed(options.seed).withThreads(options.threads()));
    List<SeriesResult> fits =
        results(diagnosis, context, (own, reading, progress) -> own.fit(reading));
    Output output = output(fits, diagnosis, context);
    if (path != null && file != null) {
      Output rows = Output.ofResiduals(fits, input.several(context));
      attempt(() -> file.write(out -> rows.write(formatOf(path), out)));
    }
    return output;
  }

  private Format formatOf(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return ENDINGS.entrySet().stream()
        .filter(ending -> name.endsWith(ending.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(Objects.requireNonNullElse(format, Format.CSV));
  }
}
