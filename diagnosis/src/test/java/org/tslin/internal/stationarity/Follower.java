package org.tslin.internal.stationarity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.tslin.Registry;
import org.tslin.TimeSeries;
import org.tslin.internal.checks.SearchParts;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.series.GapChoices;
import org.tslin.internal.series.NextStep;
import org.tslin.internal.series.Origin;
import org.tslin.internal.series.Series;
import org.tslin.internal.series.Transform;
import org.tslin.internal.series.TransformAdvice;

/** A user who types whatever is advised. */
final class Follower {
  private static final Registry REGISTRY = Registry.load();

  private Follower() {}

  static List<TransformAdvice> follow(double[] raw, String model) {
    return follow(raw, List.of(), model, series -> series);
  }

  /** Returns each advice until there is none. */
  static List<TransformAdvice> follow(
      double[] raw, List<String> typed, String model, UnaryOperator<TimeSeries> frame) {
    List<Transform> chain = Transform.chain(typed);
    List<TransformAdvice> all = new ArrayList<>();
    while (all.size() < 5) {
      TimeSeries tested = frame.apply(TimeSeries.of("x", transformed(raw, chain)));
      Optional<TransformAdvice> next =
          Optional.ofNullable(
              adviser(raw, chain, tested)
                  .of(Workbench.fitted(REGISTRY.model(model), tested), Plan.Standing.UNTESTED)
                  .transform());
      if (next.isEmpty()) {
        return all;
      }
      all.add(next.get());
      NextStep step = next.get().step();
      chain = step.transforms().isEmpty() ? chain : step.transforms();
      model = step.model().isEmpty() ? model : step.model();
    }
    throw new AssertionError("the advice does not end: " + all);
  }

  private static double[] transformed(double[] raw, List<Transform> chain) {
    double[] result = raw;
    for (Transform step : chain) {
      result = step.apply(result, String::valueOf, true);
    }
    return result;
  }

  static Adviser adviser(double[] raw, List<Transform> chain, TimeSeries tested) {
    return new Adviser(
        new Series(
            tested,
            tested.values(),
            raw,
            chain,
            0,
            GapChoices.NONE,
            Origin.UNKNOWN,
            List.of(),
            null),
        SearchParts.USUAL,
        1);
  }
}
