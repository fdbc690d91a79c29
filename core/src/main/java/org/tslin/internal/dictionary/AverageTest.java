package org.tslin.internal.dictionary;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.tslin.Departure;
import org.tslin.Direction;
import org.tslin.Hypothesis;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.SubsamplingRule;
import org.tslin.internal.sample.Symptoms;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.text.Names;

/**
 * The average of the likelihood ratios over the dictionary (Andrews and Ploberger 1994), or over
 * one departure's part of it. It must be resampled.
 */
public final class AverageTest implements Statistic {
  private static final long serialVersionUID = 1L;
  private final Dictionary dictionary;
  private final Departure departure;

  private AverageTest(Dictionary dictionary, Departure departure) {
    this.dictionary = dictionary;
    this.departure = departure;
  }

  /**
   * Returns the whole, and then its parts.
   *
   * @param reach the last lag of autocorrelation, or 0 to leave that out
   */
  public static List<Statistic> members(Workbench observed, int reach, List<Direction> own) {
    Dictionary dictionary = new Dictionary(observed, reach, own);
    return Stream.concat(Stream.of(Departure.UNSPECIFIED), dictionary.groups.keySet().stream())
        .<Statistic>map(departure -> new AverageTest(dictionary, departure))
        .toList();
  }

  /** Whether this is the average over all departures, on which the decision rests. */
  public static boolean isWhole(Statistic statistic) {
    return statistic instanceof AverageTest test && test.departure == Departure.UNSPECIFIED;
  }

  /** Whether this only tells what the whole has found. */
  public static boolean isPart(Statistic statistic) {
    return statistic instanceof AverageTest && !isWhole(statistic);
  }

  @Override
  public String name() {
    return isWhole(this) ? "average" : "average(" + Names.label(departure) + ")";
  }

  @Override
  public Departure departure() {
    return departure;
  }

  @Override
  public Hypothesis hypothesis() {
    return departure == Departure.AUTOCORRELATION ? Hypothesis.UNCORRELATED : Hypothesis.LINEAR;
  }

  @Override
  public OptionalInt lags() {
    return isWhole(this) ? OptionalInt.empty() : OptionalInt.of(dictionary.reach(departure));
  }

  @Override
  public double value(Sample sample) {
    Workbench bench = Workbench.of(sample);
    if (!isWhole(this)) {
      return Evidence.of(bench, dictionary, departure).average;
    }
    double sum = Double.NEGATIVE_INFINITY;
    for (Departure part : dictionary.groups.keySet()) {
      double next = Evidence.of(bench, dictionary, part).average;
      sum = Math.max(sum, next) + Math.log1p(Math.exp(-Math.abs(sum - next)));
    }
    return sum;
  }

  /** Returns the form that the data favour within this part. */
  public FormFacts form(Workbench observed) {
    return FormFacts.of(observed, dictionary, departure);
  }

  @Override
  public OptionalInt strongestLag(Sample sample) {
    return isWhole(this) ? OptionalInt.empty() : OptionalInt.of(form(Workbench.of(sample)).lag());
  }

  @Override
  public void remark(Sample sample, Remarks remarks) {
    if (departure == Departure.NONLINEAR_MEAN) {
      Symptoms.remarkOnSieve(sample, remarks);
    }
  }

  @Override
  public SubsamplingRule subsamplingRule(boolean centered) {
    return SubsamplingRule.pivot(this, 1, 30 + 2 * dictionary.depth);
  }
}
