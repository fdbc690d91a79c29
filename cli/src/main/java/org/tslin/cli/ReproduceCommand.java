package org.tslin.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.cli.output.Csv;
import org.tslin.cli.output.OutputFile;
import org.tslin.cli.output.ReproductionView;
import org.tslin.cli.output.View;
import org.tslin.internal.papers.Reproduction;
import org.tslin.internal.text.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Repeat a paper's experiments, and set our figures beside the published ones.")
final class ReproduceCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "NAME",
      description = "psaradakis-vavra, pena-rodriguez, mahdi or berg.")
  String name = "";

  @Option(
      names = "--runs",
      paramLabel = "R",
      order = 1,
      description = "Runs of each experiment (default: at least the paper's).")
  @Nullable Integer runs;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 2,
      description = "Write the tables and the data of each figure there as CSV.")
  @Nullable Path directory;

  @Mixin RunOptions options = new RunOptions();

  @Override
  View run(Context context) {
    if (runs != null && runs < 2) {
      throw new InputException("--runs must be 2 or more, not " + runs);
    }
    if (!Reproduction.NAMES.contains(name)) {
      throw Names.unknown("paper", name, Reproduction.NAMES);
    }
    Path out = directory;
    OutputFile tables = out == null ? null : claim(created(out).resolve("tables.csv"));
    ReproductionView view;
    try (ProgressMeter meter = meter(context)) {
      view =
          new ReproductionView(
              Reproduction.run(
                  name,
                  registry(context),
                  runs == null ? 0 : runs,
                  options.seed,
                  context.studyEngine(options.threads()),
                  meter),
              options.seed);
    }
    if (out == null || tables == null) {
      note(context, "note: --out DIR also writes the data of the figures as CSV");
      return view;
    }
    attempt(() -> tables.write(view::csv));
    view.figures()
        .forEach(
            (figure, points) ->
                attempt(
                    () ->
                        claim(out.resolve(figure + ".csv"))
                            .write(writer -> Csv.write(points, writer))));
    return view;
  }

  private static Path created(Path directory) {
    try {
      return Files.createDirectories(directory);
    } catch (IOException e) {
      throw new InputException(
          "cannot create the directory '" + directory + "'; give another --out");
    }
  }
}
