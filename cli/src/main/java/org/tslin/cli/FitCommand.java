package org.tslin.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.Progress;
import org.tslin.Sample;
import org.tslin.cli.output.FitView;
import org.tslin.cli.output.Format;
import org.tslin.cli.output.Outcome;
import org.tslin.cli.output.OutputFile;
import org.tslin.cli.output.Residuals;
import org.tslin.cli.output.ResidualsView;
import org.tslin.cli.output.View;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Fit a model, and show its estimates with robust standard errors.")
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

  @Override
  View run(Context context) {
    Path path = residuals;
    OutputFile file = path == null ? null : claim(path);
    List<Subject> series =
        read(
            context,
            model.build(registry(context), Binding.DEFAULT),
            model.byDefault(),
            options.threads());
    boolean kept = file != null;
    SeriesTask.Work fit =
        one -> {
          Sample sample = Sample.of(one.model(), one.series().data);
          Outcome outcome = Outcome.fitted(one.series(), one.setting(), one.model(), sample.fit());
          return kept ? outcome.with(new Residuals(one.series().data, sample)) : outcome;
        };
    List<Outcome> outcomes =
        input.batch()
            ? runBatch(series, context, options.threads(), Progress.NONE, fit)
            : List.of(fit.on(series.get(0)));
    if (path != null && file != null) {
      Format chosen = Format.ofFile(path).orElse(formatGiven(context) ? format : Format.CSV);
      attempt(
          () ->
              file.write(
                  out ->
                      chosen.write(
                          new ResidualsView(outcomes, input.batch() || input.joint), out)));
    }
    return new FitView(outcomes, options.seed);
  }

  private static boolean formatGiven(Context context) {
    return context.arguments().stream().anyMatch(word -> word.split("=", 2)[0].equals("--format"));
  }
}
