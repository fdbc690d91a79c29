package org.tslin.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tslin.Asymptotic;
import org.tslin.Calibrator;
import org.tslin.Hypothesis;
import org.tslin.internal.engine.AsymptoticRule;
import org.tslin.internal.engine.CalibratedTest;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.engine.SeriesRun;

/**
 * The tests behind a verdict.
 *
 * @param joint those that share replicates, so that min-p can join them
 * @param lone those that Simes' rule joins
 * @param blind those left out, because their calibrator cannot see what they look for
 */
public record Panel(
    List<CalibratedTest> joint, List<CalibratedTest> lone, List<CalibratedTest> blind) {
  /** The codes by which a resampler says that its replicates keep what a test looks for. */
  private static final Set<String> POWERLESS =
      Set.of("replicates-keep-variance", "replicates-keep-autocorrelation");

  /** The first resampler's tests; without them, each test once, under its best calibration. */
  static Panel choose(Plan plan, SeriesRun run) {
    Calibrator judge = plan.firstResampler();
    List<CalibratedTest> judged =
        judge == null
            ? List.of()
            : run.tests.get(plan.calibrators.indexOf(judge)).stream()
                .filter(test -> test.answered() && test.battery == plan.usesBattery())
                .toList();
    List<CalibratedTest> tests = judged.isEmpty() ? bestOfEach(run) : judged;
    boolean shared =
        judge != null
            && tests.stream().allMatch(test -> test.calibrator.equals(judge) && test.simulated());
    Panel panel = new Panel(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (CalibratedTest test : tests) {
      CalibratedTest better = plan.judgesAsAtFirst() ? null : better(test, run);
      if (better != null) {
        panel.lone.add(better);
      } else if (!plan.judgesAsAtFirst()
          && test.battery
          && test.warningCodes().stream().anyMatch(POWERLESS::contains)) {
        panel.blind.add(test);
      } else {
        (shared ? panel.joint : panel.lone).add(test);
      }
    }
    return panel;
  }

  /**
   * Returns the test under another calibrator, if its own is warned against and that one is not.
   */
  private static @Nullable CalibratedTest better(CalibratedTest test, SeriesRun run) {
    boolean unrefitted =
        run.observed.structure().isGiven()
            && run.observed.fit().armaParameters() > 0
            && test.statistic.hypothesis() == Hypothesis.UNCORRELATED;
    if (unrefitted && test.found().law() == null) {
      return run.again(List.of(test), Asymptotic.published()).stream()
          .filter(CalibratedTest::answered)
          .findFirst()
          .orElse(null);
    }
    return !test.warnedAgainst() || test.battery
        ? null
        : run.tests.stream()
            .map(tests -> tests.get(test.position))
            .filter(other -> other.answered() && !other.warnedAgainst())
            .findFirst()
            .orElse(null);
  }

  List<CalibratedTest> tests() {
    List<CalibratedTest> tests = new ArrayList<>(joint);
    tests.addAll(lone);
    return tests;
  }

  boolean isBattery() {
    return tests().stream().anyMatch(test -> test.battery);
  }

  private static List<CalibratedTest> bestOfEach(SeriesRun run) {
    if (run.tests.size() == 1) {
      List<CalibratedTest> answered = new ArrayList<>(run.tests.get(0));
      answered.removeIf(test -> !test.answered());
      return answered;
    }
    Map<Integer, CalibratedTest> best = new TreeMap<>();
    for (List<CalibratedTest> tests : run.tests) {
      for (CalibratedTest test : tests) {
        if (test.answered()) {
          best.merge(test.position, test, (old, next) -> trust(next) > trust(old) ? next : old);
        }
      }
    }
    return List.copyOf(best.values());
  }

  private static int trust(CalibratedTest test) {
    return test.found().law() == null ? 0 : AsymptoticRule.isPublished(test.calibrator) ? 1 : 2;
  }
}
