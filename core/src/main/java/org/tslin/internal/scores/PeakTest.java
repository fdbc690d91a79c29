package org.tslin.internal.scores;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.tslin.Departure;
import org.tslin.Hypothesis;
import org.tslin.Law;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.Setting;
import org.tslin.Statistic;
import org.tslin.SubsamplingRule;
import org.tslin.internal.sample.Correlations;
import org.tslin.internal.sample.Workbench;

/**
 * The largest t_k^2 - 2 ln k over the residuals' autocorrelations, far enough to see a season.
 *
 * @param reach the last lag; 0 until prepared
 */
public record PeakTest(int reach) implements Statistic {
  private static final int USUAL_REACH = 36;
  private static final double PENALTY = 2;

  @Override
  public String name() {
    return "peak";
  }

  @Override
  public OptionalInt lags() {
    return reach > 0 ? OptionalInt.of(reach) : OptionalInt.empty();
  }

  @Override
  public Hypothesis hypothesis() {
    return Hypothesis.UNCORRELATED;
  }

  @Override
  public Departure departure() {
    return Departure.AUTOCORRELATION;
  }

  @Override
  public Statistic prepare(Setting setting) {
    return new PeakTest(reach(setting.observed()));
  }

  private int reach(Sample sample) {
    return reach > 0
        ? reach
        : Math.max(
            1,
            Math.min(
                Math.max(USUAL_REACH, Workbench.of(sample).autocorrelationLags()),
                sample.residualCount() / 4));
  }

  private record Best(double score, int lag) {}

  private Best best(Sample sample) {
    Correlations correlations = Workbench.of(sample).correlations();
    int n = sample.residualCount();
    int lags = reach(sample);
    double[] r = correlations.of(1, 1, lags);

    Best best = new Best(0, 1);
    for (int k = 1; k <= lags; k++) {
      double score = r[k] * r[k] * n * (n + 2.0) / (n - k) - PENALTY * Math.log(k);
      best = score > best.score ? new Best(score, k) : best;
    }
    return best;
  }

  @Override
  public double value(Sample sample) {
    return best(sample).score;
  }

  @Override
  public OptionalInt strongestLag(Sample sample) {
    return OptionalInt.of(best(sample).lag);
  }

  /**
   * Takes the lags as independent. A fit only shrinks their variance, so it errs on the safe side.
   */
  @Override
  public Law law(Sample sample, Remarks remarks) {
    return new Largest(reach(sample));
  }

  private record Largest(int lags) implements Law {
    @Override
    public double survival(double x) {
      Law square = Law.chiSquare(1);
      return -Math.expm1(
          IntStream.rangeClosed(1, lags)
              .mapToDouble(k -> Math.log1p(-square.survival(x + PENALTY * Math.log(k))))
              .sum());
    }
  }

  @Override
  public SubsamplingRule subsamplingRule(boolean centered) {
    return SubsamplingRule.pivot(this, 1, reach + 10);
  }
}
