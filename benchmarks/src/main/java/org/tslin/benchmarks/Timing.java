package org.tslin.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import org.tslin.Analysis;
import org.tslin.Registry;
import org.tslin.bootstrap.Bootstrap;
import org.tslin.internal.numerics.LaggedProducts;
import org.tslin.internal.numerics.Parallel;
import org.tslin.statistics.Bds;
import org.tslin.statistics.Portmanteau;
import org.tslin.study.Noise;
import org.tslin.study.Processes;
import org.tslin.study.Study;

/**
 * Our side of the comparison with the peers. Prints lines of the form "name microseconds", or
 * "name-gain ratio".
 */
public final class Timing {
  private static final long ROUND_NANOS = 400_000_000;
  private static final int ROUNDS = 5;
  private static final int TURNS = 31;

  private static volatile double sink;

  private Timing() {}

  /** Takes the directory with a CSV file for each model, or "growth". */
  public static void main(String[] args) throws IOException {
    if (args[0].equals("growth")) {
      growth();
      return;
    }
    Map<String, String> models =
        new TreeMap<>(Map.of("ar", "ar", "arma", "arma(1,1)", "garch", "garch(1,1)"));
    Map<String, IntConsumer> work = new LinkedHashMap<>();
    for (Map.Entry<String, String> model : models.entrySet()) {
      double[] series = read(Path.of(args[0], model.getKey() + ".csv"));
      print(model.getKey(), perReplicate(unit(model.getValue()).withThreads(1), series, 2000));
      Analysis analysis = unit(model.getValue()).withReplicates(4000);
      work.put(model.getKey(), threads -> sink = analysis.withThreads(threads).run(series).n());
    }
    double[] returns = read(Path.of(args[0], "garch.csv"));
    print(
        "bds",
        perReplicate(unit("mean").withStatistics(Bds.of(2, 1)).withThreads(1), returns, 200));
    print(
        "gjr",
        perReplicate(
            unit("gjr(1,1,dist=t)").withThreads(1), read(Path.of(args[0], "gjr.csv")), 500));
    print(
        "airline",
        perReplicate(
            unit("arima(0,1,1)+seasonal(0,1,1,period=12)").withThreads(1),
            read(Path.of(args[0], "airline.csv")),
            500));
    work.put("busy", threads -> Parallel.forEach(2, threads, () -> i -> busy()));
    gains(work);
  }

  /**
   * The median gain of two threads. One and two take turns, so that the machine's drift hits both
   * alike.
   */
  private static void gains(Map<String, IntConsumer> work) {
    Map<String, double[]> ratios = new LinkedHashMap<>();
    for (int turn = 0; turn < TURNS; turn++) {
      for (Map.Entry<String, IntConsumer> entry : work.entrySet()) {
        long start = System.nanoTime();
        entry.getValue().accept(1);
        long middle = System.nanoTime();
        entry.getValue().accept(2);
        ratios.computeIfAbsent(entry.getKey(), key -> new double[TURNS])[turn] =
            (middle - start) / (double) (System.nanoTime() - middle);
      }
    }
    ratios.forEach(
        (name, all) -> print(name + "-gain", Arrays.stream(all).sorted().toArray()[TURNS / 2]));
  }

  /** Simulate, refit, and compute q12, q21 and q22 at 6 lags. */
  static Analysis unit(String model) {
    return Analysis.of(Registry.load().model(model))
        .withChecks(List.of())
        .withStatistics(Portmanteau.q(1, 2), Portmanteau.q(2, 1), Portmanteau.q(2, 2))
        .withLags(6)
        .withCalibrators(Bootstrap.fitted());
  }

  private static void growth() {
    for (String model : List.of("ar", "arma(1,1)", "garch(1,1)")) {
      for (int n = 1000; n <= 100_000; n *= 10) {
        print(
            model + "-n=" + n,
            perReplicate(
                unit(model).withThreads(1),
                Study.series(
                    Processes.named(model.startsWith("garch") ? "M13" : "M5"),
                    n,
                    Noise.normal(),
                    1,
                    0),
                Math.max(100, 2_000_000 / n)));
      }
    }
    for (int replicates = 1000; replicates <= 100_000; replicates *= 10) {
      print(
          "ar-replicates=" + replicates,
          perReplicate(
              unit("ar").withThreads(1),
              Study.series(Processes.named("M5"), 1000, Noise.normal(), 1, 0),
              replicates));
    }
  }

  /**
   * The whole analysis is timed, so the first fit and the p-values are shared out over the
   * replicates.
   */
  private static double perReplicate(Analysis analysis, double[] series, int replicates) {
    return median(() -> sink = analysis.withReplicates(replicates).run(series).results().size())
        / replicates;
  }

  /** The median of five rounds, after as many to warm up. */
  private static double median(Runnable work) {
    double[] micros = new double[2 * ROUNDS];
    for (int round = 0; round < micros.length; round++) {
      long start = System.nanoTime();
      int count = 0;
      for (; System.nanoTime() - start < ROUND_NANOS; count++) {
        work.run();
      }
      micros[round] = (System.nanoTime() - start) / 1e3 / count;
    }
    Arrays.sort(micros, ROUNDS, micros.length);
    return micros[ROUNDS + ROUNDS / 2];
  }

  /** Arithmetic that fills a core, as the replicates do. */
  private static void busy() {
    double[] x = new double[1000];
    double[] sums = new double[LaggedProducts.BLOCK];
    Arrays.fill(x, 1);
    for (int i = 0; i < 50_000; i++) {
      LaggedProducts.direct(x, x, x.length, 0, 0, sums);
    }
    sink = sums[0];
  }

  private static double[] read(Path file) throws IOException {
    return Files.readAllLines(file).stream().skip(1).mapToDouble(Double::parseDouble).toArray();
  }

  private static void print(String name, double micros) {
    System.out.printf(Locale.ROOT, "%s %.2f%n", name, micros);
  }
}
