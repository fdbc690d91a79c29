package org.tslin.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tslin.Effort;
import org.tslin.Progress;
import org.tslin.Registry;
import org.tslin.internal.comparison.Candidate;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.fitting.NormalLaw;
import org.tslin.internal.verdict.VerdictFacts;
import org.tslin.internal.whole.WholeFit;
import org.tslin.models.ModelFamily;

/**
 * Ranks the families of a diagnosis by the score. Every family offers its first models, the best
 * are refined, and only the best model is tested unless it fails. Its work is bounded by counts, so
 * a seed gives the same answer on any machine.
 */
public final class FamilyRanking {
  /**
   * A model further behind the best is not tested, since passing would not make it the answer.
   * Within the best family it may be twice as far.
   */
  private static final double BEHIND = 10;

  /** How many families are refined, how often, and how many models are tested. */
  private record Budget(int families, int rounds, int tests) {
    static Budget of(Effort effort) {
      return switch (effort) {
        case QUICK -> new Budget(0, 0, 1);
        case NORMAL -> new Budget(2, 2, 5);
        case THOROUGH -> new Budget(Integer.MAX_VALUE, 4, 8);
      };
    }
  }

  /** A family with its best model. */
  public record Entry(ModelFamily family, Candidate model) {}

  /**
   * What was found.
   *
   * @param families the best first
   * @param model the best one that passes, or else the best; the linear one if none scores better
   * @param linear the best linear model among all
   */
  public record Found(
      List<Candidate> all,
      List<Entry> families,
      Candidate model,
      Candidate linear,
      List<String> untried) {}

  private final Plan plan;
  private final Menu menu;
  private final Budget budget;
  private final Candidate start;
  private final VerdictFacts verdict;
  private final List<ModelFamily> families;
  private final List<Candidate> offered = new ArrayList<>();
  private final Set<Candidate> refined = new HashSet<>();

  private FamilyRanking(Plan plan, Registry registry, Candidate start, boolean rejected) {
    this.plan = plan;
    this.start = start;
    menu = new Menu(plan, registry, true);
    budget = Budget.of(plan.effort);
    verdict = start.verdict().orElseThrow();
    families =
        FamilySearch.families(plan.parts).stream()
            .filter(
                family ->
                    rejected
                        ? family.role() != ModelFamily.Role.LINEAR
                        : family.role() == ModelFamily.Role.ALWAYS)
            .toList();
  }

  /**
   * Goes on from the linear model, which has been tested.
   *
   * @param rejected whether its rejection calls for larger models; if not, only the families that
   *     are always asked have a say
   * @param parents with their surcharges: that model first, and other linear ones to go on from
   */
  public static Found after(
      Map<Candidate, Double> parents,
      boolean rejected,
      Plan plan,
      Registry registry,
      Progress progress) {
    FamilyRanking search =
        new FamilyRanking(plan, registry, parents.keySet().iterator().next(), rejected);
    parents.forEach(
        (parent, surcharge) -> search.menu.add(parent, new Menu.Origin(null, surcharge)));
    search.screen(search.menu.all(), rejected);
    return search.test(progress);
  }

  /**
   * Every family sets out from the parents without events. Events make a fit slow, so only the best
   * go on from the others.
   */
  private void screen(List<Candidate> parents, boolean open) {
    double least =
        parents.stream().mapToDouble(parent -> menu.origin(parent).surcharge()).min().orElseThrow();
    offer(
        parents.stream().filter(parent -> !open || menu.origin(parent).surcharge() <= least),
        families,
        true,
        open);
    List<ModelFamily> best =
        ranked().stream().limit(Math.max(1, budget.families)).map(Entry::family).toList();
    offer(
        parents.stream(),
        families.stream().filter(family -> best.isEmpty() || best.contains(family)).toList(),
        true,
        open);
    for (int round = 0; round < budget.rounds && open; round++) {
      List<Entry> leaders = ranked();
      offer(
          leaders.stream()
              .limit(budget.families)
              .map(Entry::model)
              .filter(
                  one ->
                      (plan.effort == Effort.THOROUGH
                              || one.total() < leaders.get(0).model.total() + 2 * BEHIND)
                          && refined.add(one)),
          families,
          false,
          false);
    }
  }

  private void offer(
      Stream<Candidate> parents, List<ModelFamily> asked, boolean tested, boolean open) {
    offered.addAll(
        menu.fit(
            parents
                .flatMap(
                    parent ->
                        menu
                            .offers(parent, asked, parent.verdict().orElse(verdict), tested, open)
                            .stream())
                .toList()));
  }

  private Stream<Candidate> byScore() {
    menu.score();
    return offered.stream()
        .filter(one -> one.score != null && one.sound())
        .sorted(Comparator.comparingDouble(Candidate::total));
  }

  private List<Entry> ranked() {
    Set<ModelFamily> seen = new HashSet<>();
    return byScore()
        .flatMap(
            one ->
                Stream.ofNullable(menu.origin(one).family())
                    .filter(seen::add)
                    .map(family -> new Entry(family, one)))
        .toList();
  }

  /**
   * Returns the models that could be the answer: those that beat every linear one, and are near the
   * best.
   */
  private List<Candidate> contenders() {
    List<Candidate> all = byScore().filter(one -> menu.origin(one).family() != null).toList();
    // Counts have no other model, since a linear one would forecast values that cannot occur.
    List<Candidate> counts =
        all.stream()
            .filter(
                one -> one.fit().orElseThrow() instanceof WholeFit whole && whole.model().counts())
            .toList();
    double bar = linear().total();
    List<Candidate> better =
        counts.isEmpty() || counts.get(0).total() > bar + 2 * BEHIND
            ? all.stream().filter(one -> one.total() < bar).toList()
            : counts;
    return better.stream()
        .filter(
            one ->
                one.total()
                    < better.get(0).total()
                        + (Objects.equals(
                                    menu.origin(one).family(), menu.origin(better.get(0)).family())
                                ? 2
                                : 1)
                            * BEHIND)
        .toList();
  }

  private Candidate linear() {
    return menu.all().stream()
        .filter(one -> menu.origin(one).family() == null)
        .min(Comparator.comparingDouble(Candidate::total))
        .orElseThrow();
  }

  /**
   * The verdict allows any law of the errors, so a model that differs only in that would fail
   * again.
   */
  private static boolean isNew(Candidate model, List<Candidate> tried) {
    Function<Candidate, List<Object>> form =
        one ->
            List.of(
                one.series,
                one.fit().orElseThrow() instanceof Fit fit
                    ? fit.fixed().with(NormalLaw.INSTANCE).name()
                    : one.name);
    return tried.stream().map(form).noneMatch(form.apply(model)::equals);
  }

  private Found test(Progress progress) {
    List<Candidate> tried = new ArrayList<>();
    while (plan.question != Plan.Question.RIVALS
        && tried.size() < budget.tests
        && contenders().stream().noneMatch(Candidate::adequate)) {
      double spent = tried.stream().mapToDouble(FamilySearch::work).sum();
      Candidate next =
          contenders().stream()
              .filter(
                  one ->
                      isNew(one, tried)
                          && (spent == 0
                              || spent + FamilySearch.work(one) <= FamilySearch.MOST_WORK))
              .findFirst()
              .orElse(null);
      if (next == null) {
        break;
      }
      tried.add(next);
      progress.stage("testing " + next.name);
      next.test(plan, Progress.NONE);
      if (!next.adequate() && next.verdict().isPresent() && tried.size() < budget.tests) {
        offer(Stream.of(next), families, true, false);
      }
    }
    List<Candidate> last = contenders();
    Optional<Candidate> passing = last.stream().filter(Candidate::adequate).findFirst();
    // A family stands by the model that passed, if its best by the score did not.
    List<Entry> ranking =
        ranked().stream()
            .map(
                entry ->
                    passing
                        .filter(one -> entry.family.equals(menu.origin(one).family()))
                        .map(one -> new Entry(entry.family, one))
                        .orElse(entry))
            .sorted(Comparator.comparingDouble(entry -> entry.model.total()))
            .toList();
    return new Found(
        menu.all(),
        ranking,
        passing
            .or(() -> last.stream().filter(tried::contains).findFirst())
            .or(() -> last.stream().findFirst())
            .orElse(start),
        linear(),
        passing.isPresent()
            ? List.of()
            : last.stream().filter(one -> isNew(one, tried)).map(Candidate::selected).toList());
  }
}
