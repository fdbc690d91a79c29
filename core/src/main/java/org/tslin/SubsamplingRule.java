package org.tslin;

import java.util.Optional;

/**
 * How subsampling compares a statistic t on a block with t on the whole series: as tau t, for a
 * rate tau.
 */
public interface SubsamplingRule {
  /**
   * Returns the rule of a statistic whose value already is tau t, with tau = N^exponent: 1 for a
   * chi-square statistic, 0.5 for a normal one.
   *
   * @param minimumResiduals the fewest residuals that a block of default length should leave
   */
  static SubsamplingRule pivot(Statistic statistic, double exponent, int minimumResiduals) {
    return new SubsamplingRule() {
      @Override
      public double scaled(Sample sample) {
        double value = statistic.value(sample);
        return statistic.twoSided() ? Math.abs(value) : value;
      }

      @Override
      public double rate(Sample sample) {
        return Math.pow(sample.residualCount(), exponent);
      }

      @Override
      public int block(Sample observed) {
        // Each ARMA coefficient costs a block about two more residuals than it drops.
        int lost =
            observed.length() - observed.residualCount() + 2 * observed.fit().armaParameters();
        int fit = observed.fit().selected().orElse(observed.model()).minimumLength();
        return Math.max(
            (int) (1.5 * Math.sqrt(observed.length())), Math.max(fit, lost + minimumResiduals));
      }

      @Override
      public void remark(Remarks remarks) {
        remarks.warn(
            "approximate-level", "the level is only approximate; bootstrap holds it better");
      }
    };
  }

  /** Returns tau t on a block or on the whole series. */
  double scaled(Sample sample);

  /** Returns tau on a block or on the whole series. */
  double rate(Sample sample);

  /** Returns the default block length. */
  int block(Sample observed);

  /** Returns the series to cut blocks from, if it is not the observed one. */
  default Optional<double[]> source(Sample observed) {
    return Optional.empty();
  }

  /** Adds this rule's conventions and warnings. */
  default void remark(Remarks remarks) {}
}
