package org.tslin.benchmarks;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntConsumer;
import org.tslin.Analysis;
import org.tslin.internal.numerics.LaggedProducts;
import org.tslin.internal.numerics.Parallel;
import org.tslin.internal.numerics.VectorCode;
import org.tslin.study.Noise;
import org.tslin.study.Processes;
import org.tslin.study.Study;

/** Prints the median gain of two threads over one, beside that of two busy loops. */
public final class ThreadGain {
  private static final int TURNS = 31;

  private ThreadGain() {}

  /** One and two threads take turns, so that the machine's drift hits both alike. */
  public static void main(String[] args) {
    VectorCode.enableGarch();
    Map<String, IntConsumer> work = new LinkedHashMap<>();
    for (String model : List.of("ar", "arma(1,1)", "garch(1,1)")) {
      double[] series =
          Study.series(
              Processes.named(model.startsWith("garch") ? "M13" : "M5"),
              1000,
              Noise.normal(),
              1,
              0);
      Analysis analysis = Replicates.unit(model).withReplicates(4000);
      work.put(model, threads -> analysis.withThreads(threads).run(series));
    }
    work.put("busy loops", threads -> Parallel.forEach(2, threads, () -> i -> busy()));
    work.forEach(
        (name, task) -> {
          Stopwatch.micros(3, () -> task.accept(1));
          double[] gains = new double[TURNS];
          Arrays.setAll(
              gains,
              turn ->
                  Stopwatch.micros(0.1, () -> task.accept(1))
                      / Stopwatch.micros(0.1, () -> task.accept(2)));
          Arrays.sort(gains);
          System.out.printf(Locale.ROOT, "%-12s %.2f%n", name, gains[TURNS / 2]);
        });
  }

  /** Arithmetic that fills a core, as the replicates do. */
  private static void busy() {
    double[] x = new double[1000];
    double[] sums = new double[LaggedProducts.BLOCK];
    for (int i = 0; i < 50_000; i++) {
      LaggedProducts.direct(x, x, x.length, 0, 0, sums);
    }
  }
}
