package org.tslin.internal.scores;

import java.util.OptionalInt;
import org.tslin.Departure;
import org.tslin.Sample;
import org.tslin.Setting;
import org.tslin.Statistic;
import org.tslin.SubsamplingRule;
import org.tslin.internal.sample.Correlations;
import org.tslin.internal.sample.Workbench;

/**
 * sqrt(N) sum w_k corr(|z_t|, z_{t-k}), two-sided, with w_k = (m - k + 1) / m. The effect of a fall
 * on the variance lasts, so the sum sees more of it than any one lag. It must be resampled.
 *
 * @param reach m; 0 until prepared
 */
public record LeverageTest(int reach) implements Statistic {
  @Override
  public String name() {
    return "leverage";
  }

  @Override
  public boolean takesLags() {
    return reach == 0;
  }

  @Override
  public OptionalInt lags() {
    return reach > 0 ? OptionalInt.of(reach) : OptionalInt.empty();
  }

  @Override
  public boolean twoSided() {
    return true;
  }

  @Override
  public Departure departure() {
    return Departure.ASYMMETRY;
  }

  @Override
  public Statistic prepare(Setting setting) {
    return reach > 0 ? this : new LeverageTest(setting.lags());
  }

  @Override
  public double value(Sample sample) {
    int m = reach > 0 ? reach : (int) Math.log(sample.length());
    double[] r = Workbench.of(sample).correlations().of(Correlations.ABSOLUTE, 1, m);
    double sum = 0;
    for (int k = 1; k <= m; k++) {
      sum += r[k] * (m - k + 1) / m;
    }
    return Math.sqrt(sample.residualCount()) * sum;
  }

  @Override
  public SubsamplingRule subsamplingRule(boolean centered) {
    return SubsamplingRule.pivot(this, 0.5, 3 * reach);
  }
}
