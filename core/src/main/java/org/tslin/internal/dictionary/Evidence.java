package org.tslin.internal.dictionary;

import java.util.List;
import org.tslin.Departure;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.scores.AbsoluteResiduals;
import org.tslin.internal.scores.LagBasis;
import org.tslin.internal.scores.Scores;

/**
 * The likelihood ratios L_j = -N ln(1 - r_j^2) of one group's directions in one sample, and their
 * average ln sum w_j exp(0.4 L_j).
 */
final class Evidence {
  /** Half the share of an effect that a normal prior of a detectable size keeps. */
  private static final double TEMPER = 0.4;

  /**
   * As in {@link Scores}: above this ratio, a variance that moves with the direction is allowed
   * for.
   */
  private static final double PLAIN = 4;

  private static final double ROBUST_SHARE = 2.0 / 3;

  /** The signed correlations, and w_j exp(0.4 L_j) over its sum. */
  final double[] correlations;

  final double[] shares;
  final double average;

  private record Key(Dictionary dictionary, Departure departure) {}

  static Evidence of(Workbench bench, Dictionary dictionary, Departure departure) {
    return bench.memo(
        new Key(dictionary, departure),
        Evidence.class,
        () -> new Evidence(bench, dictionary, departure));
  }

  private Evidence(Workbench bench, Dictionary dictionary, Departure departure) {
    LagBasis basis = null;
    double[] response;
    int rows;
    if (departure == Departure.NONLINEAR_MEAN) {
      basis =
          bench.structure().linearMean()
              ? LagBasis.of(bench, dictionary.depth, true)
              : LagBasis.underTheNull(bench, dictionary.depth);
      response = basis.residuals;
      rows = basis.rows;
    } else if (departure == Departure.AUTOCORRELATION) {
      response = bench.correlations().centred(1);
      rows = bench.residualCount();
    } else {
      AbsoluteResiduals sizes =
          AbsoluteResiduals.of(bench, dictionary.clearsSizes ? dictionary.depth : 0);
      response = sizes.centred;
      rows = sizes.count;
    }
    List<Heading> group = dictionary.group(departure);
    Signals signals = Signals.of(bench, dictionary);
    double[] c = Scores.of(bench).buffer(rows);
    double total = Kernels.dot(response, response, rows);
    correlations = new double[group.size()];
    shares = new double[group.size()];
    double largest = 0;
    for (int j = 0; j < shares.length; j++) {
      signals.fill(group.get(j), rows, c);
      if (basis == null) {
        Kernels.centre(c, c, rows);
      }
      double whole = Kernels.dot(c, c, rows);
      double left = basis == null ? whole : whole - basis.explained(c);
      double sum = Kernels.dot(c, response, rows);
      // A function of a series with few distinct values may be linear in it.
      if (left < 1e-9 * Math.max(whole, 1) || (sum < 0 && group.get(j).oneSided())) {
        continue;
      }
      correlations[j] = sum / Math.sqrt(left * total);
      double ratio = -rows * Math.log(Math.max(1e-15, 1 - correlations[j] * correlations[j]));
      if (ratio > PLAIN && departure != Departure.CHANGING_VARIANCE) {
        if (basis != null) {
          basis.removeExplained(c, basis.width);
        }
        Kernels.multiply(c, response, c, rows);
        ratio =
            Math.max(
                PLAIN,
                ratio
                    * Math.min(1, left * total / rows / (ROBUST_SHARE * Kernels.dot(c, c, rows))));
      }
      shares[j] = TEMPER * ratio;
      largest = Math.max(largest, shares[j]);
    }
    double sum = 0;
    for (int j = 0; j < shares.length; j++) {
      shares[j] = group.get(j).weight() * Math.exp(shares[j] - largest);
      sum += shares[j];
    }
    Kernels.scale(shares, 1 / sum, shares.length);
    average = largest + Math.log(sum);
  }
}
