package org.tslin.internal.means;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tslin.internal.numerics.Kernels;

/**
 * The exact likelihood of a series with gaps. Each missing value is an unknown pulse, which a
 * square-root information filter integrates out as the rows come (de Jong 1991). Only the pulses
 * whose echo still lasts are carried, so the cost grows with the length and not with its square.
 */
final class MissingValues {
  /** A smaller share of a pulse in a row is rounding. */
  private static final double NOTHING = 1e-7;

  /**
   * The innovations given the values seen, each over its relative standard deviation; 0 where
   * skipped.
   */
  final double[] innovations;

  final double[] variances;
  final int[] skipped;

  private final int n;
  private final int[] firsts;
  private final double[][] pulses;

  /** Row j of the triangular factor, from its diagonal on, and its right-hand side. */
  private final double[][] factor;

  private final double[] sides;
  private final double logDeterminant;

  /** The first pulse whose echo lasts to the end. */
  private final int firstLasting;

  /** Takes a filter that has just run over the differenced series, with any values in its gaps. */
  MissingValues(KalmanFilter kalman, int[] gaps, double[] differences) {
    innovations = kalman.innovations();
    variances = kalman.variances();
    n = innovations.length;
    int m = gaps.length;
    firsts = new int[m];
    pulses = new double[m][];
    double[][] echoes = new double[m][];
    for (int j = 0; j < m; j++) {
      firsts[j] = Math.max(0, gaps[j] - differences.length);
      pulses[j] = differenced(gaps[j], differences);
      echoes[j] = kalman.response(firsts[j], pulses[j]);
    }
    firstLasting =
        IntStream.range(0, m).filter(j -> firsts[j] + echoes[j].length >= n).findFirst().orElse(m);
    int band = 1;
    for (int j = 0, last = 0, end = 0; j < m; j++) {
      end = Math.max(end, firsts[j] + echoes[j].length);
      while (last < m && firsts[last] < end) {
        last++;
      }
      band = Math.max(band, last - j);
    }
    factor = new double[m][band];
    sides = new double[m];
    double logs = Kernels.sumOfLogs(variances, 0, n, 16);
    IntStream.Builder absorbed = IntStream.builder();
    double[] row = new double[band];
    for (int t = 0, low = 0, high = 0; t < n; t++) {
      while (high < m && firsts[high] <= t) {
        high++;
      }
      while (low < high && firsts[low] + echoes[low].length <= t) {
        low++;
      }
      for (int j = low; j < high; j++) {
        row[j - low] = t - firsts[j] < echoes[j].length ? echoes[j][t - firsts[j]] : 0;
      }
      if (rotate(t, row, low, high - low)) {
        absorbed.add(t);
      }
    }
    skipped = absorbed.build().toArray();
    logDeterminant =
        logs
            + 2
                * Arrays.stream(factor)
                    .filter(own -> own[0] > 0)
                    .mapToDouble(own -> Math.log(own[0]))
                    .sum();
  }

  /** What the differences leave of a unit pulse, from the first row that it reaches. */
  private double[] differenced(int gap, double[] differences) {
    int from = Math.max(0, differences.length - gap);
    return IntStream.rangeClosed(from, differences.length)
        .mapToDouble(lag -> lag == 0 ? 1 : -differences[lag - 1])
        .toArray();
  }

  /** Takes a row in by Givens rotations, and returns whether it all went to determine a pulse. */
  private boolean rotate(int t, double[] row, int low, int count) {
    for (int i = 0; i < count; i++) {
      double[] own = factor[low + i];
      if (own[0] == 0 && Math.abs(row[i]) < NOTHING) {
        continue;
      }
      boolean first = own[0] == 0;
      double length = Math.sqrt(own[0] * own[0] + row[i] * row[i]);
      double cosine = own[0] / length;
      double sine = row[i] / length;
      for (int j = i; j < count; j++) {
        double kept = own[j - i];
        own[j - i] = cosine * kept + sine * row[j];
        row[j] = cosine * row[j] - sine * kept;
      }
      double side = sides[low + i];
      sides[low + i] = cosine * side + sine * innovations[t];
      if (first) {
        innovations[t] = 0;
        return true;
      }
      innovations[t] = cosine * innovations[t] - sine * side;
      variances[t] /= cosine * cosine;
    }
    return false;
  }

  /**
   * Returns minus the log-likelihood over n, without its constant and with the variance
   * concentrated out.
   */
  double loss() {
    int seen = n - skipped.length;
    return (seen * (Math.log(Kernels.dot(innovations, innovations, n) / seen) + 1) + logDeterminant)
        / (2 * n);
  }

  /** Returns the mean loss of the values seen among the last rows. */
  double lossOnLast(int rows) {
    int[] seen =
        IntStream.range(n - rows, n).filter(t -> Arrays.binarySearch(skipped, t) < 0).toArray();
    return (Math.log(Kernels.dot(innovations, n - rows, innovations, n - rows, rows) / seen.length)
            + Arrays.stream(seen).mapToDouble(t -> Math.log(variances[t])).average().orElse(0)
            + 1)
        / 2;
  }

  /** Returns the differenced series with each gap at its expectation given both sides. */
  double[] smoothed(double[] u) {
    double[] sizes = sizes();
    double[] filled = u.clone();
    for (int j = sizes.length - 1; j >= 0; j--) {
      Kernels.add(
          filled, firsts[j], -sizes[j], pulses[j], 0, Math.min(pulses[j].length, n - firsts[j]));
    }
    return filled;
  }

  /** Returns how far the value in each gap lies above its expectation. */
  double[] sizes() {
    return solved(sides);
  }

  /**
   * Returns the columns of the inverse factor, which is a root of the gaps' covariance. Those that
   * move only gaps whose echo has died out are left out.
   */
  List<double[]> lastingErrors() {
    return IntStream.range(firstLasting, sides.length)
        .mapToObj(
            j -> {
              double[] unit = new double[sides.length];
              unit[j] = 1;
              return solved(unit);
            })
        .toList();
  }

  private double[] solved(double[] right) {
    double[] sizes = new double[right.length];
    for (int j = sizes.length - 1; j >= 0; j--) {
      int later = Math.min(factor[j].length, sizes.length - j) - 1;
      sizes[j] =
          factor[j][0] == 0
              ? 0
              : (right[j] - Kernels.dot(factor[j], 1, sizes, j + 1, later)) / factor[j][0];
    }
    return sizes;
  }

  /** Returns whether the values seen say nothing of some gap, as when a season is never seen. */
  boolean undetermined() {
    return Arrays.stream(factor).anyMatch(row -> row[0] == 0);
  }
}
