package org.tslin.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Analysis;
import org.tslin.NullModel;
import org.tslin.Registry;
import org.tslin.report.Format;
import org.tslin.report.Output;
import org.tslin.study.DataProcess;
import org.tslin.study.Noise;
import org.tslin.study.Study;
import org.tslin.study.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Measure size and power by Monte Carlo.",
    footer = {
      "",
      "Example: tslin study --process M1..M18 --length 200 --runs 1000 --replicates 199"
    })
final class StudyCommand extends Subcommand {
  @Option(
      names = "--process",
      paramLabel = "LIST",
      required = true,
      order = 1,
      description = "Processes, such as M1..M18; see `tslin list`.")
  List<String> processes = new ArrayList<>();

  @Option(
      names = "--length",
      paramLabel = "LIST",
      required = true,
      order = 2,
      description = "Lengths of the series.")
  List<String> lengths = new ArrayList<>();

  @Option(
      names = "--runs",
      paramLabel = "R",
      order = 3,
      description = "Series in each cell (default: 1000).")
  int runs = 1000;

  @Option(
      names = "--noise",
      paramLabel = "LIST",
      order = 4,
      description = "normal (default), t(df), gamma(shape) or skew-normal(slant).")
  List<String> noises = new ArrayList<>();

  @Mixin ProcessOptions processOptions = new ProcessOptions();

  @Option(
      names = "--model",
      paramLabel = "LIST",
      order = 20,
      description =
          "Null models, each tested on the same series (default: ar, or auto for a seasonal"
              + " process).")
  List<String> models = new ArrayList<>();

  @Mixin AnalysisOptions options = new AnalysisOptions();

  @Option(
      names = "--warp-speed",
      order = 50,
      description = "Draw one replicate for each run and pool them, in place of --replicates.")
  boolean warpSpeed;

  @Option(
      names = "--diagnose",
      order = 49,
      description = "Measure the answer of diagnose, in place of the verdict of test.")
  boolean diagnose;

  @Option(
      names = "--size-adjust",
      paramLabel = "SPEC",
      order = 51,
      description = "Also give size-adjusted power, with critical values from this null process.")
  @Nullable String nullProcess;

  @Option(
      names = "--checkpoint",
      paramLabel = "DIR",
      order = 52,
      description = "Store finished work here, and resume from it.")
  @Nullable Path checkpoint;

  @Option(
      names = "--critical-values",
      order = 53,
      description = "Also give each statistic's simulated critical values.")
  boolean criticalValues;

  @Option(
      names = "--runs-output",
      paramLabel = "FILE",
      order = 81,
      description = "Also write each run's statistic and p-value, as CSV.")
  @Nullable Path runsOutput;

  @Mixin ReportOption report = new ReportOption();

  @Override
  Output run(Context context) {
    UnaryOperator<Output> reported = reporting(report.path, context);
    OutputFile file = runsOutput == null ? null : claim(runsOutput, context);
    Registry registry = registry(context, processOptions.modules());
    List<DataProcess> studied =
        processOptions.build(
            registry, Lists.items("process", processes), text -> note(context, text));
    DataProcess reference =
        nullProcess == null ? null : registry.create(DataProcess.class, nullProcess);
    boolean seasonal =
        Stream.concat(studied.stream(), Stream.ofNullable(reference))
            .anyMatch(process -> process.statedPeriod().isPresent());
    NullModel[] nulls =
        Lists.items(
                "model", models.isEmpty() ? List.of(seasonal || diagnose ? "auto" : "ar") : models)
            .stream()
            .map(registry::model)
            .toArray(NullModel[]::new);
    Analysis analysis = options.atAnyLevel(Analysis.of(nulls[0]), registry, context);
    Study study = study(registry, analysis, studied, reference).withModels(nulls);
    study = options.levels().length > 1 ? study.withLevels(options.levels()) : study;
    study =
        file != null || criticalValues || report.path != null || context.served().isPresent()
            ? study.withEachRun()
            : study;
    try (ProgressMeter meter = meter(context)) {
      StudyResult result = study.measure(context.studyEngine(analysis.threads()), meter);
      if (file != null) {
        attempt(
            () -> {
              Output runs = Output.ofRuns(result);
              file.write(out -> runs.write(Format.CSV, out));
            });
      }
      return reported.apply(criticalValues ? Output.ofCriticalValues(result) : Output.of(result));
    }
  }

  private Study study(
      Registry registry,
      Analysis analysis,
      List<DataProcess> studied,
      @Nullable DataProcess reference) {
    Study study =
        Study.of(analysis, studied.toArray(DataProcess[]::new))
            .withLengths(Lists.integers("length", lengths))
            .withRuns(runs);
    study =
        noises.isEmpty()
            ? study
            : study.withNoises(
                Lists.items("noise", noises).stream()
                    .map(spec -> registry.create(Noise.class, spec))
                    .toArray(Noise[]::new));
    study = diagnose ? study.withDiagnosis() : study;
    study = warpSpeed ? study.withWarpSpeed() : study;
    study = reference == null ? study : study.withSizeAdjustment(reference);
    return checkpoint == null ? study : study.withCheckpoint(checkpoint);
  }
}
