package org.tslin.internal.charts;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tslin.internal.sample.Workbench;

/** Something of the present against something of the past, in the series or in a replicate. */
record Relation(
    String caption,
    String xLabel,
    String yLabel,
    Function<Workbench, double[]> past,
    Function<Workbench, double[]> present,
    int lag) {
  /** Returns x and y. Both sources end with the last row, and x is taken lag rows earlier. */
  double[][] pairs(Workbench sample) {
    double[] x = past.apply(sample);
    double[] y = present.apply(sample);
    int rows = Math.max(0, Math.min(y.length, x.length - lag));
    int end = Math.max(0, x.length - lag);
    return new double[][] {
      Arrays.copyOfRange(x, end - rows, end), Arrays.copyOfRange(y, y.length - rows, y.length)
    };
  }

  /** Draws at most so many of the points, their smooth, and the band of the replicates' smooths. */
  Chart chart(Workbench sample, Smooth smooth, List<double[]> replicates, int dots) {
    double[][] pairs = pairs(sample);
    double[] curve = smooth.of(pairs[0], pairs[1]);
    int n = pairs[0].length;
    double[] xRange = {smooth.grid[0], smooth.grid[curve.length - 1]};
    double[] yRange = bulk(pairs[1]);
    int step = (n - 1) / dots + 1;
    Chart chart =
        new Chart(caption, xLabel, yLabel, false)
            .set("height", 290)
            .set("tight", true)
            .add(
                "cloud",
                "",
                IntStream.range(0, n)
                    .filter(t -> t % step == 0)
                    .filter(t -> pairs[0][t] >= xRange[0] && pairs[0][t] <= xRange[1])
                    .filter(t -> pairs[1][t] >= yRange[0] && pairs[1][t] <= yRange[1])
                    .mapToObj(t -> new double[] {pairs[0][t], pairs[1][t]})
                    .toList());
    if (!replicates.isEmpty()) {
      chart.add(
          "band",
          "95% band under the model",
          IntStream.range(0, curve.length)
              .mapToObj(
                  i -> {
                    double[] at = replicates.stream().mapToDouble(one -> one[i]).sorted().toArray();
                    // The k-th from each end, k = 0.025 (B + 1).
                    int k = Math.max(1, (at.length + 1) / 40);
                    return new double[] {smooth.grid[i], at[k - 1], at[at.length - k]};
                  })
              .toList());
    }
    return chart.add(
        "smooth",
        "smooth",
        IntStream.range(0, curve.length)
            .mapToObj(i -> new double[] {smooth.grid[i], curve[i]})
            .toList());
  }

  /** A few extremes would flatten the curve. */
  private static double[] bulk(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return new double[] {Smooth.quantile(sorted, 0.03), Smooth.quantile(sorted, 0.97)};
  }
}
