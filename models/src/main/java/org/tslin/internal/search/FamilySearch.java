package org.tslin.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.Progress;
import org.tslin.Registry;
import org.tslin.TimeSeries;
import org.tslin.internal.checks.SearchParts;
import org.tslin.internal.comparison.Candidate;
import org.tslin.internal.comparison.Reasons;
import org.tslin.internal.comparison.Standings;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.series.NextStep;
import org.tslin.internal.verdict.Planner;
import org.tslin.internal.verdict.VerdictFacts;
import org.tslin.models.ModelFamily;

/**
 * The search of a comparison, which ends at the first adequate model. After each rejection the
 * families add to a menu, and the untested model with the least score is tested next.
 */
public final class FamilySearch {
  private static final int MOST_TESTED = 8;
  private static final int MOST_FITTED = 60;

  /** What the tests after the first may cost in all; see {@link #work}. */
  static final double MOST_WORK = 8e6;

  private final Plan plan;
  private final Menu menu;
  private final List<ModelFamily> families;
  private final List<Candidate> offered = new ArrayList<>();
  private final List<Candidate> tried = new ArrayList<>();

  private FamilySearch(Plan plan, Registry registry) {
    this.plan = plan;
    menu = new Menu(plan, registry, false);
    families =
        families(plan.parts).stream()
            .filter(family -> family.role() != ModelFamily.Role.LINEAR)
            .toList();
  }

  /** Returns those that the user has left on. */
  public static List<ModelFamily> families(SearchParts parts) {
    List<ModelFamily> all = parts.of(ModelFamily.class);
    List<String> named = parts.families();
    List<String> names = all.stream().map(ModelFamily::name).toList();
    if (named == null || named.equals(List.of("all"))) {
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

  /** Starts from the plan's model. */
  public static Standings run(Plan plan, Registry registry, TimeSeries series, Progress progress) {
    Candidate start = Candidate.of(plan.model, series);
    Standings.requireAFit(List.of(start));
    FamilySearch search = new FamilySearch(plan, registry);
    return search.from(search.withBestLaw(start, new Menu.Origin(null, 0)), progress);
  }

  private Candidate withBestLaw(Candidate model, Menu.Origin origin) {
    return Collections.min(
        menu.withLaws(model).stream().map(own -> menu.add(own, origin)).toList(),
        Comparator.comparingDouble(Menu::wholeBic));
  }

  private Standings from(Candidate start, Progress progress) {
    start.test(plan, progress);
    tried.add(start);
    // A model of counts may describe them better than a linear one that passes.
    start
        .verdict()
        .filter(any -> start.adequate())
        .ifPresent(
            verdict ->
                offered.addAll(
                    menu.fit(
                        menu.offers(
                            start,
                            families.stream()
                                .filter(family -> family.role() == ModelFamily.Role.ALWAYS)
                                .toList(),
                            verdict,
                            true,
                            false))));
    Candidate model = start;
    while (tried.size() < MOST_TESTED && !(ends(model) && !model.equals(start))) {
      if (!start.adequate() && !ends(model)) {
        enlarge(model);
      }
      double spent = tried.stream().skip(1).mapToDouble(FamilySearch::work).sum();
      Optional<Candidate> next =
          waiting(start).filter(one -> spent == 0 || spent + work(one) <= MOST_WORK).findFirst();
      if (next.isEmpty()) {
        break;
      }
      model = next.get();
      tried.add(model);
      progress.stage("testing " + model.name);
      model.test(plan, progress);
    }
    Candidate last = ends(model) ? model : ends(start) ? start : null;
    Candidate chosen = last != null && last.adequate() ? last : null;
    List<String> untried =
        last == null ? waiting(start).map(Candidate::selected).toList() : List.of();
    List<Candidate> shown = menu.all();
    menu.score();
    // The start has its say on a transform too, since a larger model can hide the need for one.
    return new Standings(
        shown,
        Candidate.scoreTogether(shown),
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

  /**
   * Two families may add to a model between two tests. The verdict's own step may allow for what a
   * check found.
   */
  private void enlarge(Candidate model) {
    VerdictFacts verdict = model.verdict().orElse(null);
    if (verdict == null || menu.all().size() >= MOST_FITTED) {
      return;
    }
    List<Candidate> children = menu.fit(menu.offers(model, families, verdict, true, false));
    offered.addAll(children);
    offered.addAll(
        menu.fit(
            children.stream()
                .sorted(Comparator.comparingDouble(Candidate::total))
                .limit(2)
                .flatMap(child -> menu.offers(child, families, verdict, false, false).stream())
                .toList()));
    model
        .next()
        .map(NextStep::built)
        .map(next -> withBestLaw(menu.fitted(next, model.series), menu.origin(model)))
        .filter(one -> !offered.contains(one))
        .ifPresent(offered::add);
  }

  /** A refit takes about n k^2 steps, and a nonlinear mean is refitted at several thresholds. */
  static double work(Candidate model) {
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
    menu.score();
    return offered.stream()
        .filter(
            one ->
                !tried.contains(one)
                    && (one.score == null || !start.adequate() || one.total() <= start.total()))
        .sorted(Comparator.comparingDouble(Candidate::total));
  }

  /**
   * A model ends the search if it is adequate, or shows that the series must be cut or rescaled.
   */
  private static boolean ends(Candidate model) {
    return model.adequate() || model.next().filter(NextStep::changesSeries).isPresent();
  }
}
