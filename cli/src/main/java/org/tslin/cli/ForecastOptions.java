package org.tslin.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.diagnosis.Diagnosis;
import picocli.CommandLine.Option;

/** What {@code fit} and {@code forecast} say about the rows ahead. */
final class ForecastOptions {
  @Option(
      names = "--horizon",
      paramLabel = "H",
      order = 21,
      description = "Forecast so many rows, on the scale of the input.")
  @Nullable Integer horizon;

  @Option(
      names = "--future",
      paramLabel = "NAME=LIST",
      order = 22,
      description =
          "A regressor's values in the rows ahead, as in price=1.2,1.3; may be repeated. By default"
              + " they come from the file's rows after the last value.")
  List<String> futures = new ArrayList<>();

  @Option(
      names = "--level",
      paramLabel = "LIST",
      order = 22,
      description =
          "The intervals' levels in percent (default: 95 for fit, and 80,95 for forecast).")
  List<String> levels = new ArrayList<>();

  @Option(
      names = "--quantile",
      paramLabel = "LIST",
      order = 22,
      description = "Also give these quantiles, as in 0.1,0.9.")
  List<String> quantiles = new ArrayList<>();

  @Option(names = "--total", order = 22, description = "Also forecast the sum over the steps.")
  boolean total;

  @Option(
      names = "--paths",
      paramLabel = "K",
      order = 22,
      description = "Add so many simulated paths to the JSON result.")
  @Nullable Integer paths;

  private static double[] numbers(String option, List<String> lists, Object error) {
    try {
      return Lists.sequence(option, lists).stream()
          .mapToDouble(text -> new BigDecimal(text).doubleValue())
          .toArray();
    } catch (NumberFormatException e) {
      throw InputException.of(Message.option(option), error);
    }
  }

  /** Takes whether the result is written as JSON. */
  Diagnosis applied(Diagnosis plain, boolean json) {
    if (horizon == null) {
      Stream.of(
              futures.isEmpty() ? "" : "future",
              levels.isEmpty() ? "" : "level",
              quantiles.isEmpty() ? "" : "quantile",
              total ? "total" : "",
              paths == null ? "" : "paths")
          .filter(name -> !name.isEmpty())
          .findFirst()
          .ifPresent(
              name -> {
                throw InputException.of(Message.option(name), " needs ", Message.option("horizon"));
              });
      return plain;
    }
    if (paths != null && !json) {
      throw InputException.of(Message.option("paths"), " needs ", Message.option("format", "json"));
    }
    Diagnosis diagnosis =
        plain
            .withHorizon(horizon)
            .withLevels(numbers("level", levels, " takes numbers, as in 80,95"))
            .withQuantiles(numbers("quantile", quantiles, " takes numbers, as in 0.1,0.9"));
    diagnosis = total ? diagnosis.withTotal() : diagnosis;
    diagnosis = paths == null ? diagnosis : diagnosis.withPaths(paths);
    Set<String> named = new HashSet<>();
    for (String future : futures) {
      int at = future.lastIndexOf('=');
      String form = " takes a name and numbers, as in price=1.2,1.3, not '" + future + "'";
      if (at < 0) {
        throw InputException.of(Message.option("future"), form);
      }
      if (!named.add(future.substring(0, at))) {
        throw InputException.of(
            Message.option("future"),
            " names '" + future.substring(0, at) + "' twice; give all its values in one list");
      }
      diagnosis =
          diagnosis.withFuture(
              future.substring(0, at), numbers("future", List.of(future.substring(at + 1)), form));
    }
    return diagnosis;
  }
}
