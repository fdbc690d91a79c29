package org.tslin.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tslin.Calibrator;
import org.tslin.NullModel;
import org.tslin.Registry;
import org.tslin.Statistic;

/** Draws commands that compose the registered models, statistics and calibrators at random. */
final class Compositions {
  private static final Registry REGISTRY = Registry.load();
  private static final List<String> FILES =
      List.of(
          "sunspots",
          "log-lynx",
          "lake-huron",
          "nile",
          "air-passengers",
          "dem-gbp-returns",
          "dax-returns");
  private static final List<String> PROCESSES =
      List.of("iid", "M1", "M3", "M6", "M10", "M12", "M13", "M16", "inar");
  private static final List<String> MEANS =
      List.of("ar", "ar(1)", "ar(2)", "mean", "arma(1,1)", "arima(1,1,0)");
  private static final Map<String, String> ARGUMENTS =
      Map.ofEntries(
          Map.entry("shift", "(at=25)"),
          Map.entry("pulse", "(at=25)"),
          Map.entry("decay", "(at=25)"),
          Map.entry("bend", "(at=25)"),
          Map.entry("fourier", "(1,period=6)"),
          Map.entry("seasonal", "(1,0,0,period=4)"),
          Map.entry("seasonal-means", "(period=4)"),
          Map.entry("variance-shift", "(at=25)"),
          Map.entry("variance-season", "(period=2)"),
          Map.entry("fix", "(ar1=0.2)"),
          Map.entry("cross", "(1,2)"));

  private final Random random;
  private final Path folder;

  /** Writes the simulated series to the folder. */
  Compositions(long seed, Path folder) {
    random = new Random(seed);
    this.folder = folder;
  }

  private <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private String any(Class<?> kind) {
    String name = any(REGISTRY.parts(kind)).name();
    return name + ARGUMENTS.getOrDefault(name, "");
  }

  private String some(Class<?> kind, int most) {
    return Stream.generate(() -> any(kind))
        .limit(1 + random.nextInt(most))
        .distinct()
        .collect(Collectors.joining(","));
  }

  List<String> next() throws IOException {
    List<String> words = new ArrayList<>(List.of("test"));
    String model = any(NullModel.class);
    if (model.equals("var")) {
      words.addAll(List.of("../examples/data/eu-returns.csv", "--all-columns", "--rows", "1..150"));
    } else if (random.nextBoolean()) {
      String file = any(FILES);
      words.add("../examples/data/" + file + ".csv");
      words.addAll(
          file.endsWith("returns") ? List.of("--rows", "1.." + any(List.of(150, 400))) : List.of());
    } else {
      words.add(simulated().toString());
    }
    model =
        switch (random.nextInt(4)) {
          case 0 -> any(MEANS);
          case 1 -> any(MEANS) + "+" + model;
          default -> model;
        };
    words.addAll(List.of("--model", model, "--calibrate", some(Calibrator.class, 3)));
    words.addAll(
        random.nextInt(5) > 0
            ? List.of("--stat", some(Statistic.class, 4))
            : List.of("--battery", "standard-" + (1 + random.nextInt(3))));
    words.addAll(
        random.nextBoolean()
            ? List.of("--lags", any(List.of("1", "3", "6,24", "2,10")))
            : List.of());
    words.addAll(
        List.of(
            "--replicates",
            any(List.of("19", "39")),
            "--seed",
            "" + random.nextInt(1000),
            "--threads",
            "1"));
    return words;
  }

  private Path simulated() throws IOException {
    String command =
        "simulate --quiet --process %s --length %d --seed %d"
            .formatted(any(PROCESSES), any(List.of(40, 100, 200)), random.nextInt(1000));
    return Files.writeString(
        Files.createTempFile(folder, "series", ".csv"), Run.of(Run.words(command)).out());
  }
}
