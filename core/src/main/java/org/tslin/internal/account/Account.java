package org.tslin.internal.account;

import java.util.List;
import java.util.stream.Stream;

/**
 * A linear account of a series.
 *
 * @param orders p, q, P and Q
 * @param score the deviance with all its charges; less is better
 * @param clustering by how much a GARCH scores better than the best variance that depends on time
 *     alone; below 0 if it is worse
 * @param profileInReach whether steps or a trend in the variance come close to that GARCH
 * @param largestLeft the largest error that remains, in robust standard deviations
 * @param eventless the series without its events and calendar
 * @param adjusted the same with errors of one variance
 */
public record Account(
    List<Integer> orders,
    List<Blemish> blemishes,
    double score,
    double clustering,
    boolean profileInReach,
    double largestLeft,
    List<Double> eventless,
    List<Double> adjusted) {
  /** Returns it with these events in the place of any that pass at their rows. */
  Account with(List<Blemish> events) {
    return new Account(
        orders,
        Stream.concat(
                events.stream(),
                blemishes.stream()
                    .filter(
                        own ->
                            !own.kind().passing()
                                || events.stream().noneMatch(event -> event.row() == own.row())))
            .toList(),
        score,
        clustering,
        profileInReach,
        largestLeft,
        eventless,
        adjusted);
  }
}
