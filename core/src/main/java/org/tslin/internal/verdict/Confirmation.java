package org.tslin.internal.verdict;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Adjustment;
import org.tslin.Asymptotic;
import org.tslin.Calibrator;
import org.tslin.Departure;
import org.tslin.NotApplicableException;
import org.tslin.Statistic;
import org.tslin.internal.engine.CalibratedTest;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.engine.RandomSigns;
import org.tslin.internal.engine.SeriesRun;
import org.tslin.internal.sample.Symptoms;
import org.tslin.internal.scores.AfterMean;
import org.tslin.statistics.Battery;

/**
 * Faults of the mean and of the variance mimic each other. So a nonlinear mean must survive a free
 * variance, and a changing variance the strongest mean terms. A battery looks for every kind, and
 * so knows when that is needed; a user's own statistics borrow its tests of the mean.
 */
final class Confirmation {
  /** A departure whose tests all lie above this p-value cannot have mimicked another. */
  private static final double HINT = 0.2;

  /** An asymptotic test may have a level that no number of replicates was chosen to reach. */
  private static final double LOWEST_LEVEL = 0.01;

  private final Plan plan;
  private final SeriesRun run;
  private final Judgement judgement;
  private final boolean battery;
  private @Nullable List<Statistic> meanTests;
  private @Nullable Boolean meanUnderRandomSigns;

  Confirmation(Plan plan, SeriesRun run, Judgement judgement) {
    this.plan = plan;
    this.run = run;
    this.judgement = judgement;
    battery = judgement.panel.isBattery();
  }

  /** Returns whether a departure whose tests reject is not the shadow of another. */
  boolean holds(Departure departure) {
    if (plan.judgesAsAtFirst() || plan.decisionsOnly || foundByExtraMember(departure)) {
      return true;
    }
    boolean several = run.observed.width() > 1;
    return switch (departure) {
      case NONLINEAR_MEAN ->
          !varianceMoves() || (several ? meanUnderFreeVariance() : meanUnderRandomSigns());
      case CHANGING_VARIANCE -> several || afterMean(departure);
      case ASYMMETRY -> several || (beyondClustering() && afterMean(departure));
      default -> true;
    };
  }

  /** A user's member need not work on residuals, so it is taken at its word. */
  private boolean foundByExtraMember(Departure departure) {
    return judgement.specific(departure).stream()
        .anyMatch(
            entry ->
                entry.adjustedP() <= plan.alpha
                    && plan.extraMembers.stream()
                        .anyMatch(extra -> extra.name().equals(entry.test().name)));
  }

  private boolean varianceMoves() {
    return hints(Departure.CHANGING_VARIANCE, HINT)
        || hints(Departure.ASYMMETRY, HINT)
        || (!battery && Symptoms.clustered(run.observed));
  }

  private boolean meanUnderFreeVariance() {
    return plan.freeVariance()
        .map(wild -> rejects(run.deciding(statistics(Departure.NONLINEAR_MEAN), wild)))
        .orElse(battery);
  }

  private boolean meanUnderRandomSigns() {
    if (meanUnderRandomSigns == null) {
      meanUnderRandomSigns = rejects(run.deciding(meanTests(), RandomSigns.WILD));
    }
    return meanUnderRandomSigns;
  }

  /** Random signs keep any symmetric clustering, for which the battery's own test allows. */
  private boolean beyondClustering() {
    return battery
        || !(hints(Departure.CHANGING_VARIANCE, HINT) || Symptoms.clustered(run.observed))
        || rejects(run.deciding(statistics(Departure.ASYMMETRY), RandomSigns.WILD));
  }

  private boolean afterMean(Departure departure) {
    if (!(battery ? hints(Departure.NONLINEAR_MEAN, plan.alpha) : meanUnderRandomSigns())) {
      return true;
    }
    int reach = meanTests().stream().mapToInt(test -> test.lags().orElse(1)).max().orElse(1);

    Calibrator judge = Objects.requireNonNullElse(plan.firstResampler(), Asymptotic.published());
    try {
      return rejects(run.deciding(AfterMean.of(statistics(departure), run.observed, reach), judge));
    } catch (NotApplicableException e) {
      return false;
    }
  }

  private List<Statistic> meanTests() {
    if (meanTests == null) {
      List<Statistic> borrowed =
          battery
              ? List.of()
              : run.prepared(
                  Battery.standard2().members(run.observed, List.of()).stream()
                      .filter(member -> member.departure() == Departure.NONLINEAR_MEAN)
                      .toList());
      meanTests =
          Stream.concat(borrowed.stream(), statistics(Departure.NONLINEAR_MEAN).stream()).toList();
    }
    return meanTests;
  }

  private List<Statistic> statistics(Departure departure) {
    return judgement.specific(departure).stream().map(entry -> entry.test().statistic).toList();
  }

  private boolean hints(Departure departure, double level) {
    return judgement.specific(departure).stream().anyMatch(entry -> entry.test().p() <= level);
  }

  private boolean rejects(List<CalibratedTest> tests) {
    List<CalibratedTest> answered = tests.stream().filter(CalibratedTest::answered).toList();
    Adjustment adjustment =
        answered.stream().allMatch(CalibratedTest::simulated) ? Adjustment.MIN_P : Adjustment.SIMES;
    double level = battery ? plan.alpha : Math.max(plan.alpha, LOWEST_LEVEL);
    return Arrays.stream(new Adjuster().adjust(answered, adjustment)).anyMatch(p -> p <= level);
  }
}
