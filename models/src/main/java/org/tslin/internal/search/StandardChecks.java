package org.tslin.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tslin.NullModel;
import org.tslin.TimeSeries;
import org.tslin.internal.checks.Screening;
import org.tslin.internal.checks.TermCheck;
import org.tslin.internal.checks.TermFinder;
import org.tslin.internal.sample.Symptoms;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.series.Series;
import org.tslin.internal.series.Transform;
import org.tslin.internal.text.Names;
import org.tslin.internal.text.Words;
import org.tslin.models.Mean;
import org.tslin.models.SearchTerm;

/**
 * The checks for outliers, level shifts and variance breaks, as one search for the terms that a
 * fitted model lacks.
 */
public final class StandardChecks implements TermFinder {
  /**
   * An outlier is plain only if it is this many times the largest other error, which the end of a
   * long tail is not.
   */
  private static final double ISOLATED = 1.5;

  /** On a longer series a ranking of its scales and differences costs more than the test. */
  public static final int LONGEST_RANKED = 20_000;

  private record Found(Scale scale, TermFit fit) {
    double score() {
      return fit.score().total();
    }
  }

  @Override
  public Optional<Screening> find(Workbench observed, TermCheck check) {
    TimeSeries series = observed.frame();
    BaseModel base =
        BaseModel.of(
            observed,
            LinearSearch.sought(check.parts().of(SearchTerm.class), series.values()).stream()
                .filter(term -> check.isWhole() || check.sought().contains(checkOf(term.kind())))
                .toList());
    // The search fits stationary filters, under which every late value of an explosion is an
    // outlier.
    if (series.length() - base.start() - base.columns().size() < 15
        || Symptoms.explosive(observed)) {
      return Optional.empty();
    }
    boolean rescaled =
        check.rescales()
            && observed.structure().isLinear()
            && !observed.structure().isGiven()
            && series.regressorNames().isEmpty()
            && series.length() <= LONGEST_RANKED
            && !Symptoms.counts(series.values());
    List<Found> all =
        (rescaled
                ? Scale.of(series.values(), base.start(), base.sought())
                : List.of(Scale.levels(series.values())))
            .stream().map(scale -> search(base, scale)).toList();
    Found best = all.stream().min(Comparator.comparingDouble(Found::score)).orElseThrow();
    if (!best.scale.isLevels()) {
      // This model's differences may be the wrong ones, so the ranking of all models names the
      // scale.
      Transform ranked =
          new LinearSearch(Mean.automatic(), check.parts(), 1)
              .of(Series.of(series)).stream()
                  .findFirst()
                  .map(top -> top.scale().transform())
                  .orElse(null);
      best =
          all.stream()
              .filter(
                  one ->
                      Objects.equals(one.scale.transform(), ranked)
                          && one.score() <= all.get(0).score())
              .findFirst()
              .orElse(all.get(0));
    }
    return screening(best, observed);
  }

  /** A trend or a unit root passes for steps, so steps must hold their own against both. */
  private static Found search(BaseModel base, Scale scale) {
    TermFit plain = new TermSearch(base, scale).best();
    Stream<BaseModel> rivals =
        base.differences().length == 0 && plain.terms().stream().anyMatch(ChosenTerm::isBreak)
            ? Stream.of(base.withTrend(), base.withDifference(), base.withDifference().withTrend())
            : Stream.empty();
    return Stream.concat(Stream.of(plain), rivals.map(rival -> new TermSearch(rival, scale).best()))
        .map(fit -> new Found(scale, fit))
        .min(Comparator.comparingDouble(Found::score))
        .orElseThrow();
  }

  private static Optional<Screening> screening(Found found, Workbench observed) {
    TimeSeries series = observed.frame();
    // A model that has a variance of its own keeps it.
    boolean constant = observed.structure().constantVariance() && !observed.fit().heteroscedastic();
    List<ChosenTerm> terms =
        found.fit.terms().stream().filter(one -> constant || !one.ofVariance()).toList();
    List<Screening.Cause> causes = new ArrayList<>();
    terms.stream()
        .collect(
            Collectors.groupingBy(
                term -> checkOf(term.kind()), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (kind, own) ->
                causes.add(
                    new Screening.Cause(
                        kind, Words.list(ChosenTerm.phrases(own, series, false)), rows(own))));
    if (!found.scale.isLevels()) {
      causes.add(
          new Screening.Cause(
              "scale", "the wrong scale (" + found.scale.noun() + " fit better)", List.of()));
    }
    double gross = Math.max(TermSearch.GROSS, ISOLATED * found.fit.largestLeft());
    return causes.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Screening(
                Words.list(causes.stream().map(Screening.Cause::description).toList()),
                rows(terms),
                constant ? found.fit.adjusted() : found.fit.eventless(),
                0,
                series.length(),
                terms.stream()
                    .anyMatch(one -> one.isBreak() || (one.passing() && one.size() > gross)),
                terms.stream().map(one -> one.model().name()).collect(Collectors.joining("+")),
                terms.stream().map(ChosenTerm::model).reduce(NullModel::plus).orElse(null),
                found.scale.transform(),
                causes));
  }

  private static List<Integer> rows(List<ChosenTerm> terms) {
    return terms.stream().map(ChosenTerm::row).filter(row -> row >= 0).sorted().toList();
  }

  /** Returns the name of the check that a kind of term comes under. */
  public static String checkOf(SearchTerm.Kind kind) {
    return switch (kind) {
      case OUTLIER -> TermCheck.OUTLIERS;
      case BREAK -> TermCheck.LEVEL_SHIFT;
      case VARIANCE -> TermCheck.VARIANCE_BREAK;
      case TREND, CALENDAR, REGRESSOR -> Names.label(kind);
    };
  }
}
