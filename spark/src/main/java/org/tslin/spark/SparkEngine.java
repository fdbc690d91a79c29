package org.tslin.spark;

import java.io.Serializable;
import java.lang.reflect.UndeclaredThrowableException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiConsumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.tslin.Progress;
import org.tslin.diagnosis.Engine;

/**
 * Runs each task as a job of its own. Its result then reaches the checkpoints as soon as it ends,
 * and Spark's limit on the results of a job applies to one task. Tasks are repeatable, so a retry
 * changes nothing.
 */
record SparkEngine(JavaSparkContext spark) implements Engine {
  /** With a job waiting for each core, no core idles. */
  private static final int JOBS_PER_CORE = 2;

  private record Done<T extends Serializable>(T result, long steps) implements Serializable {}

  /**
   * Carries a task's exception to the driver. It has no frames, which Spark would log at each try.
   */
  private static final class Failure extends RuntimeException {
    private final Throwable thrown;

    Failure(Throwable thrown) {
      super(thrown.toString(), null, false, false);
      this.thrown = thrown;
    }
  }

  @Override
  public <T extends Serializable> void run(
      List<? extends Task<T>> tasks,
      int threads,
      Progress progress,
      BiConsumer<Integer, T> finished) {
    ExecutorService waiters = Executors.newCachedThreadPool();
    CompletionService<Map.Entry<Integer, Done<T>>> jobs = new ExecutorCompletionService<>(waiters);
    try {
      for (int begun = 0, ended = 0; ended < tasks.size(); ended++) {
        // Executors may join while the study runs.
        for (;
            begun < Math.min(tasks.size(), ended + JOBS_PER_CORE * spark.defaultParallelism());
            begun++) {
          int position = begun;
          Task<T> task = tasks.get(position);
          jobs.submit(() -> Map.entry(position, job(task)));
        }
        Map.Entry<Integer, Done<T>> done = jobs.take().get();
        progress.advance(done.getValue().steps);
        finished.accept(done.getKey(), done.getValue().result);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      throw asLocal(e);
    } finally {
      waiters.shutdownNow();
    }
  }

  private <T extends Serializable> Done<T> job(Task<T> task) {
    return spark.parallelize(List.of(task), 1).map(SparkEngine::attempted).collect().get(0);
  }

  /**
   * Returns what a local run would have thrown, or else the first line of Spark's own complaint.
   */
  private static RuntimeException asLocal(ExecutionException e) {
    for (Throwable cause = e; cause != null; cause = cause.getCause()) {
      if (cause instanceof Failure failure) {
        return failure.thrown instanceof RuntimeException own
            ? own
            : new UndeclaredThrowableException(failure.thrown);
      }
    }
    return new IllegalStateException(
        String.valueOf(e.getMessage()).lines().findFirst().orElse(""), e);
  }

  private static <T extends Serializable> Done<T> attempted(Task<T> task) {
    try {
      return counted(task);
    } catch (Exception | LinkageError | StackOverflowError | AssertionError e) {
      throw new Failure(e);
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
