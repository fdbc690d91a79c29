package org.tslin.internal.forecasts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tslin.NullModel;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.search.LinearModel;
import org.tslin.internal.search.LinearSearch;
import org.tslin.internal.series.Series;
import org.tslin.internal.whole.WholeFit;
import org.tslin.models.Mean;

/**
 * The other linear models of a series, which a search could hardly tell from the one that it chose.
 */
final class RunnersUp {
  private RunnersUp() {}

  /**
   * Returns each with its share of the paths. The best score is also the luckiest, so a weight is
   * exp(-score / 4) and not exp(-score / 2).
   */
  static Map<NullModel, Double> of(Series series, Workbench chosen, Plan plan) {
    if (!chosen.structure().isLinear() || chosen.fit() instanceof WholeFit) {
      return Map.of();
    }
    List<LinearModel> ranked =
        new LinearSearch(Mean.automatic(), plan.parts, plan.threads).asItIs(series);
    Map<NullModel, Double> odds = new LinkedHashMap<>();
    ranked.stream()
        .filter(one -> !one.model().name().equals(chosen.model().name()))
        .forEach(one -> odds.put(one.model(), Math.exp((ranked.get(0).score() - one.score()) / 4)));
    double total = 1 + odds.values().stream().mapToDouble(Double::doubleValue).sum();
    odds.replaceAll((model, own) -> own / total);
    return odds;
  }
}
