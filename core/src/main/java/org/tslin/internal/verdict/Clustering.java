package org.tslin.internal.verdict;

import java.util.List;
import java.util.stream.Stream;
import org.tslin.Asymptotic;
import org.tslin.Hypothesis;
import org.tslin.Resampler;
import org.tslin.internal.engine.AsymptoticRule;
import org.tslin.internal.engine.CalibratedTest;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.engine.SeriesRun;
import org.tslin.internal.sample.Symptoms;

/**
 * Tests of autocorrelation assume independent errors. Where volatility clusters, a rejection by one
 * counts only if a calibration that leaves the variance free agrees.
 */
final class Clustering {
  private Clustering() {}

  static Judgement.Entry reviewed(Judgement.Entry entry, Plan plan, SeriesRun run) {
    CalibratedTest test = entry.test();
    if (!misled(test, plan, run)) {
      return entry;
    }
    return Stream.concat(Stream.of(Asymptotic.robust()), plan.freeVariance().stream())
        .map(calibrator -> run.again(List.of(test), calibrator).get(0))
        .filter(CalibratedTest::answered)
        .findFirst()
        .filter(second -> second.p() > plan.alpha)
        .map(second -> new Judgement.Entry(second, Math.max(entry.adjustedP(), second.p())))
        .orElse(entry);
  }

  /** Returns the run's tests, with a warning on each row that the clustering may have misled. */
  static List<List<CalibratedTest>> warned(Plan plan, SeriesRun run) {
    String warning =
        "this p-value assumes independent errors, but the volatility clusters, and such a test then"
            + " rejects far too often; use "
            + (run.observed.width() > 1 ? "bootstrap(innovations=wild)" : "robust");
    return run.tests.stream()
        .map(
            tests ->
                tests.stream()
                    .map(
                        test ->
                            !test.battery && test.answered() && misled(test, plan, run)
                                ? test.discredited("volatility-clusters", warning)
                                : test)
                    .toList())
        .toList();
  }

  private static boolean misled(CalibratedTest test, Plan plan, SeriesRun run) {
    if (test.statistic.hypothesis() != Hypothesis.UNCORRELATED || test.p() > plan.alpha) {
      return false;
    }
    boolean free =
        AsymptoticRule.isRobust(test.calibrator)
            || (test.calibrator instanceof Resampler resampler
                && resampler
                    .withFreeVariance()
                    .filter(test.simulated() ? test.draws().source::equals : resampler::equals)
                    .isPresent());
    return !free && Symptoms.clustered(run.observed);
  }
}
