package org.tslin.spark;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiConsumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.tslin.Progress;
import org.tslin.diagnosis.Engine;

/**
 * Runs tasks on Spark, in waves so that results reach the checkpoints as the job goes. Tasks are
 * repeatable, so a retry changes nothing.
 */
record SparkEngine(JavaSparkContext spark) implements Engine {
  private static final int TASKS_PER_CORE = 16;

  private record Done<T extends Serializable>(T result, long steps) implements Serializable {}

  @Override
  public <T extends Serializable> void run(
      List<? extends Task<T>> tasks,
      int threads,
      Progress progress,
      BiConsumer<Integer, T> finished) {
    int next = 0;
    while (next < tasks.size()) {
      // Executors may join while the job runs.
      List<Task<T>> wave =
          new ArrayList<>(
              tasks.subList(
                  next,
                  Math.min(tasks.size(), next + TASKS_PER_CORE * spark.defaultParallelism())));
      for (Done<T> done :
          spark.parallelize(wave, wave.size()).map(SparkEngine::counted).collect()) {
        progress.advance(done.steps);
        finished.accept(next++, done.result);
      }
    }
  }

  private static <T extends Serializable> Done<T> counted(Task<T> task) {
    LongAdder count = new LongAdder();
    T result =
        task.run(
            new Progress() {
              @Override
              public void expect(long steps) {}

              @Override
              public void advance(long steps) {
                count.add(steps);
              }
            });
    return new Done<>(result, count.sum());
  }

  @Override
  public void addPlugin(Path jar) {
    spark.addJar(jar.toUri().toString());
  }
}
