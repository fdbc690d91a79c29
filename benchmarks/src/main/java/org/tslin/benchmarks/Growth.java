package org.tslin.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.tslin.Analysis;
import org.tslin.Check;
import org.tslin.Registry;
import org.tslin.Sample;
import org.tslin.TimeSeries;
import org.tslin.bootstrap.Bootstrap;
import org.tslin.internal.numerics.VectorCode;
import org.tslin.study.DataProcess;
import org.tslin.study.Noise;
import org.tslin.study.Study;

/**
 * Prints, for every model and check, the milliseconds and megabytes allocated at n = 1,000, and how
 * many times as much each further factor of ten takes. Arguments choose rows by their start.
 */
public final class Growth {
  private static final Registry REGISTRY = Registry.load();
  private static final String SEASONAL = "arima(ar1=0.5,sar1=0.6,period=12)";

  /** Each model, and a process that it describes. */
  private static final List<String> MODELS =
      List.of(
          "ar M5",
          "arma M5",
          "arma(1,1,method=ml) M5",
          "arima M5",
          "auto " + SEASONAL,
          "arima(0,1,1)+seasonal(0,1,1) airline(period=12)",
          "ar(1)+seasonal-means+trend " + SEASONAL,
          "garch M13",
          "gjr(dist=t) gjr",
          "gjr(dist=skew-t) gjr",
          "egarch(dist=ged) egarch",
          "aparch aparch",
          "setar M7",
          "lstar M8",
          "var var(k=3)");

  /** Each check, and a blemish that it finds. */
  private static final Map<String, String> CHECKS =
      Map.of(
          "outliers",
          "+outliers(count=3,size=9)",
          "level-shift",
          "+shift(size=4)",
          "variance-break",
          "+variance-break");

  private Growth() {}

  public static void main(String[] args) {
    VectorCode.enableGarch();
    Map<String, IntFunction<Runnable>> rows = new LinkedHashMap<>();
    for (String pair : MODELS) {
      String model = pair.substring(0, pair.indexOf(' '));
      Analysis analysis =
          Analysis.of(REGISTRY.model(model))
              .withChecks(List.of())
              .withCalibrators(Bootstrap.fitted())
              .withReplicates(9)
              .withThreads(1);
      rows.put(
          model,
          n -> {
            TimeSeries series = series(pair.substring(model.length() + 1), n);
            return () -> analysis.run(series);
          });
    }
    for (Check check : Check.standard()) {
      rows.put(
          "check " + check.kind(),
          n -> {
            TimeSeries series =
                series("arima(ar1=0.5)" + CHECKS.getOrDefault(check.kind(), ""), n)
                    .withDates(LocalDate.EPOCH.datesUntil(LocalDate.EPOCH.plusDays(n)).toList());
            Sample sample = Sample.of(REGISTRY.model("ar"), series.values());
            return () -> check.screen(sample, series);
          });
    }
    rows.forEach(
        (name, work) -> {
          if (args.length == 0 || Arrays.stream(args).anyMatch(name::startsWith)) {
            print(name, work);
          }
        });
  }

  private static TimeSeries series(String process, int n) {
    return Study.timeSeries(REGISTRY.create(DataProcess.class, process), n, Noise.normal(), 1, 0);
  }

  private static void print(String name, IntFunction<Runnable> work) {
    ThreadMXBean memory = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Stopwatch.micros(2, work.apply(1000));
    System.out.printf("%-32s", name);
    double lastMicros = 1e3;
    double lastBytes = 1e6;
    for (int n = 1000; n <= 100_000; n *= 10) {
      Runnable once = work.apply(n);
      long before = memory.getCurrentThreadAllocatedBytes();
      double first = Stopwatch.micros(0, once);
      double bytes = (double) (memory.getCurrentThreadAllocatedBytes() - before);
      double micros = first > 1e6 ? first : Stopwatch.micros(0.5, once);
      System.out.printf(
          Locale.ROOT,
          n == 1000 ? " %8.2f ms %7.2f MB" : "   x%5.1f x%5.1f",
          micros / lastMicros,
          bytes / lastBytes);
      lastMicros = micros;
      lastBytes = bytes;
    }
    System.out.println();
  }
}
