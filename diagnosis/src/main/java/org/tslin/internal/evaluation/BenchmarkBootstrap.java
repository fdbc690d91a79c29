package org.tslin.internal.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.tslin.InputException;
import org.tslin.NotApplicableException;
import org.tslin.Progress;
import org.tslin.Remarks;
import org.tslin.Resampler;
import org.tslin.bootstrap.Bootstrap;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.numerics.Parallel;
import org.tslin.internal.numerics.Streams;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.series.InverseTransform;
import org.tslin.internal.series.Series;

/**
 * Repeats a comparison on series drawn from the benchmark's fit to all the rows. A p-value is the
 * share of them in which a rival's RMSE, over the benchmark's, is as low as in the data.
 */
final class BenchmarkBootstrap {
  private static final int BATCH = 20;

  /**
   * It ends once the data's best ratio has been reached so often, since p is then plainly large
   * (Besag and Clifford 1991).
   */
  private static final int REACHED = 10;

  private final int[][] reached;
  private int best;
  int replicates;
  int failed;

  /** Takes the rivals of which the best is tested, with an allowance for that choice. */
  BenchmarkBootstrap(
      Series base,
      List<Entrant> entrants,
      Scheme scheme,
      double[][] observed,
      int[] rivals,
      Plan plan,
      int most,
      Progress progress) {
    Series own = entrants.get(0).of(base);
    Workbench sample = Workbench.fitted(entrants.get(0).on(0, own.values.length), own.data);
    Resampler.Generator generator = Bootstrap.fitted().prepare(sample, new Remarks());
    int lost = base.raw.length - own.values.length;
    InverseTransform inverse = new InverseTransform(own.transforms, Arrays.copyOf(base.raw, lost));
    reached = new int[observed.length][scheme.horizon()];
    ToDoubleFunction<double[][]> least =
        ratios ->
            Arrays.stream(rivals)
                .mapToDouble(model -> ratios[model][scheme.horizon()])
                .min()
                .orElseThrow();
    long seed = Streams.child(plan.seed, "evaluate");
    progress.expect(most);
    for (int from = 0;
        from < most && best < Math.max(REACHED, plan.alpha * (most + 1));
        from += BATCH) {
      int first = from;
      double[][][] drawn = new double[Math.min(BATCH, most - from)][0][];
      Parallel.forEach(
          drawn.length,
          plan.threads,
          () ->
              i -> {
                try {
                  double[] values = new double[own.values.length];
                  generator.newWorker().draw(Streams.of(seed, first + i), values);
                  inverse.summed(values, 0, values.length);
                  double[] raw =
                      DoubleStream.concat(
                              Arrays.stream(base.raw, 0, lost),
                              Arrays.stream(values).map(inverse::rescaled))
                          .toArray();
                  drawn[i] =
                      new Errors(
                              base.withRaw(raw),
                              entrants,
                              scheme,
                              false,
                              Streams.child(seed, first + i),
                              1)
                          .ratios();
                } catch (InputException | NotApplicableException e) {
                  // It stays empty, and is counted as failed.
                }
                progress.advance(1);
              });
      for (double[][] ratios : drawn) {
        if (ratios.length == 0 || Double.isNaN(least.applyAsDouble(ratios))) {
          failed++;
          continue;
        }
        replicates++;
        best += least.applyAsDouble(ratios) <= least.applyAsDouble(observed) ? 1 : 0;
        for (int model = 0; model < reached.length; model++) {
          for (int step = 0; step < scheme.horizon(); step++) {
            reached[model][step] += ratios[model][step] <= observed[model][step] ? 1 : 0;
          }
        }
      }
    }
  }

  private @Nullable Double share(int count) {
    return replicates == 0 ? null : Double.valueOf((1.0 + count) / (replicates + 1));
  }

  @Nullable Double p(int model, int step) {
    return share(reached[model][step]);
  }

  @Nullable Double pOfBest() {
    return share(best);
  }
}
