package org.tslin.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tslin.Message;
import org.tslin.Registry;
import org.tslin.TslinModule;
import org.tslin.study.DataProcess;
import org.tslin.study.FormulaModule;
import org.tslin.study.Noise;
import picocli.CommandLine.Option;

/** The user's own processes and the measurement error, for {@code simulate} and {@code study}. */
final class ProcessOptions {
  @Option(
      names = "--define",
      paramLabel = "FORMULA",
      order = 9,
      description =
          "Define a process for --process, such as 'mine(phi): x = phi |x1| + e'. Can be repeated.")
  List<String> definitions = new ArrayList<>();

  @Option(
      names = "--measurement-error",
      paramLabel = "SHARE",
      split = ",",
      order = 10,
      description =
          "Add independent errors with this share of each series' variance, such as 0.05.")
  List<Double> shares = new ArrayList<>();

  @Option(
      names = "--error-noise",
      paramLabel = "SPEC",
      order = 11,
      description = "The distribution of those errors (default: normal).")
  String noise = "normal";

  List<TslinModule> modules() {
    return definitions.isEmpty() ? List.of() : List.of(new FormulaModule(definitions));
  }

  /** Each process with each share. */
  List<DataProcess> build(Registry registry, List<String> specs, Consumer<Message> notes) {
    if (shares.isEmpty() && !noise.equals("normal")) {
      notes.accept(
          Message.of(
              Message.option("error-noise"),
              " does nothing without ",
              Message.option("measurement-error"),
              "; the innovations' distribution is ",
              Message.option("noise")));
    }
    Noise errors = registry.create(Noise.class, noise);
    return specs.stream()
        .map(spec -> registry.create(DataProcess.class, spec))
        .flatMap(
            process ->
                shares.isEmpty()
                    ? Stream.of(process)
                    : shares.stream().map(share -> process.withMeasurementError(share, errors)))
        .toList();
  }
}
