package org.tslin.internal.charts;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.tslin.Law;
import org.tslin.diagnosis.TestRow;
import org.tslin.internal.formats.Digits;

/**
 * A histogram of each simulated row's replicates, with the observed value and the asymptotic
 * density.
 */
final class DistributionCharts {
  private static final int BINS = 32;
  private static final int STEPS = 160;

  private DistributionCharts() {}

  static List<Chart> of(List<TestRow> results) {
    return results.stream()
        .filter(result -> result.replicates().size() > 1)
        .map(result -> chart(result, results))
        .toList();
  }

  private static Chart chart(TestRow result, List<TestRow> all) {
    double observed = Objects.requireNonNull(result.value());
    double[] sorted =
        result.replicates().stream().mapToDouble(Double::doubleValue).sorted().toArray();
    // The replicates of a two-sided statistic are absolute values.
    double shown = sorted[0] >= 0 ? Math.abs(observed) : observed;
    double low = Math.min(0, Math.min(shown, sorted[0]));
    double bulk = Math.max(sorted[(int) (0.995 * (sorted.length - 1))], low + 1e-9);
    boolean far = shown - low > 3 * (bulk - low);
    double high = low + 1.08 * ((far ? bulk : Math.max(bulk, shown)) - low);
    double width = (high - low) / BINS;
    int[] counts = new int[BINS];
    Arrays.stream(sorted)
        .filter(value -> value < high)
        .forEach(value -> counts[Math.min(BINS - 1, (int) ((value - low) / width))]++);
    Chart chart =
        new Chart(
                result.statistic()
                    + (result.lags() == null ? "" : ", " + result.lags() + " lags")
                    + ": "
                    + result.calibration()
                    + " p = "
                    + Digits.p(result.p()),
                "statistic",
                "density",
                false)
            .set("cell", width)
            .set("xRange", new double[] {low, high});
    chart.add(
        "bars",
        result.calibration(),
        IntStream.range(0, BINS)
            .mapToObj(
                bin ->
                    new double[] {low + (bin + 0.5) * width, counts[bin] / width / sorted.length})
            .toList());
    for (TestRow twin : all) {
      Law law = twin.law();
      if (law != null
          && twin.statistic().equals(result.statistic())
          && Objects.equals(twin.value(), result.value())) {
        double step = (high - low) / STEPS;
        chart.add(
            "line",
            twin.calibration(),
            IntStream.range(1, STEPS)
                .mapToObj(
                    i ->
                        new double[] {
                          low + (i + 0.5) * step,
                          (law.survival(low + i * step) - law.survival(low + (i + 1) * step)) / step
                        })
                .toList());
      }
    }
    return chart.rule(
        "x", "observed " + Digits.value(shown) + (far ? " \u2192" : ""), far ? high : shown);
  }
}
