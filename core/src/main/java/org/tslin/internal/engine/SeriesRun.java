package org.tslin.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tslin.Calibration;
import org.tslin.Calibrator;
import org.tslin.NotApplicableException;
import org.tslin.Progress;
import org.tslin.Remarks;
import org.tslin.Resampler;
import org.tslin.Setting;
import org.tslin.Statistic;
import org.tslin.TimeSeries;
import org.tslin.Warning;
import org.tslin.internal.dictionary.AverageTest;
import org.tslin.internal.sample.BufferedFit;
import org.tslin.internal.sample.Workbench;

/** One series on its way through an analysis: the fit, then a calibrated row for every test. */
public final class SeriesRun {
  public final Workbench observed;

  /** The tests of each calibrator, in the analysis' order. */
  public final List<List<CalibratedTest>> tests = new ArrayList<>();

  /** What went wrong besides the tests. */
  public final List<Warning> warnings = new ArrayList<>();

  private final Resources resources;
  private final Plan plan;

  public SeriesRun(Plan plan, TimeSeries series, Progress progress) {
    this(plan, plan.resources(progress), Workbench.fitted(plan.model, series));
  }

  /** Takes the plan's model as it was fitted already. */
  public SeriesRun(Plan plan, Workbench observed, Progress progress) {
    this(plan, plan.resources(progress), observed);
  }

  private SeriesRun(Plan plan, Resources resources, Workbench observed) {
    this.resources = resources;
    this.observed = observed;
    this.plan = plan;
    observed.simulated = plan.decisionsOnly;
    if (plan.lags.isEmpty()) {
      observed.reachSeason();
    }
    int defaultLags = defaultLags();
    List<Integer> lags = plan.lags.isEmpty() ? List.of(defaultLags) : plan.lags;
    Calibrator judge = plan.firstResampler();
    List<CalibratedTest> published = List.of();
    List<CalibratedTest> judged = List.of();
    for (Calibrator calibrator : plan.calibrators) {
      List<CalibratedTest> group = new ArrayList<>();
      boolean simulated = calibrator instanceof Resampler;
      for (Statistic statistic : plan.shownStatistics(observed)) {
        for (int m : statistic.takesLags() ? lags : List.of(defaultLags)) {
          group.add(
              observe(
                  statistic,
                  new Setting(observed, m, simulated, plan.seed),
                  group.size(),
                  false,
                  calibrator));
        }
      }
      if (calibrator.equals(judge)) {
        judged = group;
        for (Statistic member : plan.members(observed)) {
          group.add(
              observe(
                  member,
                  new Setting(observed, defaultLags, true, plan.seed),
                  group.size(),
                  true,
                  calibrator));
        }
      }
      published = AsymptoticRule.isPublished(calibrator) ? group : published;
      tests.add(group);
      if (!calibrator.equals(judge)) {
        calibrate(group, resources.withStoppings(stoppings(group, Map.of())));
      }
    }
    if (judge != null) {
      judge(judged, published);
    }
  }

  private int defaultLags() {
    return Math.max(1, (int) Math.log(observed.length()));
  }

  /** Prepares further statistics for resampling, and leaves out those that this series lacks. */
  public List<Statistic> prepared(List<Statistic> statistics) {
    Setting setting = new Setting(observed, defaultLags(), true, plan.seed);
    return statistics(
        statistics.stream()
            .map(statistic -> observe(statistic, setting, 0, true, RandomSigns.WILD))
            .filter(test -> test.value != null));
  }

  /** Runs a plan on another series, with this one's model and random streams. */
  public SeriesRun on(Plan plan, TimeSeries series) {
    return new SeriesRun(
        plan.with(copy -> copy.model = observed.model()),
        resources,
        Workbench.fitted(observed.model(), series));
  }

  /** Returns these tests under another calibrator. */
  public List<CalibratedTest> again(List<CalibratedTest> earlier, Calibrator calibrator) {
    return calibrated(
        earlier.stream()
            .map(
                test ->
                    new CalibratedTest(
                        test.name, test.statistic, test.position, test.battery, calibrator))
            .toList(),
        false);
  }

  /**
   * Calibrates further statistics, which are prepared already, as far as their joint decision
   * needs.
   */
  public List<CalibratedTest> deciding(List<Statistic> statistics, Calibrator calibrator) {
    return calibrated(
        statistics.stream()
            .map(statistic -> new CalibratedTest(statistic.name(), statistic, 0, true, calibrator))
            .toList(),
        true);
  }

  private List<CalibratedTest> calibrated(List<CalibratedTest> group, boolean deciding) {
    group.forEach(test -> test.value = observed.valueOf(test.statistic));
    List<Statistic> all = statistics(group.stream());
    calibrate(
        group,
        resources.withStoppings(
            deciding
                ? List.of(new Stopping(Stopping.Rule.DECISION, all, all))
                : stoppings(group, Map.of())));
    return group;
  }

  /**
   * Runs the first resampler, whose replicates also give the actual size of the asymptotic tests.
   */
  private void judge(List<CalibratedTest> judged, List<CalibratedTest> published) {
    IdentityHashMap<Statistic, Statistic> twins = new IdentityHashMap<>();
    List<CalibratedTest> sized = published.stream().filter(CalibratedTest::answered).toList();
    sized.forEach(test -> twins.put(judged.get(test.position).statistic, test.statistic));
    calibrate(judged, resources.withTwins(twins).withStoppings(stoppings(judged, twins)));
    for (CalibratedTest test : sized) {
      CalibratedTest twin = judged.get(test.position);
      ActualSize size = twin.simulated() ? twin.draws().asymptoticSize : null;
      if (size != null) {
        test.actualSize = size.share();
        // Replicates that cannot be refitted have their own warning.
        if (size.farBeyond(resources.alpha()) && !twin.warningCodes().contains("not-refitted")) {
          test.dispute();
          twin.dispute();
        }
      }
    }
  }

  private static CalibratedTest observe(
      Statistic statistic, Setting setting, int position, boolean battery, Calibrator calibrator) {
    CalibratedTest test =
        new CalibratedTest(statistic.name(), statistic, position, battery, calibrator);
    try {
      Workbench.of(setting.observed()).requireSuits(statistic);
      test =
          new CalibratedTest(test.name, statistic.prepare(setting), position, battery, calibrator);
      test.value = setting.observed().valueOf(test.statistic);
    } catch (NotApplicableException e) {
      test.found = PValue.absent(e.reason());
    }
    return test;
  }

  private static List<Statistic> statistics(Stream<CalibratedTest> tests) {
    return tests.map(test -> test.statistic).toList();
  }

  /**
   * The battery ends by its own p-value, so that it is the same with the rows of the table and
   * without.
   */
  private List<Stopping> stoppings(List<CalibratedTest> tests, Map<Statistic, Statistic> twins) {
    if (plan.sequential()) {
      List<Statistic> rows = statistics(tests.stream().filter(test -> !test.battery));
      List<Statistic> members = statistics(tests.stream().filter(test -> test.battery));
      List<Statistic> wholes =
          members.stream().filter(member -> !AverageTest.isPart(member)).toList();
      return List.of(
          new Stopping(Stopping.Rule.EACH, rows, rows),
          new Stopping(
              plan.drawing == Plan.Drawing.DECIDING ? Stopping.Rule.DECISION : Stopping.Rule.JOINT,
              members,
              wholes.isEmpty() ? members : wholes));
    }
    // A row's warnings can rest on all its replicates: on the actual size, and on how many refits
    // failed.
    boolean neverFails = observed.fit() instanceof BufferedFit fit && fit.closedForm();
    List<Statistic> stoppable =
        statistics(
            tests.stream()
                .filter(
                    test -> test.battery || (neverFails && !twins.containsKey(test.statistic))));
    return plan.drawing == Plan.Drawing.CURTAILED && !stoppable.isEmpty()
        ? List.of(new Stopping(Stopping.Rule.CURTAILED, stoppable, statistics(tests.stream())))
        : List.of();
  }

  private void calibrate(List<CalibratedTest> group, Resources lent) {
    List<CalibratedTest> live = new ArrayList<>(group);
    live.removeIf(test -> test.value == null);
    if (live.isEmpty()) {
      return;
    }
    List<Statistic> statistics = new ArrayList<>(live.size());
    live.forEach(test -> statistics.add(test.statistic));
    Calibrator calibrator = live.get(0).calibrator;
    if (observed.width() > 1 && !calibrator.takesVectors()) {
      live.forEach(
          test ->
              test.found =
                  PValue.absent(
                      "this calibrator is for one series; for several use asymptotic or"
                          + " bootstrap"));
      return;
    }
    // A calibrator that does more than draw may not give its replicates up, so it gets them all.
    Resources own =
        plan.drawing == Plan.Drawing.POOLED && Replication.mayStop(calibrator)
            ? lent.withOneReplicate()
            : lent;
    List<Calibration> found;
    try {
      found =
          calibrator.calibrate(
              Collections.unmodifiableList(statistics),
              observed,
              Access.get()
                  .wrap(Replication.mayStop(calibrator) ? own : own.withStoppings(List.of())));
    } catch (NotApplicableException e) {
      if (live.size() == 1) {
        live.get(0).found = PValue.absent(e.reason());
      } else {
        // It may have refused only some of them.
        live.forEach(test -> calibrate(List.of(test), lent));
      }
      return;
    }
    if (found.size() != live.size()) {
      throw new IllegalStateException(
          calibrator.name()
              + " returned "
              + found.size()
              + " calibrations for "
              + live.size()
              + " statistics");
    }
    for (int i = 0; i < live.size(); i++) {
      Remarks remarks = new Remarks();
      try {
        statistics.get(i).remark(observed, remarks);
        live.get(i).found = Access.get().unwrap(found.get(i)).taking(remarks);
      } catch (NotApplicableException e) {
        live.get(i).found = PValue.absent(e.reason());
      }
    }
  }
}
