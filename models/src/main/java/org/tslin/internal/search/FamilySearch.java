package org.tslin.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.NullModel;
import org.tslin.Progress;
import org.tslin.Registry;
import org.tslin.TimeSeries;
import org.tslin.internal.checks.SearchParts;
import org.tslin.internal.comparison.Candidate;
import org.tslin.internal.comparison.Reasons;
import org.tslin.internal.comparison.Standings;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.sample.BufferedFit;
import org.tslin.internal.series.NextStep;
import org.tslin.internal.verdict.Planner;
import org.tslin.internal.verdict.VerdictFacts;
import org.tslin.models.ModelFamily;
import org.tslin.models.SearchState;

/**
 * Looks for an adequate model. After each rejection the families add to a menu, and the untested
 * model with the least score is tested next. Its work is bounded by counts, so a seed gives the
 * same answer on any machine.
 */
public final class FamilySearch {
  public static final int MOST_TESTED = 8;
  private static final int MOST_FITTED = 60;

  /** What the tests after the first may cost in all; see {@link #work}. */
  private static final double MOST_WORK = 8e6;

  /**
   * A model whose score is further behind that of a rejected linear one is not worth naming, though
   * it might pass.
   */
  private static final double BEHIND = 40;

  /** How many families may add to a model between two tests. */
  private static final int DEPTH = 2;

  /**
   * A larger model must lower the deviance by this much, which a lag that ends on its bound does
   * not.
   */
  private static final double WORTH = 2;

  /** The wider linear models have had their say before the verdict. */
  private static final Set<ModelFamily.Role> NOT_LINEAR =
      EnumSet.complementOf(EnumSet.of(ModelFamily.Role.LINEAR));

  private final Plan plan;
  private final Registry registry;
  private final Progress progress;
  private final List<ModelFamily> families;
  private final Map<Candidate, Origin> all = new LinkedHashMap<>();
  private final List<Candidate> menu = new ArrayList<>();
  private final List<Candidate> tried = new ArrayList<>();

  /**
   * The linear model of a diagnosis, which a model must beat to be tested; null in a comparison.
   */
  private final @Nullable Candidate linear;

  private int scoredRows;

  /**
   * Where a model came from.
   *
   * @param surcharge what the places of its terms cost
   */
  private record Origin(@Nullable ModelFamily family, double surcharge) {}

  private FamilySearch(
      Plan plan, Registry registry, Progress progress, @Nullable Candidate linear) {
    this.plan = plan;
    this.registry = registry;
    this.progress = progress;
    this.linear = linear;
    families = families(plan.parts);
  }

  /** Returns those that the user has left on. */
  public static List<ModelFamily> families(SearchParts parts) {
    List<ModelFamily> all = parts.of(ModelFamily.class);
    List<String> named = parts.families();
    List<String> names = all.stream().map(ModelFamily::name).toList();
    if (named == null) {
      return all;
    }
    for (String name : named) {
      if (!names.contains(name)) {
        throw InputException.unknown(
            Message.of("value of ", Message.option("families")), name, names);
      }
    }
    return all.stream()
        .filter(
            family ->
                family.role() == ModelFamily.Role.LINEAR
                    || family.role() == ModelFamily.Role.MENDS
                    || named.contains(family.name()))
        .toList();
  }

  /** Starts from the plan's model, and ends at the first that passes. */
  public static Standings run(Plan plan, Registry registry, TimeSeries series, Progress progress) {
    Candidate start = Candidate.of(plan.model, series);
    Standings.requireAFit(List.of(start));
    FamilySearch search = new FamilySearch(plan, registry, progress, null);
    search.all.put(start, new Origin(null, 0));
    Candidate first = search.withBestLaw(start);
    first.test(plan, progress);
    return search.from(first, List.of(), !first.adequate());
  }

  /**
   * Goes on from the linear model of a diagnosis, which has been tested.
   *
   * @param enlarges whether its rejection calls for larger models; if not, only the families that
   *     are always asked have a say
   * @param parents with their surcharges: that model first, and others that are enlarged in the
   *     same way but not tested
   */
  public static Standings after(
      Map<Candidate, Double> parents,
      boolean enlarges,
      Plan plan,
      Registry registry,
      Progress progress) {
    Candidate start = parents.keySet().iterator().next();
    FamilySearch search = new FamilySearch(plan, registry, progress, start);
    parents.forEach((parent, surcharge) -> search.all.put(parent, new Origin(null, surcharge)));
    return search.from(start, parents.keySet().stream().skip(1).toList(), enlarges);
  }

  private Standings from(Candidate start, List<Candidate> parents, boolean enlarges) {
    tried.add(start);
    // A model of counts may describe them better than a linear one that passes.
    start
        .verdict()
        .filter(any -> !enlarges)
        .ifPresent(verdict -> enlarge(start, verdict, 1, Set.of(ModelFamily.Role.ALWAYS)));
    Candidate model = start;
    while (tried.size() < MOST_TESTED && !(ends(model) && !model.equals(start))) {
      VerdictFacts verdict = model.verdict().orElse(null);
      if (enlarges && verdict != null && !ends(model)) {
        enlarge(model, verdict, DEPTH, NOT_LINEAR);
        offerStep(model);
        (model.equals(start) ? parents : List.<Candidate>of())
            .forEach(parent -> enlarge(parent, verdict, DEPTH, NOT_LINEAR));
      }
      double spent = tried.stream().skip(1).mapToDouble(FamilySearch::work).sum();
      Optional<Candidate> next =
          waiting(start).filter(one -> spent == 0 || spent + work(one) <= MOST_WORK).findFirst();
      if (next.isEmpty()) {
        break;
      }
      model = next.get();
      tried.add(model);
      model.test(plan, progress);
    }
    Candidate last = ends(model) ? model : ends(start) ? start : null;
    Candidate chosen = last != null && last.adequate() ? last : null;
    List<String> untried =
        last == null ? waiting(start).map(Candidate::selected).toList() : List.of();
    List<Candidate> shown = all.keySet().stream().filter(one -> !parents.contains(one)).toList();
    score();
    // A diagnosis shows a BIC only for what it tested, since each takes a refit.
    int rows = Candidate.commonRows(shown);
    (linear == null ? shown : tried).forEach(one -> one.measure(rows, linear != null));
    // The start has its say on a transform too, since a larger model can hide the need for one.
    return new Standings(
        shown,
        rows,
        chosen,
        new Reasons(shown, Candidate::selected)
            .ofSearch(
                Objects.equals(last, start) ? List.of(start) : tried, last, !untried.isEmpty()),
        Planner.afterComparison(
            Stream.of(Objects.requireNonNullElse(chosen, start), start)
                .flatMap(each -> each.verdict().stream())
                .toList(),
            last == null || chosen != null ? null : last.verdict().orElseThrow()),
        untried);
  }

  /** A refit takes about n k^2 steps, and a nonlinear mean is refitted at several thresholds. */
  private static double work(Candidate model) {
    return model
        .sample()
        .map(
            own ->
                own.residualCount()
                    * Math.pow(own.fit().freeParameters(), 2)
                    * (own.structure().linearMean() ? 1 : 4))
        .orElse(0.0);
  }

  /** Returns the untested models that can still be the answer, the best first. */
  private Stream<Candidate> waiting(Candidate start) {
    score();
    double bar =
        start.total() + (start.adequate() ? 0 : linear == null ? Double.POSITIVE_INFINITY : BEHIND);
    return menu.stream()
        .filter(one -> !tried.contains(one) && (one.score == null || one.total() <= bar))
        .sorted(Comparator.comparingDouble(Candidate::total));
  }

  private void score() {
    int rows = Candidate.commonRows(List.copyOf(all.keySet()));
    all.forEach(
        (one, origin) -> {
          if (one.score == null || rows != scoredRows) {
            one.score =
                one.sample()
                    .flatMap(
                        sample -> FitScores.of(sample, rows, charges(origin, sample.fit(), rows)))
                    .orElse(null);
          }
        });
    scoredRows = rows;
  }

  private static Map<String, Double> charges(Origin origin, FittedModel fit, int rows) {
    Map<String, Double> charges = new LinkedHashMap<>();
    boolean regressed = fit instanceof BufferedFit own && own.dependsOnRows();
    charges.put("places of the terms", regressed ? origin.surcharge : 0);
    if (origin.family != null) {
      charges.put(origin.family.name(), origin.family.charge(fit, rows));
    }
    return charges;
  }

  /**
   * A model ends the search if it is adequate, or shows that the series must be cut or rescaled.
   */
  private static boolean ends(Candidate model) {
    return model.adequate() || model.next().filter(NextStep::changesSeries).isPresent();
  }

  /** The verdict's own step may allow for what a check found. */
  private void offerStep(Candidate model) {
    model
        .next()
        .map(NextStep::built)
        .map(next -> withBestLaw(candidate(next, model.series, origin(model))))
        .filter(one -> !menu.contains(one))
        .ifPresent(menu::add);
  }

  private Origin origin(Candidate model) {
    return Objects.requireNonNull(all.get(model));
  }

  private void enlarge(
      Candidate parent, VerdictFacts verdict, int depth, Set<ModelFamily.Role> asked) {
    FittedModel fit = parent.fit().orElse(null);
    if (fit == null || depth == 0) {
      return;
    }
    SearchState state = new FitFindings(parent.series, fit, depth == DEPTH, verdict, registry);
    for (ModelFamily family : families) {
      if (!asked.contains(family.role())) {
        continue;
      }
      for (NullModel model : family.candidates(state)) {
        if (all.size() >= MOST_FITTED) {
          return;
        }
        Candidate child =
            candidate(model, parent.series, new Origin(family, origin(parent).surcharge));
        // A child of a model with a variance keeps the law that was chosen for it.
        child = parent.changingVariance() && !state.tested() ? child : withBestLaw(child);
        if (child.converged()
            && !menu.contains(child)
            && !tried.contains(child)
            && improves(child, parent)) {
          menu.add(child);
          enlarge(child, verdict, depth - 1, asked);
        }
      }
    }
  }

  private boolean improves(Candidate child, Candidate parent) {
    score();
    return child.score == null
        || parent.score == null
        || child.fit().orElseThrow().freeParameters() <= parent.fit().orElseThrow().freeParameters()
        || child.score.deviance() < parent.score.deviance() - WORTH;
  }

  /**
   * The verdict allows any law of the errors, so BIC alone chooses the one that a model names, and
   * the others leave the list.
   */
  private Candidate withBestLaw(Candidate start) {
    Candidate best = start;
    while (best.changingVariance() && !menu.contains(best) && !tried.contains(best)) {
      FittedModel fit = best.fit().orElseThrow();
      Candidate rival =
          FitFindings.larger(fit, Departure.NON_GAUSSIANITY, 0, registry)
              .map(model -> candidate(model, start.series, origin(start)))
              .orElse(null);
      if (rival == null || !(wholeBic(rival) < wholeBic(best))) {
        break;
      }
      best = rival;
    }
    return best;
  }

  private static double wholeBic(Candidate model) {
    return model
        .sample()
        .filter(any -> model.converged())
        .map(
            own ->
                own.fit().freeParameters() * Math.log(own.residualCount())
                    - 2 * own.fit().logLikelihood().orElse(Double.NaN))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Fits a model, unless it was reached before. */
  private Candidate candidate(NullModel model, TimeSeries series, Origin origin) {
    return known(model.name(), series)
        .orElseGet(
            () -> {
              // A comparison prints every digit of its criteria, so only a diagnosis fits quickly.
              Candidate fitted =
                  linear == null ? Candidate.of(model, series) : Candidate.quick(model, series);
              NullModel selected = fitted.fit().flatMap(FittedModel::selected).orElse(null);
              // In a diagnosis a model gives way to the orders that it chose, whose autocorrelation
              // is tested too.
              if (linear != null && selected != null && !selected.name().equals(model.name())) {
                fitted =
                    Candidate.quick(
                        selected instanceof Recipe recipe ? recipe.unplaced() : selected, series);
              }
              Optional<Candidate> same = known(fitted.selected(), series);
              if (same.isEmpty()) {
                all.put(fitted, origin);
              }
              return same.orElse(fitted);
            });
  }

  private Optional<Candidate> known(String name, TimeSeries series) {
    return all.keySet().stream()
        .filter(
            each ->
                each.series.equals(series)
                    && (each.name.equals(name) || each.selected().equals(name)))
        .findFirst();
  }
}
