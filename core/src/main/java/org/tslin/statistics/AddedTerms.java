package org.tslin.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tslin.NotApplicableException;
import org.tslin.internal.numerics.Cholesky;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.scores.LagBasis;

/**
 * What further regressors explain of a basis' residuals. Terms are made a chunk of rows at a time,
 * so memory does not grow with their number times n. Belongs to one thread.
 */
final class AddedTerms {
  static final int MOST_TERMS = 2000;
  private static final int CHUNK = 256;
  private double[][] chunk = new double[0][];
  private double[][] gram = new double[0][];

  /** Writes terms for some rows. */
  @FunctionalInterface
  interface Source {
    /**
     * Fills columns[first..][0..size) for the rows that start at {@code row}. The columns before
     * hold the basis.
     */
    void fill(double[][] columns, int first, int row, int size);
  }

  /**
   * The terms that were not collinear, the residual degrees of freedom, and the sums of squares
   * that they explain and leave.
   */
  record Gain(int terms, int freedom, double explained, double left) {
    double f() {
      return explained / terms / (left / freedom);
    }
  }

  Gain regress(LagBasis basis, long terms, Source source) {
    int first = basis.width;
    if (terms + first >= basis.rows || terms > MOST_TERMS) {
      throw new NotApplicableException(
          terms
              + " added terms are too many for "
              + basis.rows
              + " rows, or over the limit of "
              + MOST_TERMS
              + "; lower the order");
    }
    int last = first + (int) terms;
    if (gram.length <= last) {
      gram = new double[last + 1][last + 1];
      chunk = new double[last + 1][CHUNK];
    }
    for (int i = 0; i <= last; i++) {
      Arrays.fill(gram[i], 0, i + 1, 0);
    }
    for (int row = 0; row < basis.rows; row += CHUNK) {
      int size = Math.min(CHUNK, basis.rows - row);
      for (int i = 0; i < first; i++) {
        System.arraycopy(basis.columns()[i], row, chunk[i], 0, size);
      }
      System.arraycopy(basis.residuals, row, chunk[last], 0, size);
      source.fill(chunk, first, row, size);
      Kernels.gram(chunk, last + 1, size, gram);
    }
    Cholesky.factor(gram, last + 1, 1e-11);
    int kept = (int) IntStream.range(first, last).filter(i -> gram[i][i] > 0).count();
    if (kept == 0) {
      throw new NotApplicableException(
          "the added terms are collinear with the lags, as when a series takes two values");
    }
    if (gram[last][last] == 0) {
      throw new NotApplicableException(
          "the added terms fit the series exactly: it is a nonlinear map without noise");
    }
    return new Gain(
        kept,
        basis.rows - basis.rank - kept,
        Kernels.dot(gram[last], first, gram[last], first, last - first),
        gram[last][last] * gram[last][last]);
  }
}
