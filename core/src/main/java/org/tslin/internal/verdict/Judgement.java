package org.tslin.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.Adjustment;
import org.tslin.Departure;
import org.tslin.Verdict;
import org.tslin.internal.dictionary.AverageTest;
import org.tslin.internal.engine.CalibratedTest;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.engine.SeriesRun;

/** The verdict's tests on one series, each with its p-value adjusted over them all. */
final class Judgement {
  final Panel panel;
  final List<Entry> entries = new ArrayList<>();

  /** The tests of each calibrator as they are reported, with the warnings of this judgement. */
  final List<List<CalibratedTest>> tests;

  record Entry(CalibratedTest test, double adjustedP) {
    Departure departure() {
      return test.statistic.departure();
    }

    Verdict.Member member() {
      return new Verdict.Member(
          test.name, test.lags(), test.calibrator.name(), departure(), test.p(), adjustedP);
    }
  }

  Judgement(Plan plan, SeriesRun run, Adjuster adjuster) {
    panel = Panel.choose(plan, run);
    add(deciding(panel.joint()), Adjustment.MIN_P, adjuster);
    // The least Benjamini-Hochberg p-value is Simes' overall p-value.
    add(deciding(panel.lone()), Adjustment.BENJAMINI_HOCHBERG, adjuster);
    // A part of an average counts only if the whole rejects too, and so costs nothing.
    double whole =
        entries.stream()
            .filter(entry -> AverageTest.isWhole(entry.test.statistic))
            .mapToDouble(Entry::adjustedP)
            .findFirst()
            .orElse(1);
    panel.tests().stream()
        .filter(test -> AverageTest.isPart(test.statistic))
        .forEach(test -> entries.add(new Entry(test, Math.max(whole, test.p()))));
    boolean overruled = false;
    if (!plan.judgesAsAtFirst()) {
      for (int i = 0; i < entries.size(); i++) {
        Entry first = entries.get(i);
        entries.set(i, Clustering.reviewed(first, plan, run));
        overruled |= !first.test.equals(entries.get(i).test);
      }
    }
    tests = overruled ? Clustering.warned(plan, run) : run.tests;
  }

  private static List<CalibratedTest> deciding(List<CalibratedTest> tests) {
    return tests.stream().filter(test -> !AverageTest.isPart(test.statistic)).toList();
  }

  /** Returns the entries that each look for one thing. */
  List<Entry> specific() {
    return entries.stream().filter(entry -> !AverageTest.isWhole(entry.test.statistic)).toList();
  }

  List<Entry> specific(Departure departure) {
    return specific().stream().filter(entry -> entry.departure() == departure).toList();
  }

  /** Each group gets its share of the level, by Bonferroni's bound. */
  private void add(List<CalibratedTest> group, Adjustment adjustment, Adjuster adjuster) {
    if (group.isEmpty()) {
      return;
    }
    double[] adjusted = adjuster.adjust(group, adjustment);
    double share = (double) group.size() / deciding(panel.tests()).size();
    for (int i = 0; i < adjusted.length; i++) {
      entries.add(new Entry(group.get(i), Math.min(1, adjusted[i] / share)));
    }
  }

  @Nullable Double p() {
    double least = 1;
    for (Entry entry : entries) {
      least = Math.min(least, entry.adjustedP);
    }
    return entries.isEmpty() ? null : least;
  }

  List<Verdict.Member> members() {
    return entries.stream().map(Entry::member).toList();
  }

  boolean rejects(double alpha) {
    Double p = p();
    return p != null && p <= alpha;
  }
}
