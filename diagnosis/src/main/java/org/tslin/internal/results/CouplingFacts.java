package org.tslin.internal.results;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.tslin.bispectrum.Bicoherence;
import org.tslin.internal.numerics.Ties;

/**
 * Which frequencies of a series couple.
 *
 * @param rate in Hz, or 0
 * @param draws the statistic's replicates, in rising order
 */
public record CouplingFacts(
    Bicoherence grid,
    double rate,
    Double p,
    String calibration,
    List<Double> draws,
    List<Peak> peaks)
    implements Special {
  /** A significant pair of indices, with i at most j. */
  public record Peak(int i, int j, double p, boolean fixedLines) implements Serializable {}

  /**
   * Returns the share of replicates whose highest peak is as high as this pair, or NaN for no pair.
   */
  public static double p(Bicoherence grid, double[] draws, int i, int j) {
    double height = grid.at(i, j) - grid.median();
    int below = Arrays.binarySearch(draws, Ties.floor(height));
    return Double.isNaN(height)
        ? Double.NaN
        : (1.0 + draws.length - (below < 0 ? -below - 1 : below)) / (draws.length + 1);
  }
}
