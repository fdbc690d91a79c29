package org.tslin.internal.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.Adjustment;
import org.tslin.Calibrator;
import org.tslin.Resampler;
import org.tslin.internal.engine.CalibratedTest;
import org.tslin.internal.engine.MinP;
import org.tslin.internal.engine.Row;

/** Adjusts the p-values of one run for their number. */
final class Adjuster {
  // The verdict often needs the same min-p as the rows, and sorting replicates is the part that no
  // thread shares.
  private final Map<List<CalibratedTest>, double[]> minP = new HashMap<>();

  /** Returns the rows of one calibrator; the battery's tests are not among them. */
  List<Row> results(List<CalibratedTest> tests, @Nullable Adjustment asked) {
    List<CalibratedTest> shown = tests.stream().filter(test -> !test.battery).toList();
    if (shown.isEmpty()) {
      return List.of();
    }
    List<CalibratedTest> answered = shown.stream().filter(CalibratedTest::answered).toList();
    boolean joint =
        tests.get(0).calibrator instanceof Resampler
            && answered.stream().allMatch(CalibratedTest::simulated);
    Adjustment adjustment = asked != null ? asked : joint ? Adjustment.MIN_P : Adjustment.SIMES;
    if (adjustment == Adjustment.MIN_P && !joint) {
      adjustment = Adjustment.HOLM;
    }
    double[] adjusted = adjust(answered, adjustment);
    List<Row> results = new ArrayList<>();
    int next = 0;
    for (CalibratedTest test : shown) {
      results.add(
          test.toRow(test.answered() ? Double.valueOf(adjusted[next++]) : null, adjustment));
    }
    return results;
  }

  double[] adjust(List<CalibratedTest> tests, Adjustment adjustment) {
    return adjustment == Adjustment.MIN_P
        ? minP.computeIfAbsent(tests, Adjuster::minP)
        : adjustment.adjust(pValues(tests));
  }

  private static double[] pValues(List<CalibratedTest> tests) {
    double[] p = new double[tests.size()];
    Arrays.setAll(p, i -> tests.get(i).found().toAdjust());
    return p;
  }

  private static double[] minP(List<CalibratedTest> tests) {
    // Replicates under different nulls are not joint, so Bonferroni's bound joins their groups.
    Map<Calibrator, List<Integer>> groups =
        IntStream.range(0, tests.size())
            .boxed()
            .collect(Collectors.groupingBy(i -> tests.get(i).draws().source));
    double[] adjusted = new double[tests.size()];
    for (List<Integer> group : groups.values()) {
      double[] within =
          MinP.adjust(
              group.stream().mapToDouble(i -> tests.get(i).draws().observed).toArray(),
              group.stream().map(i -> tests.get(i).draws().values).toArray(double[][]::new));
      for (int j = 0; j < within.length; j++) {
        adjusted[group.get(j)] = Math.min(1, groups.size() * within[j]);
      }
    }
    return adjusted;
  }
}
