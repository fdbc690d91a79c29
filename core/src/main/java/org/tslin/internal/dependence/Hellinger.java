package org.tslin.internal.dependence;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.tslin.internal.numerics.Kernels;

/**
 * Half the integral of (sqrt f(x, y) - sqrt(f(x) f(y)))^2 for a standardised series and its lags.
 * The densities have normal kernels of bandwidth n^(-1/6), and are summed over a grid.
 */
public final class Hellinger {
  /** The grid's step, and the kernel's reach, in bandwidths. */
  private static final double STEP = 0.7;

  private static final int REACH = 6;
  private static final int WIDTH = 2 * REACH + 1;

  /** Values further out are moved here, which bounds the grid. */
  private static final double FURTHEST = 12;

  private Hellinger() {}

  /** Returns the distances at index 1..lags. */
  public static double[] of(double[] z, int n, int lags) {
    double step = STEP * Math.pow(n, -1.0 / 6);
    double[] places =
        Arrays.stream(z, 0, n)
            .map(x -> Math.max(-FURTHEST, Math.min(FURTHEST, x)) / step)
            .toArray();
    int[] first = Arrays.stream(places).mapToInt(place -> (int) Math.rint(place)).toArray();
    double[] weights = weights(places, first);
    IntSummaryStatistics range = Arrays.stream(first).summaryStatistics();
    Arrays.setAll(first, t -> first[t] - range.getMin());
    int size = range.getMax() - range.getMin() + WIDTH;
    double[] distances = new double[lags + 1];
    double[] joint = new double[size * size];
    for (int lag = 1; lag <= lags; lag++) {
      Arrays.fill(joint, 0);
      for (int t = lag; t < n; t++) {
        add(joint, first[t] * size + first[t - lag], size, weights, t * WIDTH, (t - lag) * WIDTH);
      }
      distances[lag] = distance(joint, size);
    }
    return distances;
  }

  /**
   * exp(-(k - d)^2 s / 2) is exp(-k^2 s / 2) times a geometric sequence, so a value needs one
   * exponential.
   */
  private static double[] weights(double[] places, int[] nearest) {
    double[] bell =
        IntStream.rangeClosed(-REACH, REACH)
            .mapToDouble(k -> Math.exp(-k * k * STEP * STEP / 2))
            .toArray();
    double[] weights = new double[places.length * WIDTH];
    for (int t = 0; t < places.length; t++) {
      double ratio = Math.exp((places[t] - nearest[t]) * STEP * STEP);
      double power = 1;
      double total = 0;
      for (int k = 0; k < WIDTH; k++, power *= ratio) {
        weights[t * WIDTH + k] = bell[k] * power;
        total += bell[k] * power;
      }
      for (int k = 0; k < WIDTH; k++) {
        weights[t * WIDTH + k] /= total;
      }
    }
    return weights;
  }

  private static void add(
      double[] joint, int corner, int size, double[] weights, int row, int column) {
    for (int i = 0; i < WIDTH; i++) {
      double weight = weights[row + i];
      int at = corner + i * size;
      for (int j = 0; j < WIDTH; j++) {
        joint[at + j] += weight * weights[column + j];
      }
    }
  }

  private static double distance(double[] joint, int size) {
    double[] rows = new double[size];
    double[] columns = new double[size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        rows[i] += joint[i * size + j];
        columns[j] += joint[i * size + j];
      }
    }
    double overlap = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        overlap += Math.sqrt(joint[i * size + j] * rows[i] * columns[j]);
      }
    }
    return 1 - overlap / Math.pow(Kernels.sum(rows, 0, size), 1.5);
  }
}
