package org.tslin.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.Calibrator;
import org.tslin.Execution;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.internal.numerics.VectorCode;

/**
 * Runs replicates from one look of a {@link Stopping} to the next. A look sees the same replicates
 * on any number of threads.
 */
final class Stages {
  private final List<Statistic> statistics;
  private final double[] observed;
  private final Execution execution;
  final Resources resources;

  /**
   * {@code values[j][i]} is statistic j on replicate i, or NaN where that failed or was not run.
   */
  final double[][] values;

  /** How many replicates each statistic was given. */
  final int[] counts;

  private final boolean[] ended;
  private final int length;

  Stages(List<Statistic> statistics, Sample data, Execution execution) {
    this.statistics = statistics;
    this.execution = execution;
    resources = Access.get().unwrap(execution);
    observed =
        statistics.stream()
            .mapToDouble(one -> Replication.extremity(one, data.valueOf(one)))
            .toArray();
    values = new double[observed.length][0];
    length = data.length();
    counts = new int[observed.length];
    ended = new boolean[observed.length];
  }

  /** Returns whether a statistic takes no further replicates. */
  boolean hasEnded(int statistic) {
    return ended[statistic];
  }

  Draws draws(int statistic, Calibrator source, @Nullable ActualSize size) {
    return new Draws(observed[statistic], values[statistic], source, size);
  }

  /** A worker writes the values of one replicate. It keeps its buffers from stage to stage. */
  void run(Supplier<IntConsumer> workers) {
    List<Stopping> open = new ArrayList<>(resources.stoppings());
    open.removeIf(stopping -> places(stopping.deciding()).length == 0);
    Queue<IntConsumer> all = new ConcurrentLinkedQueue<>();
    int most = execution.replicates();
    for (int done = 0; done < most && IntStream.range(0, ended.length).anyMatch(j -> !ended[j]); ) {
      int from = done;
      done =
          Math.min(
              most,
              open.stream()
                  .mapToInt(stopping -> stopping.next(from, resources.alpha()))
                  .min()
                  .orElse(most));
      grow(from, done);
      VectorCode.expect((long) (done - from) * length);
      Queue<IntConsumer> idle = new ConcurrentLinkedQueue<>(all);
      execution.forEach(
          done - from,
          () -> {
            IntConsumer kept = idle.poll();
            IntConsumer worker = kept == null ? workers.get() : kept;
            if (kept == null) {
              all.add(worker);
            }
            return i -> worker.accept(from + i);
          });
      if (done < most) {
        open.removeIf(this::end);
      }
    }
  }

  private void grow(int from, int to) {
    for (int j = 0; j < values.length; j++) {
      values[j] = Arrays.copyOf(values[j], to);
      Arrays.fill(values[j], from, to, Double.NaN);
      counts[j] = ended[j] ? counts[j] : to;
    }
  }

  private boolean end(Stopping stopping) {
    int[] deciding = places(stopping.deciding());
    boolean ends =
        stopping.ends(
            Arrays.stream(deciding).mapToDouble(j -> observed[j]).toArray(),
            Arrays.stream(deciding).mapToObj(j -> values[j]).toArray(double[][]::new),
            execution.replicates(),
            resources.alpha());
    Arrays.stream(places(stopping.members())).forEach(j -> ended[j] = ends);
    return ends;
  }

  @SuppressWarnings(
      "ReferenceEquality") // A row and a member of the battery may be equal statistics.
  private int[] places(List<Statistic> some) {
    return IntStream.range(0, statistics.size())
        .filter(j -> some.stream().anyMatch(one -> one == statistics.get(j)))
        .toArray();
  }
}
