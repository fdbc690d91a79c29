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
  private static final List<MeanTerm> TERMS = MeanTerm.slopes(REACH);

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

  private record Best(double score, int lag) {}

  private Best best(Sample sample) {
    Workbench bench = Workbench.of(sample);
    LagBasis basis = LagBasis.of(bench, depth > 0 ? depth : LagBasis.depth(sample, REACH), true);
    Scores scores = Scores.of(bench);
    Best best = new Best(0, 1);
    for (MeanTerm term : TERMS) {
      double penalty = term.penalty();
      double score = scores.added(term, bench, basis, best.score + penalty) - penalty;
      best = score > best.score ? new Best(score, term.other()) : best;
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

  @Override
  public SubsamplingRule subsamplingRule(boolean centered) {
    return SubsamplingRule.pivot(this, 1, 3 * REACH + 2 * depth + 4);
  }
}
