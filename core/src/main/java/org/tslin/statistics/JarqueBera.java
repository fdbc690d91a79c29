package org.tslin.statistics;

import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.Hypothesis;
import org.tslin.Law;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.SubsamplingRule;
import org.tslin.internal.sample.Correlations;
import org.tslin.internal.sample.Workbench;

/**
 * N (S^2 / 6 + (K - 3)^2 / 24) for the skewness S and kurtosis K of the residuals, against
 * chi-square(2) (Jarque and Bera 1980). The bootstrap draws normal innovations for it. Immutable.
 *
 * @since 1.1
 */
public final class JarqueBera implements Statistic {
  private JarqueBera() {}

  /** Returns the test. */
  public static JarqueBera of() {
    return new JarqueBera();
  }

  @Override
  public String name() {
    return "jarque-bera";
  }

  @Override
  public Hypothesis hypothesis() {
    return Hypothesis.GAUSSIAN;
  }

  @Override
  public Departure departure() {
    return Departure.NON_GAUSSIANITY;
  }

  @Override
  public double value(Sample sample) {
    Correlations powers = Workbench.of(sample).correlations();
    double[] z = powers.centred(1);
    int n = sample.residualCount();
    double third = 0;
    double fourth = 0;
    for (int t = 0; t < n; t++) {
      double square = z[t] * z[t];
      third += square * z[t];
      fourth += square * square;
    }
    double skewness = third / n / Math.pow(powers.spread(1), 3);
    double excess = fourth / n / Math.pow(powers.spread(1), 4) - 3;
    return n * (skewness * skewness / 6 + excess * excess / 24);
  }

  @Override
  public Law law(Sample sample, Remarks remarks) {
    return Law.chiSquare(2);
  }

  @Override
  public SubsamplingRule subsamplingRule(boolean centered) {
    return SubsamplingRule.pivot(this, 1, 30);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof JarqueBera;
  }

  @Override
  public int hashCode() {
    return name().hashCode();
  }
}
