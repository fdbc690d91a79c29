package org.tslin.internal.evaluation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.results.EvaluationFacts;

/**
 * Tests on the errors of a benchmark and of a rival, h steps ahead. A positive value favours the
 * rival.
 */
final class LossTests {
  private LossTests() {}

  /** Diebold and Mariano's, as Harvey, Leybourne and Newbold (1997) correct it; two-sided. */
  static EvaluationFacts.@Nullable Test dieboldMariano(double[] benchmark, double[] rival, int h) {
    return ofLosses(
        Arrays.stream(benchmark).map(e -> e * e).toArray(),
        Arrays.stream(rival).map(e -> e * e).toArray(),
        h);
  }

  /** The same for any losses. */
  static EvaluationFacts.@Nullable Test ofLosses(double[] benchmark, double[] rival, int h) {
    int n = benchmark.length;
    double value =
        studentised(IntStream.range(0, n).mapToDouble(t -> benchmark[t] - rival[t]).toArray(), h)
            * Math.sqrt((n + 1 - 2.0 * h + h * (h - 1.0) / n) / n);
    return Double.isFinite(value)
        ? new EvaluationFacts.Test(
            value, 2 * TDistribution.of(n - 1).survivalProbability(Math.abs(value)))
        : null;
  }

  /** Clark and West's (2007), for a rival that holds the benchmark as a special case; one-sided. */
  static EvaluationFacts.@Nullable Test clarkWest(double[] benchmark, double[] rival, int h) {
    double value =
        studentised(
            IntStream.range(0, benchmark.length)
                .mapToDouble(t -> 2 * benchmark[t] * (benchmark[t] - rival[t]))
                .toArray(),
            h);
    return Double.isFinite(value)
        ? new EvaluationFacts.Test(value, NormalDistribution.of(0, 1).survivalProbability(value))
        : null;
  }

  /**
   * The mean over its standard error from h - 1 autocovariances; Bartlett's weights mend a sum that
   * is not positive.
   */
  private static double studentised(double[] d, int h) {
    int n = d.length;
    double mean = Kernels.centre(d, d, n);
    double plain = Kernels.dot(d, d, n);
    double weighted = plain;
    for (int lag = 1; lag < Math.min(h, n); lag++) {
      double product = 2 * Kernels.dot(d, lag, d, 0, n - lag);
      plain += product;
      weighted += (1 - (double) lag / h) * product;
    }
    return mean * n / Math.sqrt(plain > 0 ? plain : weighted);
  }
}
