package org.tslin.statistics;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.Law;
import org.tslin.NotApplicableException;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.Setting;
import org.tslin.Statistic;
import org.tslin.SubsamplingRule;
import org.tslin.internal.numerics.Autoregression;
import org.tslin.internal.sample.Symptoms;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.text.Names;

/**
 * Engle's (1982) ARCH test: (N - m) R^2 of z^2 on m of its lags, against chi-square(m). Immutable.
 */
public final class EngleArch implements Statistic {
  private final int lags;

  private EngleArch(int lags) {
    this.lags = lags;
  }

  /** Returns the test at the analysis' lags. */
  public static EngleArch of() {
    return new EngleArch(0);
  }

  /** Returns a copy with its own m. */
  public EngleArch withLags(int lags) {
    return new EngleArch(Lags.checked("lags", lags));
  }

  @Override
  public String name() {
    return Names.spec("engle-arch", Names.option("lags", lags, 0));
  }

  @Override
  public boolean takesLags() {
    return lags == 0;
  }

  @Override
  public OptionalInt lags() {
    return Lags.known(lags);
  }

  @Override
  public Departure departure() {
    return Departure.CHANGING_VARIANCE;
  }

  @Override
  public Statistic prepare(Setting setting) {
    return new EngleArch(Lags.fixed(lags, 1, setting));
  }

  @Override
  public double value(Sample sample) {
    Workbench bench = Workbench.of(sample);
    int m = Lags.on(lags, sample);
    int n = sample.residualCount();
    if (n - m <= m + 1 || m > AddedTerms.MOST_TERMS) {
      throw new NotApplicableException(
          m + " lags are too many for a regression on " + n + " residuals; use fewer");
    }
    Autoregression regression =
        bench.workspace(EngleArch.class, Autoregression.class, Autoregression::new);
    regression.load(bench.correlations().centred(2), n, m);
    regression.factor(m);
    return (n - m) * (1 - regression.rss(m) / regression.rss(0));
  }

  @Override
  public void remark(Sample sample, Remarks remarks) {
    Symptoms.remarkOnSwamping(sample, remarks);
  }

  @Override
  public Law law(Sample sample, Remarks remarks) {
    if (!Workbench.of(sample).structure().constantVariance()) {
      remarks.warn(
          "law-ignores-variance",
          "this p-value ignores the fitted variance and usually rejects too seldom; use bootstrap,"
              + " or li-mak under corrected");
    }
    return Law.chiSquare(Lags.on(lags, sample));
  }

  @Override
  public SubsamplingRule subsamplingRule(boolean centered) {
    return SubsamplingRule.pivot(this, 1, 4 * lags + 2);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EngleArch that && lags == that.lags;
  }

  @Override
  public int hashCode() {
    return lags;
  }
}
