package org.tslin.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tslin.InputException;
import org.tslin.Progress;
import org.tslin.cli.input.InputOptions;
import org.tslin.cli.input.Series;
import org.tslin.cli.input.SeriesReader;
import org.tslin.cli.output.Outcome;
import picocli.CommandLine.Mixin;

/** A command that reads series from a file. */
abstract class InputCommand extends Subcommand {
  @Mixin InputOptions input = new InputOptions();

  @Override
  Optional<Path> input() {
    return input.path().or(() -> Optional.of(Path.of("/dev/stdin")).filter(Files::isRegularFile));
  }

  List<Series> read(Context context) {
    List<Series> series = SeriesReader.read(input, context.in(), false);
    String error = series.get(0).error;
    if (error != null && !input.batch()) {
      throw new InputException(error);
    }
    notes(series).forEach(text -> note(context, "note: " + text));
    return series;
  }

  static List<String> notes(List<Series> series) {
    return Outcome.gathered(series, one -> one.name, one -> one.warnings);
  }

  /** Runs a task for each series that could be read; a bad one gets its error, and the rest run. */
  static List<Outcome> runBatch(
      List<Series> series, Context context, int threads, Progress progress, SeriesTask.Work work) {
    Outcome[] outcomes = new Outcome[series.size()];
    context
        .engine()
        .run(
            series.stream().map(one -> new SeriesTask(one, work)).toList(),
            threads,
            progress,
            (i, outcome) -> outcomes[i] = outcome);
    if (Arrays.stream(outcomes).allMatch(outcome -> outcome.error() != null)) {
      throw new InputException(
          "no column could be analysed; for '" + outcomes[0].name() + "', " + outcomes[0].error());
    }
    return List.of(outcomes);
  }
}
