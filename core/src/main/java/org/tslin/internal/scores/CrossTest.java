package org.tslin.internal.scores;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.tslin.Departure;
import org.tslin.Hypothesis;
import org.tslin.InputException;
import org.tslin.Sample;
import org.tslin.Setting;
import org.tslin.Statistic;
import org.tslin.SubsamplingRule;
import org.tslin.internal.numerics.LaggedProducts;
import org.tslin.internal.sample.Correlations;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.text.Names;

/**
 * Whether one series leads another: the best N r(k)^2 - 3 ln k, for r(k) the correlation of the
 * follower's z_t^later with the leader's z_{t-k}^earlier. It must be resampled.
 *
 * @param absolute whether |z| stands for z^2, so that one crash cannot swamp the rest
 * @param leader a column's name, or empty for any; likewise the follower
 * @param reach the last lag; 0 until prepared
 * @param pairs once prepared, each leader's position times the width, plus its follower's
 */
public record CrossTest(
    int later,
    int earlier,
    boolean absolute,
    String leader,
    String follower,
    int reach,
    List<Integer> pairs)
    implements Statistic {
  public CrossTest {
    if (Math.min(later, earlier) < 1 || Math.max(later, earlier) > 2 || reach < 0) {
      throw new InputException("cross takes the powers 1 and 2, and 1 or more lags");
    }
  }

  /**
   * Returns a test for each ordered pair of these columns, each with itself too. Those of a
   * variance take |z|.
   */
  public static List<Statistic> ofEachPair(
      int later, int earlier, int reach, List<String> columns) {
    return columns.stream()
        .flatMap(
            leader ->
                columns.stream()
                    .<Statistic>map(
                        follower ->
                            new CrossTest(
                                later, earlier, later == 2, leader, follower, reach, List.of())))
        .toList();
  }

  @Override
  public String name() {
    return Names.spec(
        "cross",
        String.valueOf(later),
        String.valueOf(earlier),
        Names.option("abs", absolute, false),
        Names.option("from", leader, ""),
        Names.option("to", follower, ""));
  }

  @Override
  public boolean takesVectors() {
    return true;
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
  public Hypothesis hypothesis() {
    return later + earlier == 2 ? Hypothesis.UNCORRELATED : Hypothesis.LINEAR;
  }

  @Override
  public Departure departure() {
    return later == 1
        ? earlier == 1 ? Departure.AUTOCORRELATION : Departure.NONLINEAR_MEAN
        : earlier == 1 ? Departure.ASYMMETRY : Departure.CHANGING_VARIANCE;
  }

  @Override
  public CrossTest prepare(Setting setting) {
    List<String> names = Workbench.of(setting.observed()).frame().columnNames();
    int lags = reach > 0 ? reach : setting.lags();
    if (lags >= setting.observed().residualCount()) {
      throw new InputException(
          "lags must stay below the "
              + setting.observed().residualCount()
              + " residuals; use fewer");
    }
    return new CrossTest(
        later,
        earlier,
        absolute,
        leader,
        follower,
        lags,
        positions(leader, names)
            .flatMap(j -> positions(follower, names).map(i -> j * names.size() + i))
            .boxed()
            .toList());
  }

  private static IntStream positions(String name, List<String> names) {
    if (!name.isEmpty() && !names.contains(name)) {
      throw InputException.unknown("series of cross", name, names);
    }
    return name.isEmpty() ? IntStream.range(0, names.size()) : IntStream.of(names.indexOf(name));
  }

  /** The strongest lead, by the positions of its two series. */
  public record Lead(double score, int leader, int follower, int lag) {}

  public Lead strongest(Sample sample) {
    if (pairs.isEmpty()) {
      return prepare(new Setting(sample, (int) Math.log(sample.length()), true, 0))
          .strongest(sample);
    }
    Workbench bench = Workbench.of(sample);
    int n = sample.residualCount();
    double[][] followers =
        VectorResiduals.powers(bench, absolute && later == 2 ? Correlations.ABSOLUTE : later);
    double[][] leaders =
        VectorResiduals.powers(bench, absolute && earlier == 2 ? Correlations.ABSOLUTE : earlier);
    double[] sums = new double[reach + LaggedProducts.BLOCK];
    Lead best = new Lead(Double.NEGATIVE_INFINITY, 0, 0, 1);
    for (int pair : pairs) {
      int j = pair / leaders.length;
      int i = pair % leaders.length;
      LaggedProducts.direct(followers[i], leaders[j], n, 1, reach, sums);
      for (int k = 1; k <= reach; k++) {
        double score = sums[k] * sums[k] / (n - k);
        score -= score > best.score ? Scores.PENALTY * Math.log(k) : 0;
        best = score > best.score ? new Lead(score, j, i, k) : best;
      }
    }
    return best;
  }

  @Override
  public double value(Sample sample) {
    return strongest(sample).score;
  }

  @Override
  public OptionalInt strongestLag(Sample sample) {
    return OptionalInt.of(strongest(sample).lag);
  }

  @Override
  public SubsamplingRule subsamplingRule(boolean centered) {
    return SubsamplingRule.pivot(this, 1, 3 * reach);
  }
}
