package org.tslin.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.FittedModel;
import org.tslin.NullModel;
import org.tslin.Registry;
import org.tslin.TimeSeries;
import org.tslin.internal.comparison.Candidate;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.numerics.Parallel;
import org.tslin.internal.sample.BufferedFit;
import org.tslin.internal.verdict.VerdictFacts;
import org.tslin.models.ModelFamily;
import org.tslin.models.SearchState;

/**
 * The models that a search has fitted, each with its origin and its score on the rows that all
 * have.
 */
final class Menu {
  /**
   * A larger model must lower the deviance by this much, which a lag that ends on its bound does
   * not.
   */
  private static final double WORTH = 2;

  /**
   * Where a model came from.
   *
   * @param family the one that it counts for; null for a linear model
   * @param surcharge what the places of its terms cost
   */
  record Origin(@Nullable ModelFamily family, double surcharge) {}

  /** A model that a family proposes after a parent. */
  record Offer(NullModel model, Candidate parent, ModelFamily family) {}

  private final Map<Candidate, Origin> all = new LinkedHashMap<>();
  private final Map<List<Object>, Candidate> byName = new HashMap<>();
  private final Plan plan;
  private final Registry registry;

  /** A comparison prints every digit of its criteria, so only a diagnosis fits quickly. */
  private final boolean quick;

  private int scoredRows;

  Menu(Plan plan, Registry registry, boolean quick) {
    this.plan = plan;
    this.registry = registry;
    this.quick = quick;
  }

  List<Candidate> all() {
    return List.copyOf(all.keySet());
  }

  Origin origin(Candidate model) {
    return Objects.requireNonNull(all.get(model));
  }

  /** Adds a model, unless it was reached before, and returns the one that is kept. */
  Candidate add(Candidate model, Origin origin) {
    Candidate kept = byName.computeIfAbsent(List.of(model.selected(), model.series), key -> model);
    byName.putIfAbsent(List.of(model.name, model.series), kept);
    all.putIfAbsent(kept, origin);
    return kept;
  }

  /** Returns what the families propose after a fit and has not been fitted yet. */
  List<Offer> offers(
      Candidate parent,
      List<ModelFamily> families,
      VerdictFacts verdict,
      boolean tested,
      boolean open) {
    return parent.fit().stream()
        .flatMap(
            fit -> {
              SearchState state =
                  new FitFindings(parent.series, fit, tested, open, verdict, registry);
              return families.stream()
                  .flatMap(
                      family ->
                          family.candidates(state).stream()
                              .map(model -> new Offer(model, parent, family)));
            })
        .filter(offer -> !byName.containsKey(List.of(offer.model.name(), parent.series)))
        .toList();
  }

  /** Fits the offers side by side, and returns the new models that are worth their parameters. */
  List<Candidate> fit(List<Offer> asked) {
    Set<List<Object>> seen = new HashSet<>();
    List<Offer> offers =
        asked.stream()
            .filter(offer -> seen.add(List.of(offer.model.name(), offer.parent.series)))
            .toList();
    List<List<Candidate>> fits = new ArrayList<>(Collections.nCopies(offers.size(), List.of()));
    Parallel.forEach(offers.size(), plan.threads, () -> i -> fits.set(i, withLaws(offers.get(i))));
    Map<Candidate, Candidate> parents = new LinkedHashMap<>();
    for (int i = 0; i < offers.size(); i++) {
      Offer offer = offers.get(i);
      Candidate best = Collections.min(fits.get(i), Comparator.comparingDouble(Menu::wholeBic));
      for (Candidate child : fits.get(i)) {
        if (add(child, origin(offer, child)).equals(child) && child.equals(best)) {
          parents.put(child, offer.parent);
        }
      }
      byName.putIfAbsent(List.of(offer.model.name(), offer.parent.series), best);
    }
    score();
    return parents.keySet().stream()
        .filter(
            child ->
                child.converged() && improves(child, Objects.requireNonNull(parents.get(child))))
        .toList();
  }

  /**
   * A model counts for the family of its nonlinear mean, or else for the first that made it
   * nonlinear.
   */
  private Origin origin(Offer offer, Candidate child) {
    Origin before = origin(offer.parent);
    boolean newMean =
        child.sample().filter(own -> !own.structure().linearMean()).isPresent()
            && offer.parent.sample().orElseThrow().structure().linearMean();
    return offer.family.role() != ModelFamily.Role.MENDS && (before.family == null || newMean)
        ? new Origin(offer.family, before.surcharge)
        : before;
  }

  /** A child of a model with a variance keeps the law that was chosen for it. */
  private List<Candidate> withLaws(Offer offer) {
    Candidate first = fitted(offer.model, offer.parent.series);
    return offer.parent.changingVariance() && offer.parent.verdict().isEmpty()
        ? List.of(first)
        : withLaws(first);
  }

  /** The verdict allows any law of the errors, so BIC alone chooses the one that a model names. */
  List<Candidate> withLaws(Candidate first) {
    List<Candidate> fits = new ArrayList<>(List.of(first));
    for (Candidate best = first; best.changingVariance(); ) {
      Candidate rival =
          FitFindings.larger(best.fit().orElseThrow(), Departure.NON_GAUSSIANITY, 0, registry)
              .map(model -> fitted(model, first.series))
              .orElse(null);
      if (rival == null) {
        break;
      }
      fits.add(rival);
      if (!(wholeBic(rival) < wholeBic(best))) {
        break;
      }
      best = rival;
    }
    return fits;
  }

  static double wholeBic(Candidate model) {
    return model
        .sample()
        .filter(any -> model.converged())
        .map(
            own ->
                own.fit().freeParameters() * Math.log(own.residualCount())
                    - 2 * own.fit().logLikelihood().orElse(Double.NEGATIVE_INFINITY))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * In a diagnosis a model gives way to the orders that it chose, whose autocorrelation is tested
   * too.
   */
  Candidate fitted(NullModel model, TimeSeries series) {
    Candidate own = quick ? Candidate.quick(model, series) : Candidate.of(model, series);
    NullModel selected = own.fit().flatMap(FittedModel::selected).orElse(null);
    return quick && selected != null && !selected.name().equals(model.name())
        ? Candidate.quick(selected instanceof Recipe recipe ? recipe.unplaced() : selected, series)
        : own;
  }

  private static boolean improves(Candidate child, Candidate parent) {
    return child.score == null
        || parent.score == null
        || child.fit().orElseThrow().freeParameters() <= parent.fit().orElseThrow().freeParameters()
        || child.score.deviance() < parent.score.deviance() - WORTH;
  }

  void score() {
    int rows = Candidate.commonRows(all());
    List<Candidate> stale =
        all.keySet().stream().filter(one -> one.score == null || rows != scoredRows).toList();
    Parallel.forEach(
        stale.size(),
        plan.threads,
        () ->
            i -> {
              Candidate one = stale.get(i);
              one.score =
                  one.sample()
                      .flatMap(
                          sample ->
                              FitScores.of(sample, rows, charges(origin(one), sample.fit(), rows)))
                      .orElse(null);
            });
    scoredRows = rows;
  }

  private static Map<String, Double> charges(Origin origin, FittedModel fit, int rows) {
    Map<String, Double> charges = new LinkedHashMap<>();
    charges.put(
        "places of the terms",
        fit instanceof BufferedFit own && own.dependsOnRows() ? origin.surcharge : 0);
    if (origin.family != null) {
      charges.put(origin.family.name(), origin.family.charge(fit, rows));
    }
    return charges;
  }
}
