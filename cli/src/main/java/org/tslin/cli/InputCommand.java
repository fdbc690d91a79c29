package org.tslin.cli;

import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tslin.InputException;
import org.tslin.Progress;
import org.tslin.Reading;
import org.tslin.diagnosis.Diagnosis;
import org.tslin.diagnosis.SeriesResult;
import org.tslin.io.SeriesFile;
import org.tslin.report.Output;
import picocli.CommandLine.Mixin;

/** A command that reads series from a file. */
abstract class InputCommand extends Subcommand {
  @Mixin InputOptions input = new InputOptions();

  @Override
  Optional<Path> input() {
    return input.path().or(() -> Optional.of(Path.of("/dev/stdin")).filter(Files::isRegularFile));
  }

  /** A command on one series. */
  interface Work extends Serializable {
    SeriesResult on(Diagnosis diagnosis, Reading reading, Progress progress);
  }

  /** Whether each series is analysed alone, so that a bad one must not stop the rest. */
  boolean batch(Diagnosis diagnosis, Context context) {
    return !diagnosis.joinsColumns() && input.several(context);
  }

  List<SeriesResult> results(Diagnosis diagnosis, Context context, Work work) {
    if (diagnosis.joinsColumns() && context.served().filter(request -> request.apart).isPresent()) {
      throw new InputException(
          "a joint model needs its series side by side; align them as the columns of one table");
    }
    SeriesFile source = input.source(context);
    List<Reading> readings = batch(diagnosis, context) ? source.openEach() : List.of(source.open());
    try (ProgressMeter meter = meter(context)) {
      if (batch(diagnosis, context)) {
        return diagnosis.each(
            readings,
            (own, reading) -> work.on(own, reading, Progress.NONE),
            context.engine(),
            meter);
      }
      return List.of(work.on(diagnosis, readings.get(0), meter));
    } catch (InputException e) {
      // What was done to the input may be the cause.
      readings.get(0).notes().forEach(message -> note(context, message));
      throw e;
    }
  }

  Output output(List<SeriesResult> results, Diagnosis diagnosis, Context context) {
    return batch(diagnosis, context) ? Output.ofBatch(results) : Output.of(results.get(0));
  }
}
