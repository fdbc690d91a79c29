package org.tslin.internal.verdict;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.internal.dictionary.AverageTest;
import org.tslin.internal.engine.CalibratedTest;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.engine.SeriesRun;

/** Names what was found, each finding with the evidence for it. */
final class Findings {
  private static final List<Departure> OF_A_BATTERY =
      List.of(
          Departure.AUTOCORRELATION,
          Departure.NONLINEAR_MEAN,
          Departure.CHANGING_VARIANCE,
          Departure.ASYMMETRY);

  private final Plan plan;
  private final SeriesRun run;
  private final Judgement judgement;
  private final Confirmation confirmation;

  private Findings(Plan plan, SeriesRun run, Judgement judgement) {
    this.plan = plan;
    this.run = run;
    this.judgement = judgement;
    confirmation = new Confirmation(plan, run, judgement);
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
    List<Judgement.Entry> own = judgement.specific(departure);
    FindingFacts.LoneRow alone = alone(departure);
    if (own.isEmpty()) {
      return new FindingFacts(
          departure, FindingFacts.Status.NOT_TESTED, null, "", "", 0, 0, null, alone);
    }
    Judgement.Entry best =
        Collections.min(
            own,
            Comparator.comparingDouble(Judgement.Entry::adjustedP)
                .thenComparingDouble(entry -> entry.test().p())
                .thenComparingDouble(entry -> -entry.test().standardised()));
    FindingFacts.Status status;
    if (best.adjustedP() > plan.alpha) {
      status = alone == null ? FindingFacts.Status.NOT_FOUND : FindingFacts.Status.UNCLEAR;
    } else {
      status =
          confirmation.holds(departure)
              ? FindingFacts.Status.FOUND
              : FindingFacts.Status.NOT_CONFIRMED;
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
            : null,
        alone);
  }

  private FindingFacts.@Nullable LoneRow alone(Departure departure) {
    return judgement.tests.stream()
        .flatMap(List::stream)
        .filter(
            test ->
                !test.battery
                    && test.answered()
                    && test.p() <= plan.alpha
                    && !test.warnedAgainst()
                    && test.statistic.departure() == departure)
        .min(Comparator.comparingDouble(CalibratedTest::p))
        .map(test -> new FindingFacts.LoneRow(test.name, test.p()))
        .orElse(null);
  }
}
