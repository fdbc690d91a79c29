package org.tslin.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tslin.Analysis;
import org.tslin.Calibrator;
import org.tslin.Hypothesis;
import org.tslin.Registry;
import org.tslin.Statistic;
import org.tslin.internal.text.MeasuredSizes;
import org.tslin.internal.text.MeasuredSizes.Size;
import org.tslin.study.Noise;
import org.tslin.study.Processes;
import org.tslin.study.Study;
import org.tslin.study.StudyRow;

/**
 * Measures the sizes that warnings quote, and rewrites their resource and the manual's table.
 * Arguments: the root of the checkout, and optionally the number of threads, which changes no
 * figure.
 */
public final class MeasureSizes {
  private static final String RESOURCE =
      "core/src/main/resources/org/tslin/internal/text/measured-sizes.tsv";
  private static final Pattern TABLE =
      Pattern.compile("(?m)^\\| statistic \\| `asymptotic`.*\n(\\|.*\n)*");

  private static final Registry REGISTRY = Registry.load();
  private static final long SEED = 1;
  private static final int RUNS = 500;
  private static final int LENGTH = 500;
  private static final String PROCESS = "M1";
  private static final String MODEL = "ar";
  private static final List<String> NOISES = List.of("normal", "gamma(0.5)");

  private static final List<String> LAW = List.of("asymptotic");
  private static final List<String> BLOCKS = List.of("subsampling", "subsampling(centered=true)");
  private static final List<String> BOTH = Stream.concat(LAW.stream(), BLOCKS.stream()).toList();

  /** Statistics to measure under each of some calibrators. */
  private record Group(List<String> calibrators, List<String> statistics) {}

  /** Warnings look a statistic up by its prepared name, in which the default grid is spelt out. */
  private static final List<Group> GROUPS =
      List.of(
          new Group(
              BOTH,
              List.of(
                  "bispectral-gaussianity(grid=standard)",
                  "hinich-gaussianity",
                  "subba-rao-gaussianity",
                  "bispectral-linearity(grid=standard)",
                  "hinich-linearity",
                  "subba-rao-linearity")),
          new Group(
              LAW,
              List.of(
                  "bispectral-gaussianity(prewhiten=false,grid=standard)",
                  "bispectral-linearity(prewhiten=false,grid=standard)")),
          new Group(
              List.of("subsampling"),
              List.of("bispectral-linearity(grid=standard,studentized=false)")),
          new Group(
              BLOCKS,
              List.of("ljung-box", "c12", "tsay", "terasvirta", "threshold", "engle-arch", "bds")));

  private MeasureSizes() {}

  public static void main(String[] args) throws IOException {
    Path page = Path.of(args[0], "docs/accuracy.md");
    Matcher table = TABLE.matcher(Files.readString(page));
    if (!table.find()) {
      throw new IllegalStateException(page + " has no table of sizes to replace");
    }
    Analysis analysis =
        Analysis.of(REGISTRY.model(MODEL))
            .withChecks(List.of())
            .withSeed(SEED)
            .withAlpha(MeasuredSizes.ALPHA);
    if (args.length > 1) {
      analysis = analysis.withThreads(Integer.parseInt(args[1]));
    }
    List<Size> sizes = new ArrayList<>();
    for (Group group : GROUPS) {
      for (String noise : NOISES) {
        sizes.addAll(measure(analysis, group, noise));
      }
    }
    Files.writeString(Path.of(args[0], RESOURCE), resource(sizes));
    Files.writeString(page, table.replaceFirst(Matcher.quoteReplacement(table(sizes))));
    System.out.print(table(sizes));
  }

  private static List<Size> measure(Analysis analysis, Group group, String noise) {
    // Under skewed noise a Gaussian null is false, and the rate would be a power.
    Statistic[] statistics =
        group.statistics.stream()
            .map(REGISTRY::statistic)
            .filter(test -> noise.equals("normal") || test.hypothesis() != Hypothesis.GAUSSIAN)
            .toArray(Statistic[]::new);
    Calibrator[] calibrators =
        group.calibrators.stream().map(REGISTRY::calibrator).toArray(Calibrator[]::new);
    List<StudyRow> rows =
        Study.of(
                analysis.withStatistics(statistics).withCalibrators(calibrators),
                Processes.named(PROCESS))
            .withLengths(LENGTH)
            .withNoises(REGISTRY.create(Noise.class, noise))
            .withRuns(RUNS)
            .run();
    return rows.stream()
        .filter(row -> group.statistics.contains(row.statistic()))
        .map(row -> size(row, noise))
        .toList();
  }

  private static Size size(StudyRow row, String noise) {
    Double rate = row.rejectionRate();
    if (rate == null) {
      throw new IllegalStateException(row.statistic() + " gave no p-value: " + row.reason());
    }
    int series = row.runs() - row.failed();
    int rejected = (int) Math.round(rate * series);
    return new Size(row.statistic(), row.calibration(), PROCESS, noise, LENGTH, series, rejected);
  }

  private static String resource(List<Size> sizes) {
    return ("# Written by `benchmarks/simulations.sh sizes`: seed " + SEED + ", model " + MODEL)
        + "\n# statistic\tcalibrator\tprocess\tnoise\tlength\tseries\trejected\n"
        + sizes.stream().map(size -> size.line() + "\n").collect(Collectors.joining());
  }

  private static String table(List<Size> sizes) {
    Map<String, Map<String, String>> rows = new LinkedHashMap<>();
    for (Size size : sizes) {
      rows.computeIfAbsent(size.statistic(), name -> new LinkedHashMap<>())
          .merge(size.calibrator(), size.percent(), (first, next) -> first + " / " + next);
    }
    StringBuilder table = new StringBuilder("| statistic |");
    BOTH.forEach(calibrator -> table.append(" `" + calibrator + "` |"));
    table.append("\n|---|" + "---:|".repeat(BOTH.size()) + "\n");
    rows.forEach(
        (statistic, cells) -> {
          table.append("| `" + statistic + "` |");
          BOTH.forEach(calibrator -> table.append(" " + cells.getOrDefault(calibrator, "") + " |"));
          table.append("\n");
        });
    return table.toString();
  }
}
