package org.tslin.statistics;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.Law;
import org.tslin.NotApplicableException;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.SubsamplingRule;
import org.tslin.internal.sample.Symptoms;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.text.Names;

/**
 * The test of Brock, Dechert, Scheinkman and LeBaron (1996) on the residuals: sqrt(M) (C_D - C_1^D)
 * / sigma_D, two-sided normal, where C_D is the share of pairs of D-histories within epsilon
 * standard deviations, over the first M = N - D + 1 points. Time is quadratic in N and memory
 * linear. Immutable.
 */
public final class Bds implements Statistic {
  private final int dimension;
  private final double epsilon;

  private Bds(int dimension, double epsilon) {
    this.dimension = dimension;
    this.epsilon = epsilon;
  }

  /** Returns the test for a dimension from 2 to 32; the spec's defaults are 2 and 1. */
  public static Bds of(int dimension, double epsilon) {
    if (dimension < 2 || dimension > 32 || !(epsilon > 0)) {
      throw new InputException("bds needs a dimension from 2 to 32 and a positive epsilon");
    }
    return new Bds(dimension, epsilon);
  }

  @Override
  public String name() {
    return Names.spec(
        "bds", Names.option("dimension", dimension, 2), Names.option("epsilon", epsilon, 1.0));
  }

  @Override
  public boolean twoSided() {
    return true;
  }

  @Override
  public double value(Sample sample) {
    Workbench bench = Workbench.of(sample);
    int n = sample.residualCount();
    int points = n - dimension + 1;
    if (points < 4) {
      throw new NotApplicableException(
          "too few residuals for dimension " + dimension + "; lower it");
    }
    NeighbourCounts counts =
        bench.workspace(NeighbourCounts.class, NeighbourCounts.class, NeighbourCounts::new);
    counts.load(bench.z(), n, epsilon * bench.correlations().spread(1) * Math.sqrt(n / (n - 1.0)));
    double pairs = points * (points - 1.0);
    double c = 0;
    double k = 0;
    for (int t = 0; t < points; t++) {
      double close = counts.neighbours(t, points);
      c += close;
      k += close * (close - 1);
    }
    c /= pairs;
    k /= pairs * (points - 2);
    int d = dimension;
    double variance =
        Math.pow(k, d)
            + (d - 1.0) * (d - 1) * Math.pow(c, 2 * d)
            - d * d * k * Math.pow(c, 2 * d - 2);
    for (int j = 1; j < d; j++) {
      variance += 2 * Math.pow(k, d - j) * Math.pow(c, 2 * j);
    }
    if (!(variance > 1e-12 * Math.pow(k, d))) {
      throw new NotApplicableException("the BDS variance vanishes at this radius; change epsilon");
    }
    return (2 * counts.closeHistories(d) / pairs - Math.pow(c, d))
        / Math.sqrt(4 * variance / points);
  }

  @Override
  public void remark(Sample sample, Remarks remarks) {
    remarks.note("dimension", dimension);
    remarks.note("epsilon", epsilon);
    Symptoms.remarkOnTies(sample, remarks);
  }

  @Override
  public Law law(Sample sample, Remarks remarks) {
    if (!Workbench.of(sample).structure().constantVariance()) {
      remarks.warn(
          "law-ignores-variance", "this p-value ignores the fitted variance; use bootstrap");
    }
    if (sample.residualCount() < 500) {
      remarks.warn(
          "short-series",
          "the normal approximation rejects too often below about 500 values; use bootstrap");
    }
    return Law.twoSidedNormal();
  }

  @Override
  public SubsamplingRule subsamplingRule(boolean centered) {
    return SubsamplingRule.pivot(this, 0.5, 50 + dimension);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bds that
        && dimension == that.dimension
        && Double.compare(epsilon, that.epsilon) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(dimension, epsilon);
  }
}
