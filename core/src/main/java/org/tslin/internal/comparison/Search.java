package org.tslin.internal.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.tslin.Analysis;
import org.tslin.Departure;
import org.tslin.FittedModel;
import org.tslin.Progress;
import org.tslin.Registry;
import org.tslin.TimeSeries;
import org.tslin.internal.series.NextStep;
import org.tslin.internal.verdict.Planner;
import org.tslin.internal.verdict.VerdictFacts;

/**
 * Looks for an adequate model. Each rejection adds to a menu what its findings point to, and the
 * untested model with the least BIC is tested next.
 */
public final class Search {
  static final int MOST_TESTED = 8;

  /**
   * A larger model must raise the log-likelihood by this much, which a lag that ends on its bound
   * does not.
   */
  private static final double WORTH = 1;

  private final Analysis analysis;
  private final Registry registry;
  private final Progress progress;
  private final List<Candidate> all = new ArrayList<>();
  private final List<Candidate> menu = new ArrayList<>();
  private final List<Candidate> tried = new ArrayList<>();

  /**
   * Whether a model that chooses its orders gives way to the one that it chose, whose
   * autocorrelation is tested too.
   */
  private final boolean fixesOrders;

  private Search(Analysis analysis, Registry registry, Progress progress, boolean fixesOrders) {
    this.fixesOrders = fixesOrders;
    this.analysis = analysis;
    this.registry = registry;
    this.progress = progress;
  }

  public static Standings run(
      Analysis analysis, Registry registry, TimeSeries series, Progress progress) {
    Candidate start = new Candidate(analysis.model().name(), analysis::model, series);
    Standings.requireAFit(List.of(start));
    Search search = new Search(analysis, registry, progress, false);
    search.all.add(start);
    Candidate first = search.withBestLaw(start);
    first.test(analysis, progress);
    return search.from(first, List.of());
  }

  /**
   * Goes on from a model that has been tested.
   *
   * @param parents other linear models, which are enlarged in the same way but not tested
   */
  public static Standings after(
      Candidate start,
      List<Candidate> parents,
      Analysis analysis,
      Registry registry,
      Progress progress) {
    Search search = new Search(analysis, registry, progress, true);
    start.ranksQuickly = true;
    search.all.add(start);
    return search.from(start, parents);
  }

  private Standings from(Candidate start, List<Candidate> parents) {
    Candidate model = start;
    tried.add(start);
    while (!ends(model) && tried.size() < MOST_TESTED) {
      VerdictFacts verdict = model.verdict().orElse(null);
      if (verdict != null) {
        enlarge(model, verdict, 2, false);
        offerStep(model);
        if (model.equals(start)) {
          parents.forEach(parent -> enlarge(parent, verdict, 2, false));
        }
      }
      menu.removeAll(tried);
      Candidate.scoreTogether(all);
      Optional<Candidate> next = menu.stream().min(Comparator.comparingDouble(Candidate::bic));
      if (next.isEmpty()) {
        break;
      }
      model = next.get();
      tried.add(model);
      model.test(analysis, progress);
    }
    Candidate last = ends(model) ? model : null;
    Candidate chosen = model.adequate() ? model : null;
    // The start has its say on a transform too, since a larger model can hide the need for one.
    return new Standings(
        List.copyOf(all),
        Candidate.scoreTogether(all),
        chosen,
        new Reasons(all, Candidate::selected).ofSearch(tried, last, tried.size() == MOST_TESTED),
        Planner.afterComparison(
            Stream.of(Objects.requireNonNullElse(chosen, start), start)
                .flatMap(each -> each.verdict().stream())
                .toList(),
            last == null || chosen != null ? null : last.verdict().orElseThrow()));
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
        .map(NextStep::model)
        .filter(spec -> !spec.isEmpty())
        .map(spec -> withBestLaw(candidate(spec, model.series)))
        .filter(one -> !menu.contains(one))
        .ifPresent(menu::add);
  }

  /**
   * @param varied whether the parent has just been given a variance, which gets more lags only once
   *     a test asks for them
   */
  private void enlarge(Candidate parent, VerdictFacts verdict, int depth, boolean varied) {
    FittedModel fit = parent.fit().orElse(null);
    if (fit == null || depth == 0) {
      return;
    }
    Optional<String> longer = fit.enlarged(Departure.CHANGING_VARIANCE, 0);
    Optional<String> asymmetric = fit.enlarged(Departure.ASYMMETRY, 0);
    for (String spec :
        Stream.concat(
                Planner.candidates(verdict, fit).stream(),
                asymmetric.filter(any -> varied).stream())
            .distinct()
            .toList()) {
      if (varied && longer.equals(Optional.of(spec))) {
        continue;
      }
      Candidate child = candidate(spec, parent.series);
      child = varied ? child : withBestLaw(child);
      if (child.converged()
          && !menu.contains(child)
          && !tried.contains(child)
          && improves(child, parent)) {
        menu.add(child);
        enlarge(
            child,
            verdict,
            depth - 1,
            longer.equals(Optional.of(spec)) || asymmetric.equals(Optional.of(spec)));
      }
    }
  }

  private static boolean improves(Candidate child, Candidate parent) {
    Candidate.scoreTogether(List.of(child, parent));
    Criteria own = child.criteria().orElse(null);
    Criteria other = parent.criteria().orElse(null);
    return own == null
        || other == null
        || own.parameters() <= other.parameters()
        || own.logLikelihood() > other.logLikelihood() + WORTH;
  }

  /** The verdict allows any law of the errors, so BIC alone chooses that, at the cost of a fit. */
  private Candidate withBestLaw(Candidate start) {
    Candidate best = start;
    while (best.changingVariance()) {
      Optional<Candidate> rival =
          best.fit()
              .flatMap(fit -> fit.enlarged(Departure.NON_GAUSSIANITY, 0))
              .map(spec -> candidate(spec, start.series));
      if (rival.isEmpty()) {
        break;
      }
      Candidate.scoreTogether(List.of(best, rival.get()));
      if (rival.get().bic() >= best.bic()) {
        break;
      }
      best = rival.get();
    }
    return best;
  }

  /** Fits a spec, unless it is a model that was reached before. */
  private Candidate candidate(String spec, TimeSeries series) {
    return known(spec, series)
        .orElseGet(
            () -> {
              Candidate fitted = fitted(spec, series);
              if (fixesOrders
                  && !fitted.selected().equals(spec)
                  && fitted.fit().flatMap(FittedModel::selected).isPresent()) {
                fitted = fitted(fitted.selected(), series);
              }
              Optional<Candidate> same = known(fitted.selected(), series);
              if (same.isEmpty()) {
                all.add(fitted);
              }
              return same.orElse(fitted);
            });
  }

  /**
   * The released search compares every digit of its criteria, so only that of a diagnosis is quick.
   */
  private Candidate fitted(String spec, TimeSeries series) {
    return fixesOrders
        ? Candidate.quick(spec, () -> registry.model(spec), series)
        : new Candidate(spec, () -> registry.model(spec), series);
  }

  private Optional<Candidate> known(String spec, TimeSeries series) {
    return all.stream()
        .filter(
            each ->
                each.series.equals(series)
                    && (each.name.equals(spec) || each.selected().equals(spec)))
        .findFirst();
  }
}
