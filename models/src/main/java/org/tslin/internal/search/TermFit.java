package org.tslin.internal.search;

import java.util.List;
import org.tslin.internal.comparison.Score;

/**
 * What the search for terms makes of one base model.
 *
 * @param orders p, q, P and Q
 * @param saturated whether it has as many events as a model may have
 * @param clustering by how much a GARCH scores better than the best variance that depends on time
 *     alone; below 0 if it is worse
 * @param slowProfile whether it has steps or a trend in the variance
 * @param profileInReach whether steps or a trend in the variance come close to that GARCH
 * @param largestLeft the largest error that remains, in robust standard deviations
 * @param eventless the series without its events and calendar
 * @param adjusted the same with errors of one variance
 */
public record TermFit(
    List<Integer> orders,
    List<ChosenTerm> terms,
    Score score,
    boolean saturated,
    double clustering,
    boolean slowProfile,
    boolean profileInReach,
    double largestLeft,
    List<Double> eventless,
    List<Double> adjusted) {}
