package org.tslin.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Adjustment;
import org.tslin.Analysis;
import org.tslin.Calibrator;
import org.tslin.Check;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.Registry;
import org.tslin.Statistic;
import org.tslin.statistics.Battery;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that compose a test, but for its model. */
final class AnalysisOptions {
  @Option(
      names = "--stat",
      paramLabel = "LIST",
      order = 21,
      description =
          "Statistics (default: ljung-box,q12,q21,q22, with the standard battery behind the"
              + " verdict).")
  List<String> statistics = new ArrayList<>();

  @Option(
      names = "--lags",
      paramLabel = "LIST",
      order = 22,
      description = "Numbers of lags, such as 5,10 or 1..6 (default: floor(ln n)).")
  List<String> lags = new ArrayList<>();

  @Option(
      names = "--calibrate",
      paramLabel = "LIST",
      order = 23,
      description = "Calibrators (default: asymptotic,bootstrap).")
  List<String> calibrators = new ArrayList<>();

  @Option(
      names = "--replicates",
      paramLabel = "B|auto",
      order = 24,
      description =
          "Replicates of each bootstrap (default: 999, and auto for diagnose). auto stops early"
              + " where p is plainly large; auto(B) goes on to B where it is small.")
  @Nullable String replicates;

  @Option(
      names = "--alpha",
      paramLabel = "A",
      order = 25,
      description = "The level (default: 0.05). A study takes several, as in 0.01,0.05,0.1.")
  String alpha = "0.05";

  @Option(
      names = "--adjust",
      paramLabel = "NAME",
      order = 26,
      description =
          "simes, bh, holm, bonferroni or min-p (default: min-p for simulated rows, simes for the"
              + " others).")
  @Nullable Adjustment adjustment;

  @Option(
      names = "--battery",
      paramLabel = "NAME",
      order = 27,
      description =
          "standard-4 (the default of diagnose), standard-3, standard-2 (that of the other"
              + " commands), or standard-1 for the verdict of release 1.0.")
  @Nullable String battery;

  @Option(
      names = "--check",
      paramLabel = "LIST",
      order = 28,
      description = "Checks of a plug-in, besides the standard ones.")
  List<String> checks = new ArrayList<>();

  @Option(
      names = "--no-checks",
      order = 29,
      description =
          "Skip the standard checks for outliers, a level shift, a variance break and uneven"
              + " dates.")
  boolean unchecked;

  @Mixin SearchOptions search = new SearchOptions();

  @Mixin RunOptions run = new RunOptions();

  double[] levels() {
    try {
      return Lists.items("alpha", List.of(alpha)).stream()
          .mapToDouble(text -> new BigDecimal(text).doubleValue())
          .toArray();
    } catch (NumberFormatException e) {
      throw InputException.of(
          Message.option("alpha"), " takes a number such as 0.05, not '" + alpha + "'");
    }
  }

  Analysis applied(Analysis start, Registry registry, Context context) {
    if (levels().length > 1) {
      throw InputException.of(
          Message.option("alpha"),
          " takes one level here; ",
          Message.command("study"),
          " takes several");
    }
    return atAnyLevel(start, registry, context);
  }

  /** Of several levels the analysis gets 5%, or else the first. */
  Analysis atAnyLevel(Analysis start, Registry registry, Context context) {
    Analysis analysis =
        search
            .applied(replicated(start).withSearchParts(registry))
            .withAlpha(
                Arrays.stream(levels())
                    .filter(level -> level == 0.05)
                    .findFirst()
                    .orElse(levels()[0]))
            .withSeed(run.seed)
            .withThreads(run.threads(context))
            .withCalibrators(
                Lists.items(
                        "calibrate",
                        calibrators.isEmpty() ? List.of("asymptotic,bootstrap") : calibrators)
                    .stream()
                    .map(registry::calibrator)
                    .toArray(Calibrator[]::new));
    analysis =
        statistics.isEmpty()
            ? analysis
            : analysis.withStatistics(
                Lists.items("stat", statistics).stream()
                    .map(registry::statistic)
                    .toArray(Statistic[]::new));
    analysis = lags.isEmpty() ? analysis : analysis.withLags(Lists.integers("lags", lags));
    analysis = battery == null ? analysis : analysis.withBattery(battery(battery));
    analysis =
        analysis.withChecks(
            Stream.concat(
                    unchecked ? Stream.empty() : Check.standard().stream(),
                    Lists.items("check", checks).stream()
                        .map(spec -> registry.create(Check.class, spec)))
                .distinct()
                .toList());
    return adjustment == null ? analysis : analysis.withAdjustment(adjustment);
  }

  private Analysis replicated(Analysis start) {
    if (replicates == null) {
      return start;
    }
    String text = replicates.strip().toLowerCase(Locale.ROOT);
    if (text.matches("(auto\\()?\\d{10,}\\)?")) {
      throw InputException.of(
          Message.option("replicates"), " is too large: " + text + " has more than nine digits");
    }
    try {
      return text.equals("auto")
          ? start.withSequentialReplicates()
          : text.startsWith("auto(") && text.endsWith(")")
              ? start.withSequentialReplicates(
                  Integer.parseInt(text.substring(5, text.length() - 1).strip()))
              : start.withReplicates(Integer.parseInt(text));
    } catch (NumberFormatException e) {
      throw InputException.of(
          Message.option("replicates"),
          " takes a whole number, auto or auto(B), not '" + replicates + "'");
    }
  }

  private static Battery battery(String name) {
    List<Battery> all =
        List.of(Battery.standard4(), Battery.standard3(), Battery.standard2(), Battery.standard1());
    return all.stream()
        .filter(known -> known.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                InputException.unknown("battery", name, all.stream().map(Battery::name).toList()));
  }
}
