package org.tslin.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tslin.NullModel;
import org.tslin.Registry;
import org.tslin.diagnosis.Diagnosis;
import org.tslin.diagnosis.Origins;
import org.tslin.report.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Say whether a model forecasts better out of sample.",
    footer = {"", "Example: tslin evaluate lynx.csv --model 'ar(2)' --model 'setar(2,delay=2)'"})
final class EvaluateCommand extends InputCommand {
  @Option(
      names = "--model",
      paramLabel = "SPEC",
      order = 20,
      description =
          "A model; may be repeated, and the first is the benchmark. Without it, the rows before"
              + " the first origin choose a linear model and two nonlinear ones.")
  List<String> specs = new ArrayList<>();

  @Option(
      names = "--initial",
      paramLabel = "N",
      order = 21,
      description = "The rows before the first origin (default: half, or all but the last 200).")
  @Nullable Integer initial;

  @Option(
      names = "--horizon",
      paramLabel = "H",
      order = 22,
      description = "Compare the steps up to this one (default: 1).")
  int horizon = 1;

  @Option(
      names = "--window",
      paramLabel = "N",
      order = 23,
      description = "Fit only so many of the latest rows (default: all).")
  @Nullable Integer window;

  @Option(
      names = "--refit",
      paramLabel = "K",
      order = 24,
      description =
          "Fit again after so many origins (default: 1 for named models, else ten fits in all).")
  @Nullable Integer refit;

  @Option(
      names = "--replicates",
      paramLabel = "B",
      order = 25,
      description = "The most replicates of the bootstrap, or 0 for none (default: 199).")
  int replicates = 199;

  @Option(
      names = "--alpha",
      paramLabel = "A",
      order = 26,
      description = "The level (default: 0.05).")
  double alpha = 0.05;

  @Mixin SearchOptions search = new SearchOptions();
  @Mixin RunOptions run = new RunOptions();
  @Mixin ReportOption report = new ReportOption();

  @Override
  Output run(Context context) {
    UnaryOperator<Output> reported = reporting(report.path, context);
    Registry registry = registry(context);
    List<NullModel> models = Lists.items("model", specs).stream().map(registry::model).toList();
    Diagnosis diagnosis =
        Diagnosis.standard()
            .withRegistry(registry)
            .withAnalysis(
                analysis ->
                    search
                        .applied(replicates == 0 ? analysis : analysis.withReplicates(replicates))
                        .withAlpha(alpha)
                        .withSeed(run.seed)
                        .withThreads(run.threads(context)));
    Origins origins = origins();
    return reported.apply(
        output(
            results(
                diagnosis,
                context,
                (own, reading, progress) -> own.evaluate(reading, models, origins, progress)),
            diagnosis,
            context));
  }

  private Origins origins() {
    Origins origins = Origins.standard().withHorizon(horizon);
    origins = initial == null ? origins : origins.withInitial(initial);
    origins = window == null ? origins : origins.withWindow(window);
    origins = refit == null ? origins : origins.withRefit(refit);
    return replicates == 0 ? origins.withoutBootstrap() : origins;
  }
}
