package org.tslin.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.report.Format;
import org.tslin.report.Output;
import org.tslin.study.Reproduction;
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
  Output run(Context context) {
    if (runs != null && runs < 2) {
      throw InputException.of(Message.option("runs"), " must be 2 or more, not " + runs);
    }
    Path out = directory;
    OutputFile tables = out == null ? null : claim(created(out).resolve("tables.csv"), context);
    Reproduction paper;
    try (ProgressMeter meter = meter(context)) {
      paper =
          Reproduction.run(
              name,
              registry(context),
              runs == null ? 0 : runs,
              options.seed,
              context.studyEngine(options.threads(context)),
              meter);
    }
    Output output = Output.of(paper, options.seed);
    if (out == null || tables == null) {
      note(context, Message.option("out", "DIR"), " also writes the data of the figures as CSV");
      return output;
    }
    attempt(() -> tables.write(writer -> output.write(Format.CSV, writer)));
    Output.ofFigures(paper)
        .forEach(
            (figure, points) ->
                attempt(
                    () ->
                        claim(out.resolve(figure + ".csv"), context)
                            .write(writer -> points.write(Format.CSV, writer))));
    return output;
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
