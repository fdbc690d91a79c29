package org.tslin.cli;

import java.util.List;
import java.util.stream.IntStream;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.Registry;
import org.tslin.TimeSeries;
import org.tslin.report.Output;
import org.tslin.study.DataProcess;
import org.tslin.study.Noise;
import org.tslin.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Draw series from a process; they are those of a study with the same seed.",
    footer = {"", "Example: tslin simulate --process M6 --length 500 | tslin test -"})
final class SimulateCommand extends Subcommand {
  private static final long MOST_VALUES = 100_000_000;

  @Option(
      names = "--process",
      paramLabel = "SPEC",
      required = true,
      order = 1,
      description =
          "Such as M6, 'arma-garch(ar1=0.5,omega=0.1,alpha1=0.4)' or 'M7+pattern(period=4)'; see"
              + " `tslin list`.")
  String spec = "";

  @Option(
      names = "--length",
      paramLabel = "N",
      required = true,
      order = 2,
      description = "The length of each series.")
  int length;

  @Option(
      names = "--count",
      paramLabel = "K",
      order = 3,
      description = "The number of series (default: 1).")
  int count = 1;

  @Option(
      names = "--noise",
      paramLabel = "SPEC",
      order = 4,
      description = "normal (default), t(df), gamma(shape) or skew-normal(slant).")
  String noise = "normal";

  @Mixin ProcessOptions processOptions = new ProcessOptions();

  @Option(names = "--seed", paramLabel = "S", order = 40, description = "The seed (default: 1).")
  long seed = 1;

  @Override
  Output run(Context context) {
    if (count < 1 || (long) count * length > MOST_VALUES) {
      throw InputException.of(
          count < 1
              ? Message.of(Message.option("count"), " must be 1 or more")
              : Message.of(
                  Message.option("length"),
                  " times ",
                  Message.option("count"),
                  " must be at most 100 million"));
    }
    Registry registry = registry(context, processOptions.modules());
    List<DataProcess> processes =
        processOptions.build(registry, List.of(spec), text -> note(context, text));
    if (processes.size() > 1) {
      throw InputException.of("simulate takes one ", Message.option("measurement-error"));
    }
    DataProcess process = processes.get(0);
    Noise law = registry.create(Noise.class, noise);
    List<TimeSeries> runs =
        IntStream.range(0, count)
            .mapToObj(run -> Study.timeSeries(process, length, law, seed, run))
            .toList();
    status(context, "seed " + seed);
    return Output.ofSimulation(process, runs, seed);
  }
}
