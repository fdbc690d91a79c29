package org.tslin.internal.verdict;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.tslin.Adjustment;
import org.tslin.Calibrator;
import org.tslin.Departure;
import org.tslin.NotApplicableException;
import org.tslin.Statistic;
import org.tslin.internal.dictionary.AverageTest;
import org.tslin.internal.engine.CalibratedTest;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.engine.RandomSigns;
import org.tslin.internal.engine.SeriesRun;
import org.tslin.internal.scores.AfterMean;

/**
 * Names what was found. Faults of the mean and of the variance mimic each other, so under a battery
 * a nonlinear mean must survive a free variance, and a changing variance the strongest mean terms.
 */
final class Findings {
  private static final List<Departure> OF_A_BATTERY =
      List.of(
          Departure.AUTOCORRELATION,
          Departure.NONLINEAR_MEAN,
          Departure.CHANGING_VARIANCE,
          Departure.ASYMMETRY);

  /** A departure whose tests all lie above this p-value cannot have mimicked another. */
  private static final double HINT = 0.2;

  private final Plan plan;
  private final SeriesRun run;
  private final Judgement judgement;

  private Findings(Plan plan, SeriesRun run, Judgement judgement) {
    this.plan = plan;
    this.run = run;
    this.judgement = judgement;
  }

  static List<FindingFacts> of(Plan plan, SeriesRun run, Judgement judgement) {
    Set<Departure> departures = EnumSet.noneOf(Departure.class);
    judgement.specific().forEach(entry -> departures.add(entry.departure()));
    if (judgement.panel.isBattery()) {
      departures.addAll(OF_A_BATTERY);
    }
    return departures.stream().map(new Findings(plan, run, judgement)::finding).toList();
  }

  private FindingFacts finding(Departure departure) {
    List<Judgement.Entry> own = entries(departure);
    if (own.isEmpty()) {
      return new FindingFacts(departure, FindingFacts.Status.NOT_TESTED, null, "", "", 0, 0, null);
    }
    Judgement.Entry best =
        Collections.min(
            own,
            Comparator.comparingDouble(Judgement.Entry::adjustedP)
                .thenComparingDouble(entry -> entry.test().p())
                .thenComparingDouble(entry -> -entry.test().standardised()));
    FindingFacts.Status status;
    if (best.adjustedP() > plan.alpha) {
      status =
          rejectingRows(plan, run, departure).isEmpty()
              ? FindingFacts.Status.NOT_FOUND
              : FindingFacts.Status.UNCLEAR;
    } else {
      status =
          confirmed(departure, own) ? FindingFacts.Status.FOUND : FindingFacts.Status.NOT_CONFIRMED;
    }
    int lag =
        best.adjustedP() > plan.alpha || plan.decisionsOnly
            ? 0
            : best.test().statistic.strongestLag(run.observed).orElse(0);
    return new FindingFacts(
        departure,
        status,
        best.adjustedP(),
        best.test().name,
        TestWords.place(best.test(), lag),
        lag,
        own.stream()
            .map(entry -> entry.test().lags())
            .filter(Objects::nonNull)
            .mapToInt(Integer::intValue)
            .max()
            .orElse(0),
        best.adjustedP() <= plan.alpha
                && !plan.decisionsOnly
                && best.test().statistic instanceof AverageTest part
            ? part.form(run.observed)
            : null);
  }

  /** Returns the rows of the table that reject on their own and carry no warning against that. */
  static List<CalibratedTest> rejectingRows(Plan plan, SeriesRun run, Departure departure) {
    return run.tests.stream()
        .flatMap(List::stream)
        .filter(
            test ->
                !test.battery
                    && test.answered()
                    && test.p() <= plan.alpha
                    && !test.warnedAgainst()
                    && test.statistic.departure() == departure)
        .toList();
  }

  private List<Judgement.Entry> entries(Departure departure) {
    return judgement.specific().stream().filter(entry -> entry.departure() == departure).toList();
  }

  private boolean hints(Departure departure, double level) {
    return entries(departure).stream().anyMatch(entry -> entry.test().p() <= level);
  }

  private boolean confirmed(Departure departure, List<Judgement.Entry> own) {
    Calibrator judge = plan.firstResampler();
    if (judge == null
        || !judgement.panel.isBattery()
        || plan.judgesAsAtFirst()
        || plan.decisionsOnly) {
      return true;
    }
    // A user's member need not work on residuals, so it is taken at its word.
    if (own.stream()
        .anyMatch(
            entry ->
                entry.adjustedP() <= plan.alpha
                    && plan.extraMembers.stream()
                        .anyMatch(extra -> extra.name().equals(entry.test().name)))) {
      return true;
    }
    List<Statistic> tests = own.stream().map(entry -> entry.test().statistic).toList();
    boolean several = run.observed.width() > 1;
    if (departure == Departure.NONLINEAR_MEAN
        && (hints(Departure.CHANGING_VARIANCE, HINT) || hints(Departure.ASYMMETRY, HINT))) {
      return several
          ? plan.freeVariance().map(wild -> rejects(run.deciding(tests, wild))).orElse(true)
          : rejects(run.deciding(tests, RandomSigns.WILD));
    }
    if ((departure == Departure.CHANGING_VARIANCE || departure == Departure.ASYMMETRY)
        && !several
        && hints(Departure.NONLINEAR_MEAN, plan.alpha)) {
      int reach =
          entries(Departure.NONLINEAR_MEAN).stream()
              .mapToInt(entry -> Objects.requireNonNullElse(entry.test().lags(), 1))
              .max()
              .orElse(1);
      try {
        return rejects(run.deciding(AfterMean.of(tests, run.observed, reach), judge));
      } catch (NotApplicableException e) {
        return false;
      }
    }
    return true;
  }

  private boolean rejects(List<CalibratedTest> tests) {
    List<CalibratedTest> answered = tests.stream().filter(CalibratedTest::answered).toList();
    Adjustment adjustment =
        answered.stream().allMatch(CalibratedTest::simulated) ? Adjustment.MIN_P : Adjustment.SIMES;
    return Arrays.stream(new Adjuster().adjust(answered, adjustment))
        .anyMatch(p -> p <= plan.alpha);
  }
}
