package org.tslin.internal.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Streams;
import org.tslin.internal.series.InverseTransform;

/**
 * Sets the forecasts from one origin against what came, on the raw scale. The point forecast is the
 * mean before any logs or powers are undone.
 */
final class Scorer {
  private static final int POINT_PATHS = 200;
  private static final int PATHS = 1000;
  private static final double TAIL = 0.025;
  private static final double[] QUANTILES =
      IntStream.range(0, PATHS / 5)
          .mapToDouble(
              i ->
                  NormalDistribution.of(0, 1)
                      .inverseCumulativeProbability((i + 0.5) / (PATHS / 5.0)))
          .toArray();

  /** The scores of one step. Less is better, and the log score is minus the log density. */
  record Scores(double logScore, double crps, boolean covered) {}

  private final Futures futures;
  private final InverseTransform inverse;
  private final long seed;
  private final int horizon;

  Scorer(Futures futures, InverseTransform inverse, long seed) {
    this.futures = futures;
    this.inverse = inverse;
    this.seed = seed;
    horizon = futures.values.length;
  }

  private double[] summed(double[] values) {
    double[] own = values.clone();
    inverse.summed(own, 0, horizon);
    return own;
  }

  /**
   * The mean of each row's expected value given its own path is less noisy than that of the values.
   */
  double[] points() {
    int count = futures.centred() ? 1 : POINT_PATHS;
    double[] means = new double[horizon];
    for (int path = 0; path < count; path++) {
      futures.draw(futures.centred() ? null : Streams.of(seed, path));
      Kernels.add(means, 1.0 / count, futures.means, horizon);
    }
    return Arrays.stream(summed(means)).map(inverse::rescaled).toArray();
  }

  /** Takes the raw values that came, of which there may be fewer than steps. */
  List<Scores> scores(double[] actual) {
    double[] targets = Arrays.stream(actual).map(inverse::scaled).toArray();
    double[][] responses = inverse.sumsOnly() ? futures.responses() : null;
    double[][] samples = new double[actual.length][];
    double[] logs =
        responses == null ? simulated(targets, samples) : normal(responses, targets, samples);
    return IntStream.range(0, actual.length)
        .mapToObj(
            t -> {
              double[] sorted = Arrays.stream(samples[t]).map(inverse::rescaled).sorted().toArray();
              double step = 1e-6 * (Math.abs(targets[t]) + 1);
              double slope =
                  inverse.rescales()
                      ? (inverse.rescaled(targets[t] + step) - inverse.rescaled(targets[t] - step))
                          / (2 * step)
                      : 1;
              int tail = (int) (TAIL * sorted.length);
              return new Scores(
                  Math.log(slope) - logs[t],
                  crps(sorted, actual[t]),
                  actual[t] >= (sorted[tail - 1] + sorted[tail]) / 2
                      && actual[t]
                          <= (sorted[sorted.length - tail] + sorted[sorted.length - tail - 1]) / 2);
            })
        .toList();
  }

  private double[] normal(double[][] responses, double[] targets, double[][] samples) {
    futures.draw(null);
    double[] centres = summed(futures.values);
    double[] spreads = new double[horizon];
    for (double[] response : responses) {
      double[] moved = summed(response);
      Arrays.setAll(spreads, t -> Math.hypot(spreads[t], moved[t] - centres[t]));
    }
    Arrays.setAll(
        samples, t -> Arrays.stream(QUANTILES).map(z -> centres[t] + spreads[t] * z).toArray());
    return IntStream.range(0, targets.length)
        .mapToDouble(
            t ->
                -Math.pow((targets[t] - centres[t]) / spreads[t], 2) / 2
                    - Math.log(spreads[t] * Math.sqrt(2 * Math.PI)))
        .toArray();
  }

  /** A step's density is the mean over the paths of its density given their earlier rows. */
  private double[] simulated(double[] targets, double[][] samples) {
    double[][] logs = new double[targets.length][PATHS];
    Arrays.setAll(samples, t -> new double[PATHS]);
    for (int path = 0; path < PATHS; path++) {
      futures.draw(Streams.of(seed, path));
      double[] own = summed(futures.values);
      for (int t = 0; t < targets.length; t++) {
        samples[t][path] = own[t];
        double slope = 1;
        if (!inverse.sumsOnly()) {
          double[] moved = futures.values.clone();
          moved[t] += 1e-6;
          slope = (summed(moved)[t] - own[t]) / 1e-6;
        }
        logs[t][path] =
            t == 0 && path > 0
                ? logs[0][0]
                : Double.isNaN(targets[t])
                    ? Double.NaN
                    : futures.logDensity(
                            t,
                            Math.abs(slope - 1) + Math.abs(own[t] - futures.values[t]) == 0
                                ? targets[t]
                                : futures.values[t] + (targets[t] - own[t]) / slope)
                        - Math.log(Math.abs(slope));
      }
    }
    return Arrays.stream(logs)
        .mapToDouble(
            own -> {
              double largest = Arrays.stream(own).max().orElseThrow();
              return largest
                  + Math.log(
                      Arrays.stream(own)
                          .map(log -> Math.exp(log - largest))
                          .average()
                          .orElseThrow());
            })
        .toArray();
  }

  /** E|X - y| - E|X - X'| / 2, which is twice the mean pinball loss over the quantiles. */
  static double crps(double[] sorted, double actual) {
    double sum = 0;
    for (int i = 0; i < sorted.length; i++) {
      sum += (sorted[i] - actual) * ((actual < sorted[i] ? 1 : 0) - (i + 0.5) / sorted.length);
    }
    return 2 * sum / sorted.length;
  }
}
