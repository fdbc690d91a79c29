package org.tslin.internal.verdict;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tslin.Calibrator;
import org.tslin.internal.engine.AsymptoticRule;
import org.tslin.internal.engine.CalibratedTest;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.engine.SeriesRun;

/**
 * The tests behind a verdict.
 *
 * @param joint whether they share replicates, so that min-p can join them
 */
record Panel(List<CalibratedTest> tests, boolean joint) {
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
    return new Panel(
        tests,
        !tests.isEmpty()
            && tests.stream().allMatch(test -> test.calibrator.equals(judge) && test.simulated()));
  }

  boolean isBattery() {
    return !tests.isEmpty() && tests.get(0).battery;
  }

  private static List<CalibratedTest> bestOfEach(SeriesRun run) {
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
