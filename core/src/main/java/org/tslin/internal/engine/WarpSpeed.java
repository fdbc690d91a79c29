package org.tslin.internal.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The warp-speed bootstrap: gives every run the replicates of all, each of which drew one. */
public final class WarpSpeed {
  private WarpSpeed() {}

  /**
   * Pools the runs that are not null. The others lend the replicate of their stand-in, which must
   * not have been pooled yet.
   */
  public static void pool(List<@Nullable SeriesRun> runs, List<SeriesRun> standIns) {
    Map<List<Object>, double[]> pools = new HashMap<>();
    for (int i = 0; i < runs.size(); i++) {
      int run = i;
      forEachSimulated(
          Objects.requireNonNullElse(runs.get(i), standIns.get(i)),
          (key, test) ->
              pools
                      .computeIfAbsent(
                          key,
                          absent ->
                              DoubleStream.generate(() -> Double.NaN).limit(runs.size()).toArray())[
                      run] =
                  test.draws().values[0]);
    }
    for (SeriesRun run : runs) {
      if (run != null) {
        forEachSimulated(
            run,
            (key, test) ->
                test.found =
                    PValue.simulated(
                            new Draws(
                                test.draws().observed,
                                Objects.requireNonNull(pools.get(key)),
                                test.draws().source,
                                null))
                        .with(test.found.remarks()));
      }
    }
  }

  /** A battery's members count from its end, since a retest has no rows before them. */
  private static void forEachSimulated(
      SeriesRun run, BiConsumer<List<Object>, CalibratedTest> action) {
    for (List<CalibratedTest> tests : run.tests) {
      for (CalibratedTest test : tests) {
        if (test.simulated()) {
          action.accept(
              List.of(
                  test.calibrator.name(),
                  test.battery ? test.position - tests.size() : test.position),
              test);
        }
      }
    }
  }
}
