package org.tslin.statistics;

import java.util.List;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.internal.sample.Workbench;

/** The tests behind the default verdict, joined by min-p. A changed battery gets a new name. */
public final class Battery {
  /** The name that a verdict carries. */
  public static final String NAME = "standard-1";

  private Battery() {}

  /**
   * Returns the members for this sample, at m = floor(ln n) lags unless stated. Leftover
   * autocorrelation is among them unless the model is linear and chose its orders: it then stands
   * for every linear model, and what it leaves is no evidence against linearity.
   */
  public static List<Statistic> members(Sample observed) {
    int m = Lags.on(0, observed);
    List<Statistic> members =
        List.of(
            ScoreTest.of(ScoreTest.Term.LINEAR),
            ScoreTest.of(ScoreTest.Term.QUADRATIC).withLags(1),
            ScoreTest.of(ScoreTest.Term.EVEN),
            ScoreTest.of(ScoreTest.Term.ODD),
            ScoreTest.of(ScoreTest.Term.PRODUCT).withLags(Math.min(4, m)),
            ScoreTest.of(ScoreTest.Term.CLUSTERING).withLags(2 * m),
            ScoreTest.of(ScoreTest.Term.SIZE),
            ScoreTest.of(ScoreTest.Term.SIGN));
    return members.subList(
        Workbench.of(observed).structure().standsForAllLinear() ? 1 : 0, members.size());
  }
}
