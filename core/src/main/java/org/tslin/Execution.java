package org.tslin;

import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.tslin.internal.numerics.Parallel;
import org.tslin.internal.numerics.Streams;

/**
 * The means that an analysis lends a calibrator: random streams, threads and the number of
 * replicates.
 */
public final class Execution {
  private final long seed;
  private final int replicates;
  private final double alpha;
  private final int threads;
  private final Progress progress;

  Execution(long seed, int replicates, double alpha, int threads, Progress progress) {
    this.seed = seed;
    this.replicates = replicates;
    this.alpha = alpha;
    this.threads = threads;
    this.progress = progress;
  }

  /** Returns B, the number of replicates asked for. */
  public int replicates() {
    return replicates;
  }

  /** Returns the level of the tests. */
  public double alpha() {
    return alpha;
  }

  /**
   * Returns the stream of replicate {@code index}, which depends on the seed and the index alone.
   */
  public UniformRandomProvider random(int index) {
    return Streams.of(seed, index);
  }

  /**
   * Runs tasks 0..count-1 on the analysis' threads, with one worker from {@code workers} for each
   * thread.
   */
  public void forEach(int count, Supplier<IntConsumer> workers) {
    progress.expect(count);
    Parallel.forEach(count, threads, () -> workers.get().andThen(index -> progress.advance(1)));
  }
}
