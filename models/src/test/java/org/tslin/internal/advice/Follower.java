package org.tslin.internal.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tslin.Registry;
import org.tslin.TimeSeries;
import org.tslin.internal.numerics.Gaps;

/** A user who types whatever is advised. */
final class Follower {
  private static final Registry REGISTRY = Registry.load();

  private Follower() {}

  static List<Remedy> follow(double[] raw, String model) {
    return follow(raw, List.of(), model, series -> series);
  }

  /** Returns each advice until there is none. */
  static List<Remedy> follow(
      double[] raw, List<String> chain, String model, UnaryOperator<TimeSeries> frame) {
    List<Remedy> all = new ArrayList<>();
    while (all.size() < 5) {
      TimeSeries tested = frame.apply(TimeSeries.of("x", transformed(raw, chain)));
      Optional<Remedy> next =
          Remedy.advised(
              raw,
              chain,
              tested,
              REGISTRY.model(model).forSeries(tested).fit(Gaps.joined(tested.values())));
      if (next.isEmpty()) {
        return all;
      }
      all.add(next.get());
      chain = next.get().transforms().isEmpty() ? chain : next.get().transforms();
      model = Optional.ofNullable(next.get().model()).orElse(model);
    }
    throw new AssertionError("the advice does not end: " + all);
  }

  private static double[] transformed(double[] raw, List<String> chain) {
    double[] result = raw;
    for (String step : chain) {
      double[] x = result;
      int lag = step.equals("diff(12)") ? 12 : 1;
      result =
          step.equals("log")
              ? Arrays.stream(x).map(Math::log).toArray()
              : IntStream.range(lag, x.length).mapToDouble(t -> x[t] - x[t - lag]).toArray();
    }
    return result;
  }
}
