package org.tslin.internal.numerics;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The information of {@link VectorGarch}: avg(b b') / 2 with b = (dh / d theta) / h, and avg(1 / h)
 * more for the mean. The lanes run over the four parameters, so each sum runs in the order of time.
 */
final class VectorGarchInformation {
  private static final VectorSpecies<Double> FOUR = DoubleVector.SPECIES_256;

  /** Times taken at once: whole blocks of the filter, and few enough for the first cache. */
  private static final int CHUNK = 128;

  /** The errors from index 1 on, after their mean. */
  private double[] errors = new double[0];

  /** 1 / sqrt(h). */
  private double[] roots = errors;

  /** The last dh, and then four values for each time of a chunk. */
  private final double[] steps = new double[4 + 4 * CHUNK];

  private final double[] sums = new double[16];

  /** Takes the powers of beta from 1 to 4, and the arrays as the loss left them. */
  double[][] information(
      double[] x,
      int n,
      double mean,
      double alpha,
      double[] powers,
      double[] h,
      double[] precision) {
    errors = Kernels.atLeast(errors, 1 + n);
    roots = Kernels.atLeast(roots, n);
    Kernels.affine(errors, 1, -mean, 1, x, 0, n);
    errors[0] = Kernels.sum(errors, 1, 1 + n) / n;
    System.arraycopy(precision, 1, roots, 0, n);
    Kernels.squareRoots(roots, n);
    Arrays.fill(sums, 0);
    Arrays.fill(steps, 0, 4, 0);
    steps[0] = -2 * errors[0];
    double direct = 0;
    for (int t = 0; t < n; t += CHUNK) {
      int count = Math.min(CHUNK, n - t);
      inputs(t, count, -2 * alpha, h);
      filter(t, count, powers);
      direct = addProducts(t, count, direct);
    }
    double[][] information = Kernels.square(4);
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < 4; j++) {
        information[i][j] = ((i + j == 0 ? direct : 0) + 0.5 * sums[4 * i + j]) / n;
      }
    }
    return information;
  }

  /** Writes the derivatives of h_t with h_{t-1} held. */
  private void inputs(int from, int count, double byError, double[] h) {
    double[] e = errors;
    double[] out = steps;
    for (int i = 0; i < count; i++) {
      double error = e[from + i];
      out[4 * i + 4] = byError * error;
      out[4 * i + 5] = 1;
      out[4 * i + 6] = error * error;
      out[4 * i + 7] = h[from + i];
    }
    if (from == 0) {
      out[6] = h[0];
    }
  }

  /** Turns them into b, by the blocks of {@link Filters#forward}. */
  private void filter(int from, int count, double[] powers) {
    double[] y = steps;
    double[] root = roots;
    double c1 = powers[0];
    double c2 = powers[1];
    double c3 = powers[2];
    double c4 = powers[3];
    DoubleVector last = fromArray(FOUR, y, 0);
    int i = 4;
    for (int t = from; t < from + count - 3; t += 4, i += 16) {
      DoubleVector u0 = fromArray(FOUR, y, i);
      DoubleVector u1 = u0.mul(c1).add(fromArray(FOUR, y, i + 4));
      DoubleVector u2 = u1.mul(c1).add(fromArray(FOUR, y, i + 8));
      DoubleVector u3 = u2.mul(c1).add(fromArray(FOUR, y, i + 12));
      broadcast(FOUR, c1).mul(last).add(u0).mul(root[t]).mul(root[t]).intoArray(y, i);
      broadcast(FOUR, c2).mul(last).add(u1).mul(root[t + 1]).mul(root[t + 1]).intoArray(y, i + 4);
      broadcast(FOUR, c3).mul(last).add(u2).mul(root[t + 2]).mul(root[t + 2]).intoArray(y, i + 8);
      DoubleVector next = broadcast(FOUR, c4).mul(last).add(u3);
      next.mul(root[t + 3]).mul(root[t + 3]).intoArray(y, i + 12);
      last = next;
    }
    zero(FOUR).add(last).intoArray(y, 0);
    for (; i < 4 + 4 * count; i++) {
      double weight = root[from + i / 4 - 1];
      y[i % 4] = y[i] + c1 * y[i % 4];
      y[i] = y[i % 4] * weight * weight;
    }
  }

  /** Adds b b' to the sums, and returns the sum of 1 / h, continued. */
  private double addProducts(int from, int count, double before) {
    double[] b = steps;
    double[] root = roots;
    double direct = before;
    DoubleVector row0 = fromArray(FOUR, sums, 0);
    DoubleVector row1 = fromArray(FOUR, sums, 4);
    DoubleVector row2 = fromArray(FOUR, sums, 8);
    DoubleVector row3 = fromArray(FOUR, sums, 12);
    for (int t = 0; t < count; t++) {
      int i = 4 + 4 * t;
      DoubleVector all = fromArray(FOUR, b, i);
      row0 = all.mul(b[i]).add(row0);
      row1 = all.mul(b[i + 1]).add(row1);
      row2 = all.mul(b[i + 2]).add(row2);
      row3 = all.mul(b[i + 3]).add(row3);
      direct += root[from + t] * root[from + t];
    }
    zero(FOUR).add(row0).intoArray(sums, 0);
    zero(FOUR).add(row1).intoArray(sums, 4);
    zero(FOUR).add(row2).intoArray(sums, 8);
    zero(FOUR).add(row3).intoArray(sums, 12);
    return direct;
  }
}
