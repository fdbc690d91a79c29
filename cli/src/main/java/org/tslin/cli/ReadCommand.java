package org.tslin.cli;

import java.util.List;
import org.tslin.diagnosis.Diagnosis;
import org.tslin.diagnosis.SeriesResult;
import org.tslin.report.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Show the series as it was understood, oldest value first.")
final class ReadCommand extends InputCommand {
  @Option(names = "--dates", order = 20, description = "Put the dates in a first column.")
  boolean dates;

  @Override
  Output run(Context context) {
    List<SeriesResult> series =
        results(Diagnosis.standard(), context, (own, reading, progress) -> own.describe(reading));
    Output values = Output.ofValues(series, dates);
    for (SeriesResult one : series) {
      one.error()
          .ifPresentOrElse(
              error -> warn(context, one.name() + " was not read: ", error),
              () -> status(context, understood(one)));
    }
    return values;
  }

  private static String understood(SeriesResult one) {
    List<?> dates = one.series().dates();
    return "read "
        + one.series().length()
        + " values of "
        + one.name()
        + (dates.isEmpty()
            ? ", without dates"
            : ", " + dates.get(0) + " to " + dates.get(dates.size() - 1))
        + (one.period().isPresent() ? ", with a period of " + one.period().getAsInt() : "");
  }
}
