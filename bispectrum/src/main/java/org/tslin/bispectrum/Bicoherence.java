package org.tslin.bispectrum;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.numerics.Segments;

/**
 * Kim and Powers' (1979) bicoherence b, which lies between 0 and 1 and is not squared. The index k
 * stands for k / segment cycles a row. Get one from {@link BispectralPeak#bicoherence}. Immutable.
 *
 * @since 1.3
 */
public final class Bicoherence implements Serializable {
  private final int segment;
  private final int segments;
  private final double median;
  private final double[] spectrum;

  /** For i &lt;= j, at [i][j]: b, the biphase and the modulus; null outside the pairs. */
  private final double[][] @Nullable [] cells;

  Bicoherence(TripleProducts white, double[] series) {
    segment = white.segment;
    segments = white.count;
    median = white.medianAndLargest()[0];
    spectrum = new Segments(segment, 2).spectrum(series, series.length);
    TripleProducts raw = new TripleProducts(segment, white.highest).load(series, series.length);
    cells = new double[segment / 4][segment / 2][];
    for (int i = 0; i < cells.length; i++) {
      for (int j = i; j < segment / 2; j++) {
        cells[i][j] =
            white.covers(i, j)
                ? new double[] {
                  white.bicoherence(i, j), raw.argument(i, j), raw.modulus(i, j) / raw.count
                }
                : null;
      }
    }
  }

  /** Returns the rows in a segment. */
  public int segment() {
    return segment;
  }

  /** Returns the number of segments of the prewhitened series. */
  public int segments() {
    return segments;
  }

  /** Returns b at a pair of indices, in either order; NaN for a pair that was not estimated. */
  public double at(int i, int j) {
    return cell(i, j, 0);
  }

  /** Returns the argument of the bispectrum of the series as it came, in radians. */
  public double biphase(int i, int j) {
    return cell(i, j, 1);
  }

  /** Returns the modulus of the mean triple product of the series as it came. */
  public double modulus(int i, int j) {
    return cell(i, j, 2);
  }

  /** Returns the median of b over all pairs. */
  public double median() {
    return median;
  }

  /**
   * Returns Welch's spectrum of the series as it came, for the indices below segment / 2. For white
   * noise it is the variance.
   */
  public double[] spectrum() {
    return spectrum.clone();
  }

  private double cell(int i, int j, int part) {
    int low = Math.min(i, j);
    int high = Math.max(i, j);
    double[] cell = low < 0 || low >= cells.length || high >= segment / 2 ? null : cells[low][high];
    return cell == null ? Double.NaN : cell[part];
  }
}
