package org.tslin.statistics;

import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.InputException;
import org.tslin.Law;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.Setting;
import org.tslin.Statistic;
import org.tslin.SubsamplingRule;
import org.tslin.internal.sample.Symptoms;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.scores.LagBasis;
import org.tslin.internal.text.Names;

/**
 * Tests that add nonlinear terms to an AR(p) regression of the standardised series, with an
 * intercept. By default p is the fitted AR order, at least 1, and it stays fixed over replicates.
 * Under a null whose mean is nonlinear they test what is left: its residuals take the place of the
 * series, and the derivatives of its mean join the lags (Eitrheim and Terasvirta 1996). Collinear
 * terms are dropped and not counted. Immutable.
 */
public final class RegressionTest implements Statistic {
  private final Alternative alternative;

  /** 0 leaves it to the fit. */
  private final int order;

  private RegressionTest(Alternative alternative, int order) {
    this.alternative = alternative;
    this.order = order;
  }

  /** Returns the F test for adding the squared fitted values (Keenan 1985). */
  public static RegressionTest keenan() {
    return new RegressionTest(new SquaredFit(), 0);
  }

  /** Returns the F test for adding all x_{t-i} x_{t-j}, i &lt;= j &lt;= p (Tsay 1986). */
  public static RegressionTest tsay() {
    return new RegressionTest(new LagProducts(false), 0);
  }

  /**
   * Returns the F test for adding x_{t-i} x_{t-delay}^k, k = 1..3 (Luukkonen, Saikkonen and
   * Terasvirta 1988). The order is at least the delay.
   */
  public static RegressionTest star(int delay) {
    return new RegressionTest(new SmoothTransition(Lags.checked("delay", delay)), 0);
  }

  /**
   * Returns n ln(RSS0 / RSS1) for adding all products of two and three lags, against chi-square
   * (Terasvirta, Lin and Granger 1993).
   */
  public static RegressionTest terasvirta() {
    return new RegressionTest(new LagProducts(true), 0);
  }

  /**
   * Returns n ln(RSS0 / RSS1) for adding the second and third principal components of ten logistic
   * units, against chi-square(2) (Lee, White and Granger 1993). Their weights are uniform on (-2,
   * 2), drawn from the analysis' seed.
   */
  public static RegressionTest white() {
    return new RegressionTest(new NeuralNetwork(0), 0);
  }

  /**
   * Returns the largest F over thresholds between the 15% and 85% quantiles of x_{t-delay} (Chan
   * 1990; Hansen 1996). It must be resampled. The convention {@code threshold} says where it lies.
   */
  public static RegressionTest threshold(int delay) {
    return new RegressionTest(new Threshold(Lags.checked("delay", delay)), 0);
  }

  /** Returns a copy with this p. */
  public RegressionTest withOrder(int order) {
    if (Lags.checked("order", order) < alternative.delay()) {
      throw new InputException(
          "the order " + order + " is below the delay " + alternative.delay() + "; raise it");
    }
    return new RegressionTest(alternative, order);
  }

  @Override
  public String name() {
    return Names.spec(
        alternative.label(),
        Names.option("order", order, 0),
        Names.option("delay", alternative.delay(), 1));
  }

  @Override
  public Departure departure() {
    return Departure.NONLINEAR_MEAN;
  }

  @Override
  public Statistic prepare(Setting setting) {
    return new RegressionTest(alternative.seeded(setting.seed()), order(setting.observed()));
  }

  private int order(Sample sample) {
    return order > 0 ? order : Math.max(alternative.delay(), sample.fit().arOrder());
  }

  @Override
  public double value(Sample sample) {
    return alternative.value(Workbench.of(sample), order(sample));
  }

  @Override
  public void remark(Sample sample, Remarks remarks) {
    remarks.note("order", order(sample));
    alternative.remark(Workbench.of(sample), order(sample), remarks);
    Symptoms.remarkOnSieve(sample, remarks);
  }

  @Override
  public Law law(Sample sample, Remarks remarks) {
    Workbench bench = Workbench.of(sample);
    Law law = alternative.law(bench, order(sample), remarks);
    if (!bench.structure().constantVariance()) {
      remarks.warn(
          "law-ignores-variance",
          "this p-value assumes a constant variance and rejects too often when it changes; use"
              + " bootstrap");
    }
    if (!bench.structure().linearMean()) {
      if (LagBasis.meanDerivatives(bench).length == 0) {
        remarks.warn(
            "law-ignores-estimation",
            "the model offers no derivatives, so this p-value ignores that its nonlinear mean was"
                + " estimated; use bootstrap");
      }
    } else if (sample.fit().armaParameters() > Math.min(order(sample), sample.fit().arOrder())) {
      remarks.warn(
          "order-too-low",
          "this p-value assumes that an AR("
              + order(sample)
              + ") leaves white noise, but the fitted model has more terms, and the test may then"
              + " always reject; use bootstrap");
    }
    return law;
  }

  @Override
  public SubsamplingRule subsamplingRule(boolean centered) {
    return SubsamplingRule.pivot(
        this, 1, (int) Math.min(1 << 20, 3 * (alternative.terms(order) + order + 1)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RegressionTest that
        && alternative.equals(that.alternative)
        && order == that.order;
  }

  @Override
  public int hashCode() {
    return 31 * alternative.hashCode() + order;
  }
}
