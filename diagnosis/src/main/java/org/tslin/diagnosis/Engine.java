package org.tslin.diagnosis;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.tslin.Progress;
import org.tslin.internal.numerics.Parallel;

/**
 * Where the independent tasks of a batch run.
 *
 * @since 1.2
 */
public interface Engine {
  /** This machine. */
  Engine LOCAL =
      new Engine() {
        @Override
        public <T extends Serializable> void run(
            List<? extends Task<T>> tasks,
            int threads,
            Progress progress,
            BiConsumer<Integer, T> finished) {
          Parallel.forEach(
              tasks.size(), threads, () -> i -> finished.accept(i, tasks.get(i).run(progress)));
        }
      };

  /**
   * Work that gives the same result anywhere.
   *
   * @param <T> its result
   */
  @FunctionalInterface
  interface Task<T extends Serializable> extends Serializable {
    /** Does the work. */
    T run(Progress progress);
  }

  /** Runs every task, and hands over each result once with its task's position, from any thread. */
  <T extends Serializable> void run(
      List<? extends Task<T>> tasks,
      int threads,
      Progress progress,
      BiConsumer<Integer, T> finished);

  /** Makes the classes of a plug-in's jar known wherever tasks run. */
  default void addPlugin(Path jar) {}
}
