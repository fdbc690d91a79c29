package org.tslin.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.NullModel;
import org.tslin.Progress;
import org.tslin.Sample;
import org.tslin.cli.output.FitView;
import org.tslin.cli.output.Outcome;
import org.tslin.cli.output.View;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Fit a model, and show its estimates with robust standard errors.")
final class FitCommand extends InputCommand {
  @Option(
      names = "--model",
      paramLabel = "SPEC",
      order = 20,
      description = AnalysisOptions.MODEL_HELP)
  @Nullable String spec;

  @Mixin RunOptions options = new RunOptions();

  @Override
  View run(Context context) {
    NullModel model = registry(context).model(spec == null ? Binding.DEFAULT : spec);
    List<Subject> series = read(context, model, spec == null, options.threads());
    SeriesTask.Work fit =
        one ->
            Outcome.fitted(
                one.series(),
                one.setting(),
                one.model(),
                Sample.of(one.model(), one.series().data).fit());
    return new FitView(
        input.batch()
            ? runBatch(series, context, options.threads(), Progress.NONE, fit)
            : List.of(fit.on(series.get(0))),
        options.seed);
  }
}
