package org.tslin.internal.papers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Analysis;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.Progress;
import org.tslin.Registry;
import org.tslin.Report;
import org.tslin.Result;
import org.tslin.Statistic;
import org.tslin.study.DataProcess;
import org.tslin.study.Noise;
import org.tslin.study.Rate;
import org.tslin.study.Study;
import org.tslin.study.StudyEngine;

/**
 * Collects a paper's studies so that their size is known, then runs them and files their results.
 */
final class Lab {
  final Registry registry;
  final long seed;
  private final int runs;
  private final Map<String, double[]> published = new LinkedHashMap<>();
  private final List<Use> uses = new ArrayList<>();

  /** Each study as it was added, and with its runs. */
  private final Map<Study, Study> studies = new LinkedHashMap<>();

  private final List<Replay.Entry> comparisons = new ArrayList<>();
  private final List<Replay.Point> points = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private record Use(Study study, Consumer<List<Rate>> consumer) {}

  /** Reads the paper's figures, from lines of the form "table | row | values". */
  Lab(String paper, Registry registry, int runs, long seed) {
    this.registry = registry;
    this.runs = runs;
    this.seed = seed;
    try (InputStream in = Objects.requireNonNull(Lab.class.getResourceAsStream(paper + ".txt"))) {
      new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .forEach(
              line -> {
                int bar = line.lastIndexOf(" | ");
                published.put(
                    line.substring(0, bar),
                    words(line.substring(bar + 3)).mapToDouble(Double::parseDouble).toArray());
              });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Stream<String> words(String text) {
    return Pattern.compile(" +").splitAsStream(text);
  }

  static String numbered(String prefix, int from, int to) {
    return IntStream.rangeClosed(from, to)
        .mapToObj(i -> prefix + i)
        .collect(Collectors.joining(" "));
  }

  Analysis analysis(String model, String statistics, int... lags) {
    return analysis(registry.model(model), statistics, lags);
  }

  Analysis analysis(NullModel model, String statistics, int... lags) {
    Analysis analysis =
        Analysis.of(model)
            .withChecks(List.of())
            .withStatistics(words(statistics).map(registry::statistic).toArray(Statistic[]::new))
            .withSeed(seed);
    return lags.length == 0 ? analysis : analysis.withLags(lags);
  }

  DataProcess[] processes(String specs) {
    return words(specs)
        .map(spec -> registry.create(DataProcess.class, spec))
        .toArray(DataProcess[]::new);
  }

  Study study(Analysis analysis, String processes, int length) {
    return Study.of(analysis, processes(processes)).withLengths(length);
  }

  /** A study that is added again runs only once. */
  void add(Study study, int defaultRuns, Consumer<List<Rate>> use) {
    uses.add(
        new Use(
            studies.computeIfAbsent(study, key -> study.withRuns(runs > 0 ? runs : defaultRuns)),
            use));
  }

  void note(String note) {
    notes.add(note);
  }

  double[] published(String table, String row) {
    return Objects.requireNonNull(published.get(table + " | " + row), row);
  }

  double[] publishedTable(String table) {
    return published.entrySet().stream()
        .filter(entry -> entry.getKey().startsWith(table + " | "))
        .flatMapToDouble(entry -> Arrays.stream(entry.getValue()))
        .toArray();
  }

  /** The rows of tests, without the verdicts, in the order of statistic and then lags. */
  static List<Rate> tests(List<Rate> rows) {
    return rows.stream().filter(row -> !row.statistic().equals("verdict")).toList();
  }

  static double known(@Nullable Double value, Rate row) {
    if (value == null) {
      throw new InputException(
          "too few runs of " + row.process() + " gave a result; raise the runs");
    }
    return value;
  }

  static double rate(Rate row) {
    return known(row.rejectionRate(), row);
  }

  static double meanRate(List<Rate> rows) {
    return rows.stream().mapToDouble(Lab::rate).average().orElseThrow();
  }

  static int failed(List<Rate> rows) {
    return rows.stream().mapToInt(Rate::failed).sum();
  }

  /** Files a rate, whose counterpart came from {@code theirRuns} runs. */
  void compareRate(
      String table,
      String row,
      String column,
      double ours,
      double theirs,
      Rate source,
      int theirRuns) {
    double answered = source.runs() - source.failed();
    double pooled = (ours * answered + theirs * theirRuns) / (answered + theirRuns);
    compare(
        new Replay.Entry(
            table,
            row,
            column,
            ours,
            theirs,
            Math.sqrt(pooled * (1 - pooled) * (1 / answered + 1.0 / theirRuns)),
            source.failed()));
  }

  void compare(Replay.Entry comparison) {
    comparisons.add(comparison);
  }

  void plot(String figure, String panel, String curve, double x, List<Rate> rows) {
    points.add(new Replay.Point(figure, panel, curve, x, meanRate(rows), failed(rows)));
  }

  /**
   * Files the percentiles of each statistic, and its asymptotic distribution function at the same
   * places.
   */
  void plotDistributions(
      String figure, Analysis analysis, String process, int length, int defaultRuns) {
    DataProcess source = processes(process)[0];
    Map<String, List<Result>> curves = new LinkedHashMap<>();
    int count = runs > 0 ? runs : defaultRuns;
    for (int run = 0; run < count; run++) {
      Report report = analysis.run(Study.series(source, length, Noise.normal(), seed, run));
      report.results().stream()
          .filter(result -> result.p() != null && report.fit().converged())
          .forEach(
              result ->
                  curves
                      .computeIfAbsent(result.statistic() + result.lags(), key -> new ArrayList<>())
                      .add(result));
    }
    for (List<Result> curve : curves.values()) {
      double[] sorted =
          curve.stream()
              .mapToDouble(result -> Objects.requireNonNull(result.value()))
              .sorted()
              .toArray();
      Result first = curve.get(0);
      for (int percent = 1; percent < 100; percent++) {
        double x = sorted[(int) ((long) sorted.length * percent / 100)];
        // The degrees of freedom can differ between runs, so their laws are averaged.
        double law =
            curve.stream()
                .limit(200)
                .mapToDouble(result -> 1 - Objects.requireNonNull(result.law()).survival(x))
                .average()
                .orElseThrow();
        points.add(
            new Replay.Point(
                figure,
                "m=" + first.lags(),
                first.statistic(),
                x,
                percent / 100.0,
                count - sorted.length));
        points.add(
            new Replay.Point(
                figure, "m=" + first.lags(), "law of " + first.statistic(), x, law, 0));
      }
    }
  }

  Replay run(String title, StudyEngine engine, Progress progress) {
    progress.expect(studies.values().stream().mapToLong(Study::size).sum());
    Progress announced =
        new Progress() {
          @Override
          public void expect(long steps) {}

          @Override
          public void advance(long steps) {
            progress.advance(steps);
          }
        };
    Map<Study, List<Rate>> found = new HashMap<>();
    for (Use use : uses) {
      use.consumer.accept(
          found.computeIfAbsent(use.study, study -> study.measure(engine, announced).rates()));
    }
    comparisons.sort(Comparator.comparing(Replay.Entry::table));
    return new Replay(title, comparisons, points, notes);
  }
}
