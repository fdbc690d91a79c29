package org.tslin.internal.scores;

import java.util.List;
import java.util.OptionalInt;
import org.tslin.Departure;
import org.tslin.Sample;
import org.tslin.Setting;
import org.tslin.Statistic;
import org.tslin.SubsamplingRule;
import org.tslin.internal.sample.Workbench;

/**
 * The best score for a slope that changes with an earlier value: with its sign, inside a band, or
 * with the direction of its last step. It must be resampled.
 *
 * @param depth the linear lags projected out; 0 until prepared
 */
public record SlopeTest(int depth) implements Statistic {
  private static final int REACH = 4;
  private static final List<MeanTerm> TERMS = MeanTerm.chained(MeanTerm.slopes(REACH));
  private static final double[] PENALTIES = TERMS.stream().mapToDouble(MeanTerm::penalty).toArray();

  @Override
  public String name() {
    return "changing-slope";
  }

  @Override
  public OptionalInt lags() {
    return OptionalInt.of(REACH);
  }

  @Override
  public Departure departure() {
    return Departure.NONLINEAR_MEAN;
  }

  @Override
  public Statistic prepare(Setting setting) {
    return new SlopeTest(LagBasis.depth(setting.observed(), REACH));
  }

  private Scores.Best best(Sample sample) {
    Workbench bench = Workbench.of(sample);
    LagBasis basis = LagBasis.of(bench, depth > 0 ? depth : LagBasis.depth(sample, REACH), true);
    return Scores.of(bench).best(TERMS, PENALTIES, bench, basis);
  }

  @Override
  public double value(Sample sample) {
    return best(sample).score();
  }

  @Override
  public OptionalInt strongestLag(Sample sample) {
    return OptionalInt.of(best(sample).lag());
  }

  @Override
  public SubsamplingRule subsamplingRule(boolean centered) {
    return SubsamplingRule.pivot(this, 1, 3 * REACH + 2 * depth + 4);
  }
}
