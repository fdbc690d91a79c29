package org.tslin;

import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.tslin.internal.engine.Resources;
import org.tslin.internal.numerics.Parallel;
import org.tslin.internal.numerics.Streams;

/**
 * The means that an analysis lends a calibrator: random streams, threads and the number of
 * replicates.
 */
public final class Execution {
  final Resources resources;

  Execution(Resources resources) {
    this.resources = resources;
  }

  /** Returns B, the number of replicates asked for. */
  public int replicates() {
    return resources.replicates();
  }

  /** Returns the level of the tests. */
  public double alpha() {
    return resources.alpha();
  }

  /**
   * Returns the stream of replicate {@code index}, which depends on the seed and the index alone.
   */
  public UniformRandomProvider random(int index) {
    return Streams.of(resources.seed(), index);
  }

  /**
   * Runs tasks 0..count-1 on the analysis' threads, with one worker from {@code workers} for each
   * thread.
   */
  public void forEach(int count, Supplier<IntConsumer> workers) {
    Progress progress = resources.progress();
    progress.expect(count);
    Parallel.forEach(
        count, resources.threads(), () -> workers.get().andThen(index -> progress.advance(1)));
  }
}
