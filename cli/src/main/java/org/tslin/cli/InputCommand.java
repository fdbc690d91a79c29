package org.tslin.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.Progress;
import org.tslin.cli.output.Outcome;
import org.tslin.internal.input.Gathered;
import org.tslin.internal.input.Series;
import org.tslin.internal.sample.VectorModel;
import picocli.CommandLine.Mixin;

/** A command that reads series from a file. */
abstract class InputCommand extends Subcommand {
  @Mixin InputOptions input = new InputOptions();

  @Override
  Optional<Path> input() {
    return input.path().or(() -> Optional.of(Path.of("/dev/stdin")).filter(Files::isRegularFile));
  }

  @Override
  public void execute(Context context) throws IOException {
    context.served().map(request -> request.data).ifPresent(input::give);
    super.execute(context);
  }

  /** Returns a report's title, led by the file's name if there is a file. */
  String title(String subject) {
    return input.path().map(Path::getFileName).map(name -> name + ": ").orElse("") + subject;
  }

  List<Series> read(Context context) {
    return input.read(context.in(), false);
  }

  /** Reads the series and binds the model to each; {@code byDefault} if none was typed. */
  List<Subject> read(Context context, NullModel model, boolean byDefault, int threads) {
    input.joint = VectorModel.is(model);
    List<Binding> tasks =
        input.read(context.in(), true).stream()
            .map(one -> new Binding(one, model, byDefault))
            .toList();
    Subject[] subjects = new Subject[tasks.size()];
    if (input.batch()) {
      context.engine().run(tasks, threads, Progress.NONE, (i, subject) -> subjects[i] = subject);
    } else {
      subjects[0] = tasks.get(0).run(Progress.NONE);
    }
    announce(Arrays.stream(subjects).map(Subject::series).toList(), context);
    return List.of(subjects);
  }

  /** Prints the notes. Outside a batch, a series' error stops the command. */
  void announce(List<Series> series, Context context) {
    notes(series).forEach(text -> note(context, "note: " + text));
    String error = series.get(0).error;
    if (error != null && !input.batch()) {
      throw new InputException(error);
    }
  }

  static List<String> notes(List<Series> series) {
    return Gathered.of(series, one -> one.name, one -> one.warnings);
  }

  /** Runs a task for each series that could be read; a bad one gets its error, and the rest run. */
  static List<Outcome> runBatch(
      List<Subject> series, Context context, int threads, Progress progress, SeriesTask.Work work) {
    Outcome[] outcomes = new Outcome[series.size()];
    context
        .engine()
        .run(
            series.stream().map(one -> new SeriesTask(one, work)).toList(),
            threads,
            progress,
            (i, outcome) -> outcomes[i] = outcome);
    return requireOne(List.of(outcomes));
  }

  /** A batch fails only if every series does. */
  static List<Outcome> requireOne(List<Outcome> outcomes) {
    if (outcomes.stream().allMatch(outcome -> outcome.error() != null)) {
      Outcome first = outcomes.get(0);
      throw new InputException(
          "no column could be analysed; for '" + first.name() + "', " + first.error());
    }
    return outcomes;
  }
}
