package org.tslin.internal.stationarity;

import java.util.List;
import java.util.Optional;
import org.tslin.TimeSeries;
import org.tslin.internal.search.LinearModel;
import org.tslin.internal.search.LinearSearch;
import org.tslin.internal.search.StandardChecks;
import org.tslin.internal.series.Series;
import org.tslin.internal.series.Transform;

/** What the search says of a series. */
record Rankings(LinearSearch search) {
  private static boolean ranks(TimeSeries series) {
    return series.length() <= StandardChecks.LONGEST_RANKED;
  }

  /**
   * Returns the transform of the best scale, if it is not the levels. Where no scales are ranked,
   * it is the log.
   *
   * @param passes whether a model of fixed orders has passed on the levels; as in a diagnosis, they
   *     then count if they are close
   */
  Optional<Transform> scale(TimeSeries raw, boolean passes) {
    List<LinearModel> ranked =
        ranks(raw) && raw.regressorNames().isEmpty() ? search.of(Series.of(raw)) : List.of();
    if (ranked.isEmpty()) {
      return Optional.of(Transform.LOG);
    }
    LinearModel best = ranked.get(0);
    boolean kept =
        passes
            && ranked.stream()
                .anyMatch(
                    one ->
                        one.scale().isLevels()
                            && one.score() < best.score() + LinearSearch.claim(one.scale()));
    return kept ? Optional.empty() : Optional.ofNullable(best.scale().transform());
  }

  /**
   * Returns the best model on the scale that the series has; nothing for one that is too long to
   * rank.
   */
  Optional<LinearModel> best(TimeSeries series) {
    return ranks(series) ? search.asItIs(Series.of(series)).stream().findFirst() : Optional.empty();
  }
}
