package org.tslin.internal.fitting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tslin.internal.optimiser.Minimiser;

/**
 * Maximises a likelihood from its own starts and from the optima of the models nested in it, so
 * that a larger model never ends below a smaller one.
 */
final class NestedSearch {
  /** A model with more submodels than this is fitted from its own starts alone. */
  private static final int MOST_MODELS = 64;

  private final Workspace work;
  private final Map<Model, double[]> optima = new HashMap<>();

  private record Model(Recipe recipe, MeanPart mean) {
    List<Model> nested() {
      VariancePart variance = recipe.variance();
      List<Model> nested = new ArrayList<>();
      mean.nested().forEach(smaller -> nested.add(new Model(recipe, smaller)));
      if (variance != null) {
        variance.nested().forEach(smaller -> nested.add(new Model(recipe.with(smaller), mean)));
        recipe.law().nested().forEach(smaller -> nested.add(new Model(recipe.with(smaller), mean)));
      }
      return nested;
    }
  }

  private NestedSearch(Workspace work) {
    this.work = work;
  }

  static Estimate of(Recipe recipe, MeanPart mean, Workspace work) {
    Model model = new Model(recipe, mean);
    Set<Model> all = new HashSet<>();
    gather(model, all);
    Likelihood likelihood = recipe.likelihood(mean, work);
    Restriction held = likelihood.restriction;
    List<double[]> own = held == null ? likelihood.starts() : held.widened(likelihood.starts());
    List<double[]> further =
        new NestedSearch(work)
            .further(model, likelihood, own.get(0), all.size() <= MOST_MODELS && held == null);
    Minimiser best = Minimiser.best(likelihood, own, Minimiser.PRECISE);
    // Where the further starts find the same optimum, its last digits stay as the own ones gave
    // them.
    if (!further.isEmpty()) {
      Minimiser rival = Minimiser.best(likelihood, further, Minimiser.PRECISE);
      boolean rescues = rival.converged && !best.converged && !best.beats(rival, likelihood);
      best = rescues || rival.beats(best, likelihood) ? rival : best;
    }
    return Estimate.at(likelihood, best);
  }

  private static void gather(Model model, Set<Model> all) {
    if (all.size() <= MOST_MODELS && all.add(model)) {
      model.nested().forEach(smaller -> gather(smaller, all));
    }
  }

  /** Returns the starts beyond a likelihood's own, of which it takes the first. */
  private List<double[]> further(
      Model model, Likelihood likelihood, double[] first, boolean nested) {
    List<double[]> starts = new ArrayList<>();
    for (double[] ofMean : model.mean.scattered()) {
      starts.add(likelihood.layout.put(0, ofMean, first.clone()));
    }
    for (Model smaller : nested ? model.nested() : List.<Model>of()) {
      Likelihood inner = smaller.recipe.likelihood(smaller.mean, work);
      double[] optimum = optima.get(smaller);
      if (optimum == null) {
        List<double[]> all = new ArrayList<>(inner.starts());
        all.addAll(further(smaller, inner, all.get(0), true));
        optimum = Minimiser.best(inner, all, Minimiser.ROUGH).point;
        optima.put(smaller, optimum);
      }
      starts.add(likelihood.layout.embedded(inner.layout, optimum));
    }
    return starts;
  }
}
