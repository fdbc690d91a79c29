package org.tslin.statistics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.tslin.Departure;
import org.tslin.Hypothesis;
import org.tslin.Sample;
import org.tslin.Setting;
import org.tslin.Statistic;
import org.tslin.SubsamplingRule;
import org.tslin.internal.sample.FittedLaw;

/**
 * The distance of Anderson and Darling (1954) between the residuals and the model's error law,
 * which is the normal one unless it fitted another. The bootstrap draws from that law for it.
 * Immutable.
 *
 * @since 1.1
 */
public final class AndersonDarling implements Statistic {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  /** Keeps a residual far in the tail from making the sum infinite. */
  private static final double SMALLEST_TAIL = 1e-15;

  private final boolean normal;

  private AndersonDarling(boolean normal) {
    this.normal = normal;
  }

  /** Returns the test. */
  public static AndersonDarling of() {
    return new AndersonDarling(true);
  }

  @Override
  public String name() {
    return "anderson-darling";
  }

  @Override
  public Statistic prepare(Setting setting) {
    return new AndersonDarling(FittedLaw.of(setting.observed().fit()) == null);
  }

  @Override
  public Hypothesis hypothesis() {
    return normal ? Hypothesis.GAUSSIAN : Hypothesis.ADEQUATE;
  }

  @Override
  public Departure departure() {
    return Departure.NON_GAUSSIANITY;
  }

  @Override
  public double value(Sample sample) {
    FittedLaw law = FittedLaw.of(sample.fit());
    DoubleUnaryOperator cdf = law == null ? NORMAL::cumulativeProbability : law.cdf();
    double[] z = sample.residuals();
    Arrays.sort(z);
    int n = z.length;
    double sum = 0;
    for (int i = 0; i < n; i++) {
      double below = cdf.applyAsDouble(z[i]);
      sum +=
          (2 * i + 1) * Math.log(Math.max(SMALLEST_TAIL, below))
              + (2 * (n - i) - 1) * Math.log(Math.max(SMALLEST_TAIL, 1 - below));
    }
    return -n - sum / n;
  }

  @Override
  public SubsamplingRule subsamplingRule(boolean centered) {
    return SubsamplingRule.pivot(this, 1, 30);
  }
}
