package org.tslin.internal.fitting;

import java.util.Arrays;
import org.tslin.internal.numerics.Kernels;

/**
 * The errors and variances of one series at one theta. Time t is at index pad + t; before it the
 * errors are zero, and after the end so are the derivatives. Belongs to one thread.
 */
public final class ErrorPath {
  public double[] e = new double[0];
  public double[] squares = new double[0];
  public double[] h = new double[0];
  public double[] precision = new double[0];

  /** The derivative of the summed loss by e_t. */
  public double[] byError = new double[0];

  /** Twice its derivative by h_t. */
  public double[] byVariance = new double[0];

  /** From index 0: e / sqrt(h) and 1 / sqrt(h), as of the last {@link #standardised}. */
  public double[] z = new double[0];

  public double[] weights = new double[0];
  private double[][] scores = new double[0][];

  public int pad;
  public int rows;
  public double meanSquare;

  public void resize(int count, int lags) {
    rows = count;
    pad = Math.max(1, lags);
    int size = rows + 2 * pad;
    e = Kernels.atLeast(e, size);
    squares = Kernels.atLeast(squares, size);
    h = Kernels.atLeast(h, size);
    precision = Kernels.atLeast(precision, size);
    byError = Kernels.atLeast(byError, size);
    byVariance = Kernels.atLeast(byVariance, size);
    Arrays.fill(e, 0, pad, 0);
    Arrays.fill(byError, end(), size, 0);
    Arrays.fill(byVariance, end(), size, 0);
  }

  public int end() {
    return pad + rows;
  }

  /** Returns the change in the mean of e^2 for this change in the mean. */
  public double startResponse(double[] mean) {
    return -2 * Kernels.dot(mean, pad, e, pad, rows) / rows;
  }

  /** Computes z and the weights, and returns z. */
  public double[] standardised() {
    z = Kernels.atLeast(z, e.length);
    weights = Kernels.atLeast(weights, e.length);
    System.arraycopy(precision, pad, weights, 0, rows);
    Kernels.squareRoots(weights, rows);
    Kernels.multiply(e, pad, weights, 0, z, rows);
    return z;
  }

  /** Returns buffers for the scores of a law with so many parameters. */
  public double[][] scores(int parameters) {
    if (scores.length < 2 + parameters || scores[0].length < rows) {
      scores = new double[2 + parameters][e.length];
    }
    return scores;
  }
}
