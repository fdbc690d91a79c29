package org.tslin.bispectrum;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.tslin.internal.numerics.Segments;

/**
 * The sums over segments of Z(i) Z(j) conj Z(i + j), for LOWEST &lt;= i &lt;= j &lt;= highest with
 * i + j below half the segment. Belongs to one thread.
 */
final class TripleProducts {
  /** The taper spreads the mean over the two lowest frequencies. */
  static final int LOWEST = 2;

  final int segment;
  final int highest;
  int count;

  private final Segments segments;

  /** Each at [i][j]. */
  private final double[][] real;

  private final double[][] imaginary;
  private final double[][] squares;

  private final double[] power;
  private final double[] totals;
  private final double[] sumReal;
  private final double[] sumImaginary;
  private final double[] all;

  TripleProducts(int segment, int highest) {
    this.segment = segment;
    this.highest = highest;
    segments = new Segments(segment, 2);
    int rows = Math.min(highest, (segment / 2 - 1) / 2) + 1;
    real = new double[rows][];
    imaginary = new double[rows][];
    squares = new double[rows][];
    for (double[][] sums : List.of(real, imaginary, squares)) {
      Arrays.setAll(sums, i -> new double[end(i)]);
    }
    power = new double[segment / 2];
    totals = new double[segment / 2];
    sumReal = new double[segment / 2];
    sumImaginary = new double[segment / 2];
    all = new double[IntStream.range(LOWEST, rows).map(i -> end(i) - i).sum()];
  }

  private int end(int i) {
    return Math.min(highest + 1, segment / 2 - i);
  }

  boolean covers(int i, int j) {
    return i >= LOWEST && i <= j && j < end(i);
  }

  TripleProducts load(double[] y, int n) {
    count = Segments.count(n, segment);
    Arrays.fill(totals, 0);
    for (double[][] sums : List.of(real, imaginary, squares)) {
      for (double[] row : sums) {
        Arrays.fill(row, 0);
      }
    }
    for (int s = 0; s < count; s++) {
      segments.load(y, s);
      double[] re = segments.real;
      double[] im = segments.imaginary;
      for (int k = 0; k < power.length; k++) {
        power[k] = re[k] * re[k] + im[k] * im[k];
        totals[k] += power[k];
      }
      for (int i = LOWEST; i < real.length; i++) {
        add(i, re, im);
      }
    }
    return this;
  }

  /**
   * The copies give every array the same index, without which the compiler makes no vector code.
   */
  private void add(int i, double[] re, double[] im) {
    double[] s = real[i];
    double[] t = imaginary[i];
    double[] u = sumReal;
    double[] v = sumImaginary;
    System.arraycopy(re, 2 * i, u, i, s.length - i);
    System.arraycopy(im, 2 * i, v, i, s.length - i);
    double a = re[i];
    double b = im[i];
    for (int j = i; j < s.length; j++) {
      double c = a * re[j] - b * im[j];
      double d = a * im[j] + b * re[j];
      s[j] += c * u[j] + d * v[j];
      t[j] += d * u[j] - c * v[j];
    }
    double[] own = squares[i];
    double[] other = power;
    double size = power[i];
    for (int j = i; j < own.length; j++) {
      own[j] += size * other[j];
    }
  }

  double modulus(int i, int j) {
    return Math.sqrt(real[i][j] * real[i][j] + imaginary[i][j] * imaginary[i][j]);
  }

  double argument(int i, int j) {
    return Math.atan2(imaginary[i][j], real[i][j]);
  }

  /** Cauchy and Schwarz bound it by 1, up to rounding. */
  double bicoherence(int i, int j) {
    double bound = Math.sqrt(squares[i][j] * totals[i + j]);
    return bound > 0 ? Math.min(1, modulus(i, j) / bound) : 0;
  }

  /** Returns the median bicoherence and the largest. */
  double[] medianAndLargest() {
    int at = 0;
    double largest = 0;
    for (int i = LOWEST; i < real.length; i++) {
      for (int j = i; j < real[i].length; j++) {
        all[at] = bicoherence(i, j);
        largest = Math.max(largest, all[at++]);
      }
    }
    return new double[] {new Median().evaluate(all), largest};
  }
}
