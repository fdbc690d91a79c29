package org.tslin.internal.charts;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.tslin.FittedModel;
import org.tslin.internal.sample.FittedLaw;

/** The QQ plot of the standardised residuals against the fitted law. */
final class QuantileChart {
  /** So many points of each tail are all drawn; the middle is thinned. */
  private static final int TAIL = 100;

  private QuantileChart() {}

  static Chart of(FittedModel fit) {
    FittedLaw law = FittedLaw.of(fit);
    DoubleUnaryOperator cdf =
        law == null ? NormalDistribution.of(0, 1)::cumulativeProbability : law.cdf();
    double[] z = Arrays.stream(fit.residuals()).sorted().toArray();
    int n = z.length;
    int step = n / (3 * TAIL) + 1;
    List<double[]> points =
        IntStream.range(0, n)
            .filter(i -> i < TAIL || i >= n - TAIL || i % step == 0)
            .mapToObj(i -> new double[] {quantile(cdf, (i + 0.5) / n), z[i]})
            .toList();
    double low = points.get(0)[0];
    double high = points.get(points.size() - 1)[0];
    return new Chart(
            "QQ plot against the " + (law == null ? "normal" : "fitted") + " distribution",
            "quantile of the distribution",
            "residual",
            false)
        .set("height", 290)
        .add("cloud", "", points)
        .add("smooth", "", List.of(new double[] {low, low}, new double[] {high, high}));
  }

  /** By bisection; under variance 1, Chebyshev's inequality brackets the quantile. */
  private static double quantile(DoubleUnaryOperator cdf, double p) {
    double low = -1 / Math.sqrt(p);
    double high = 1 / Math.sqrt(1 - p);
    while (high - low > 1e-5) {
      double middle = (low + high) / 2;
      if (cdf.applyAsDouble(middle) < p) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
