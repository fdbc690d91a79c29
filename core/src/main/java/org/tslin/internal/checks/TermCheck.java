package org.tslin.internal.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tslin.Allowance;
import org.tslin.Check;
import org.tslin.Sample;
import org.tslin.TimeSeries;
import org.tslin.internal.account.Account;
import org.tslin.internal.account.AccountSearch;
import org.tslin.internal.account.Blemish;
import org.tslin.internal.account.Premise;
import org.tslin.internal.account.Rescaling;
import org.tslin.internal.sample.Symptoms;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.text.Words;

/**
 * The standard checks for outliers, level shifts and variance breaks. An analysis runs those that
 * it has as one joint search.
 *
 * @param rescales whether the search also tries the square root and the log
 */
public record TermCheck(String kind, Set<Blemish.Kind> sought, boolean rescales) implements Check {
  public static final List<Check> STANDARD =
      List.of(
          new TermCheck("outliers", Set.of(Blemish.Kind.PULSE, Blemish.Kind.DECAY), false),
          new TermCheck("level-shift", Set.of(Blemish.Kind.SHIFT), false),
          new TermCheck(
              "variance-break",
              Set.of(
                  Blemish.Kind.VARIANCE_SHIFT,
                  Blemish.Kind.VARIANCE_TREND,
                  Blemish.Kind.VARIANCE_SEASON),
              false));

  /**
   * An outlier is plain only if it is this many times the largest other error, which the end of a
   * long tail is not.
   */
  private static final double ISOLATED = 1.5;

  /** On a longer series the other scales cost more than the test. */
  private static final int LONGEST_RESCALED = 20_000;

  /**
   * Returns the checks with the standard ones as one, in the place of the first. All three together
   * also look at the calendar.
   */
  public static List<Check> joined(List<Check> checks, boolean transformed) {
    List<Check> own = checks.stream().filter(STANDARD::contains).toList();
    if (own.size() < 2) {
      return checks;
    }
    boolean all = own.size() == STANDARD.size();
    Set<Blemish.Kind> sought = EnumSet.noneOf(Blemish.Kind.class);
    own.forEach(check -> sought.addAll(((TermCheck) check).sought));
    sought.addAll(all ? List.of(Blemish.Kind.TRADING_DAYS, Blemish.Kind.EASTER) : List.of());
    Check joint = new TermCheck(own.get(0).kind(), sought, all && !transformed);
    return checks.stream().map(check -> own.contains(check) ? joint : check).distinct().toList();
  }

  private record Found(Rescaling scale, Account account) {
    double score() {
      return account.score() + scale.charge();
    }
  }

  @Override
  public Optional<Allowance> screen(Sample sample, TimeSeries series) {
    Workbench observed = Workbench.of(sample);
    return startUp(observed)
        .or(
            () ->
                find(observed)
                    .map(
                        found -> {
                          Allowance allowance =
                              Allowance.adjusted(
                                      found.description(),
                                      found.values().stream()
                                          .mapToDouble(Double::doubleValue)
                                          .toArray(),
                                      found.rows().stream().mapToInt(Integer::intValue).toArray())
                                  .withTerms(found.terms());
                          return found.plain() ? allowance.plain() : allowance;
                        }));
  }

  /** Returns the first rows that must go, which comes before any search. */
  public Optional<Allowance> startUp(Workbench observed) {
    return sought.contains(Blemish.Kind.PULSE)
        ? StartUp.screen(observed.series(), observed.frame(), observed.structure().isGiven())
        : Optional.empty();
  }

  /** Returns what the search finds, with its several causes. */
  public Optional<Screening> find(Workbench observed) {
    TimeSeries series = observed.frame();
    Premise premise = Premise.of(observed, sought);
    // The search fits stationary filters, under which every late value of an explosion is an
    // outlier.
    if (series.length() - premise.start() - premise.columns().size() < 15
        || Symptoms.explosive(observed)) {
      return Optional.empty();
    }
    boolean rescaled =
        rescales
            && observed.structure().isLinear()
            && !observed.structure().isGiven()
            && series.regressorNames().isEmpty()
            && series.length() <= LONGEST_RESCALED
            && !Symptoms.counts(series.values());
    Found best =
        Rescaling.of(series.values(), premise.start()).stream()
            .limit(rescaled ? 3 : 1)
            .map(scale -> search(premise, scale))
            .min(Comparator.comparingDouble(Found::score))
            .orElseThrow();
    return screening(best, observed);
  }

  /** A trend or a unit root passes for steps, so steps must hold their own against both. */
  private static Found search(Premise premise, Rescaling scale) {
    Account plain = scale.search(premise);
    Stream<Premise> rivals =
        premise.differences().length == 0
                && plain.blemishes().stream().anyMatch(one -> one.kind() == Blemish.Kind.SHIFT)
            ? Stream.of(
                premise.withTrend(), premise.withDifference(), premise.withDifference().withTrend())
            : Stream.empty();
    return new Found(
        scale,
        Stream.concat(Stream.of(plain), rivals.map(scale::search))
            .min(Comparator.comparingDouble(Account::score))
            .orElseThrow());
  }

  private static Optional<Screening> screening(Found found, Workbench observed) {
    TimeSeries series = observed.frame();
    // A model that has a variance of its own keeps it.
    boolean constant = observed.structure().constantVariance() && !observed.fit().heteroscedastic();
    List<Blemish> blemishes =
        found.account.blemishes().stream()
            .filter(one -> constant || !one.kind().ofVariance())
            .toList();
    List<Screening.Cause> causes = new ArrayList<>();
    blemishes.stream()
        .collect(Collectors.groupingBy(TermCheck::kindOf, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (kind, own) ->
                causes.add(
                    new Screening.Cause(
                        kind, Words.list(Blemish.phrases(own, series, false)), rows(own))));
    if (found.scale.transform() != null) {
      causes.add(
          new Screening.Cause(
              "scale", "the wrong scale (" + found.scale.noun() + " fit better)", List.of()));
    }
    return causes.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Screening(
                Words.list(causes.stream().map(Screening.Cause::description).toList()),
                rows(blemishes),
                constant ? found.account.adjusted() : found.account.eventless(),
                0,
                series.length(),
                blemishes.stream()
                    .anyMatch(
                        one ->
                            one.kind() == Blemish.Kind.SHIFT
                                || (one.kind().passing()
                                    && Math.abs(one.size())
                                        > Math.max(
                                            AccountSearch.GROSS,
                                            ISOLATED * found.account.largestLeft()))),
                Blemish.terms(blemishes),
                found.scale.transform(),
                causes));
  }

  private static List<Integer> rows(List<Blemish> blemishes) {
    return blemishes.stream().map(Blemish::row).filter(row -> row >= 0).sorted().toList();
  }

  /** Returns the name of the check that a blemish comes under. */
  public static String kindOf(Blemish blemish) {
    return STANDARD.stream()
        .filter(check -> ((TermCheck) check).sought.contains(blemish.kind()))
        .map(Check::kind)
        .findFirst()
        .orElse("calendar");
  }
}
