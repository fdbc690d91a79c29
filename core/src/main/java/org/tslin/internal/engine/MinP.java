package org.tslin.internal.engine;

import java.util.Arrays;
import org.tslin.internal.numerics.Sorter;
import org.tslin.internal.numerics.Ties;

/**
 * Westfall and Young's step-down min-p, ranking the observed values together with their replicates.
 */
public final class MinP {
  private MinP() {}

  /**
   * Returns the adjusted p-values; their minimum is the overall p-value.
   *
   * @param replicates {@code replicates[j][i]} for statistic j on replicate i, NaN where it failed
   */
  public static double[] adjust(double[] observed, double[][] replicates) {
    int count = observed.length;
    int draws = replicates[0].length;
    double[][] scores = new double[count][];
    double[] own = new double[count];
    Sorter sorter = new Sorter();
    for (int j = 0; j < count; j++) {
      scores[j] = scores(observed[j], replicates[j], sorter);
      own[j] = scores[j][draws];
    }
    int[] order = sorter.order(own, count);
    double[] least = new double[draws];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    double[] adjusted = new double[count];
    for (int step = count - 1; step >= 0; step--) {
      int j = order[step];
      int valid = 0;
      int reached = 0;
      for (int i = 0; i < draws; i++) {
        least[i] = Math.min(least[i], scores[j][i]);
        valid += least[i] < Double.POSITIVE_INFINITY ? 1 : 0;
        reached += least[i] <= own[j] ? 1 : 0;
      }
      // Failed replicates must not take it below the row's own p-value.
      adjusted[j] = Math.max((1.0 + reached) / (valid + 1), rank(observed[j], replicates[j]));
    }
    for (int step = 1; step < count; step++) {
      adjusted[order[step]] = Math.max(adjusted[order[step]], adjusted[order[step - 1]]);
    }
    return adjusted;
  }

  private static double rank(double observed, double[] replicates) {
    Double p = Draws.pValue(observed, replicates);
    return p == null ? 1 : p;
  }

  /**
   * The p-value of each replicate, and last of the data, among all of them. K statistics each have
   * a most extreme replicate, so plain ranks tie and min-p could not fall below K / (B + 1). A
   * fraction of a rank, growing with the standardised value, breaks those ties and treats data and
   * replicates alike.
   */
  private static double[] scores(double observed, double[] replicates, Sorter sorter) {
    int size = replicates.length + 1;
    double[] pooled = Arrays.copyOf(replicates, size);
    pooled[size - 1] = observed;
    int valid = 0;
    double sum = 0;
    for (int i = 0; i < size; i++) {
      if (Double.isNaN(pooled[i])) {
        pooled[i] = Double.NEGATIVE_INFINITY;
        continue;
      }
      if (pooled[i] >= Ties.floor(observed) && Ties.floor(pooled[i]) <= observed) {
        pooled[i] = observed;
      }
      valid++;
      sum += pooled[i];
    }
    int[] order = sorter.order(pooled, size);
    double mean = sum / valid;
    double squares = Double.MIN_NORMAL;
    for (int k = size - valid; k < size; k++) {
      squares += (pooled[order[k]] - mean) * (pooled[order[k]] - mean);
    }
    double norm = Math.sqrt(squares);
    double[] scores = new double[size];
    Arrays.fill(scores, Double.POSITIVE_INFINITY);
    int first = size - valid;
    for (int k = first; k < size; k++) {
      double value = pooled[order[k]];
      first = value > pooled[order[first]] ? k : first;
      scores[order[k]] = (size - first - 0.4 * (value - mean) / norm) / valid;
    }
    return scores;
  }
}
