package org.tslin.internal.comparison;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.Progress;
import org.tslin.TimeSeries;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.series.Advice;
import org.tslin.internal.verdict.Planner;

/**
 * The candidates, scored on their common rows, with the choice among them.
 *
 * @param untried the models that a search's bound on its work left untested
 */
public record Standings(
    List<Candidate> all,
    int rows,
    @Nullable Candidate chosen,
    String reason,
    Advice advice,
    List<String> untried) {
  /** Tests every model, and chooses the adequate one with the least BIC. */
  public static Standings of(
      Plan plan, List<NullModel> models, TimeSeries series, Progress progress) {
    List<Candidate> all = models.stream().map(model -> Candidate.of(model, series)).toList();
    requireAFit(all);
    all.forEach(each -> each.test(plan, progress));
    int rows = Candidate.scoreTogether(all);
    Candidate chosen =
        all.stream()
            .filter(Candidate::adequate)
            .min(Comparator.comparingDouble(Candidate::bic))
            .orElse(null);
    return new Standings(
        all,
        rows,
        chosen,
        new Reasons(all, each -> each.name).ofList(chosen),
        Planner.afterComparison(
            Stream.concat(Stream.ofNullable(chosen), all.stream())
                .flatMap(each -> each.verdict().stream())
                .limit(1)
                .toList(),
            null),
        List.of());
  }

  public static void requireAFit(List<Candidate> all) {
    if (all.stream().allMatch(each -> each.error().isPresent())) {
      Candidate first = all.get(0);
      throw InputException.of(
          all.size() == 1 ? "" : "no model could be fitted; for " + first.name + ", ",
          first.error().orElseThrow());
    }
  }
}
