package org.tslin.cli;

import org.jspecify.annotations.Nullable;
import org.tslin.report.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Show the models, statistics, processes and other parts, with their options.")
final class ListCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "KIND",
      description =
          "The details of the models, statistics, calibrators, checks, terms, families, noises or"
              + " processes.")
  @Nullable String kind;

  @Override
  Output run(Context context) {
    return Output.ofParts(registry(context), kind);
  }
}
