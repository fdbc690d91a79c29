package org.tslin.internal.engine;

import java.util.List;
import java.util.Map;
import org.tslin.Execution;
import org.tslin.Progress;
import org.tslin.Resampler;
import org.tslin.Statistic;

/**
 * What an {@link Execution} lends a calibrator.
 *
 * @param twins for each statistic whose actual size is wanted, its form under the asymptotic law.
 *     They travel here so as to pass through an override of {@link Resampler#calibrate}.
 * @param stoppings when the replicates of some statistics may end early
 */
public record Resources(
    long seed,
    int replicates,
    double alpha,
    int threads,
    Progress progress,
    Map<Statistic, Statistic> twins,
    List<Stopping> stoppings) {
  Resources withTwins(Map<Statistic, Statistic> wanted) {
    return new Resources(seed, replicates, alpha, threads, progress, wanted, stoppings);
  }

  Resources withStoppings(List<Stopping> rules) {
    return new Resources(seed, replicates, alpha, threads, progress, twins, rules);
  }

  Resources withOneReplicate() {
    return new Resources(seed, 1, alpha, threads, progress, twins, stoppings);
  }
}
