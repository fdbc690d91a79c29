package org.tslin.internal.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A parallel loop with one worker a thread. The first failure, or an interrupt, stops it. */
public final class Parallel {
  private Parallel() {}

  public static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  public static void forEach(int count, int threads, Supplier<IntConsumer> workers) {
    AtomicLong next = new AtomicLong();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    // Batches keep threads off each other's cache lines when tasks are many and short.
    int batch = Math.max(1, Math.min(16, count / threads / 32));
    Runnable loop =
        () -> {
          try {
            IntConsumer worker = workers.get();
            for (long from = next.getAndAdd(batch); from < count; from = next.getAndAdd(batch)) {
              for (long i = from; i < Math.min(count, from + batch); i++) {
                if (failure.get() != null) {
                  return;
                }
                checkInterrupt();
                worker.accept((int) i);
              }
            }
          } catch (Throwable e) {
            // Kotlin and Scala throw checked exceptions without declaring them.
            failure.compareAndSet(null, e);
          }
        };
    List<Thread> helpers = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, count); i++) {
      Thread helper = new Thread(loop, "tslin-" + i);
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    loop.run();
    try {
      for (Thread helper : helpers) {
        helper.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      failure.compareAndSet(null, new CancellationException("interrupted"));
    }
    Throwable thrown = failure.get();
    if (thrown != null) {
      throw Parallel.<RuntimeException>asItIs(thrown);
    }
  }

  /** Throws it as a loop on one thread would. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <T extends Throwable> T asItIs(Throwable thrown) throws T {
    throw (T) thrown;
  }

  /** Ends long work whose thread was interrupted, and leaves the flag set. */
  public static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
