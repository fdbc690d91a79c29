package org.tslin.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.OptionalDouble;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.tslin.Progress;

/**
 * Stays silent on a short run. On a long one it says how long it will take, and on a terminal it
 * draws a bar.
 */
final class ProgressMeter implements Progress, AutoCloseable {
  private static final long PATIENCE_SECONDS = 2;

  private final PrintWriter err;
  private final LongAdder total = new LongAdder();
  private final LongAdder done = new LongAdder();
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread watcher = new Thread(this::watch, "tslin-progress");
  private volatile long start = System.nanoTime();

  ProgressMeter(PrintWriter err) {
    this.err = err;
    watcher.setDaemon(true);
    watcher.start();
  }

  @Override
  public void expect(long steps) {
    if (total.sum() == 0) {
      start = System.nanoTime();
    }
    total.add(steps);
  }

  @Override
  public void advance(long steps) {
    done.add(steps);
  }

  private void watch() {
    ProgressBar bar = null;
    Pace pace = new Pace();
    boolean waiting = false;
    try {
      while (!closed.await(250, TimeUnit.MILLISECONDS)) {
        double elapsed = (System.nanoTime() - start) / 1e9;
        long steps = done.sum();
        if (elapsed < PATIENCE_SECONDS) {
          continue;
        }
        OptionalDouble left = pace.news(elapsed, steps, total.sum());
        if (left.isPresent()) {
          say(
              bar,
              "at this pace the rest will take about "
                  + duration(left.getAsDouble())
                  + "; Ctrl-C stops it");
        } else if (steps == 0 && !waiting && elapsed > 5 * PATIENCE_SECONDS) {
          waiting = true;
          say(
              bar,
              "the first step is still running"
                  + (total.sum() > 1
                      ? ", so all "
                          + total.sum()
                          + " may take "
                          + duration(
                              elapsed * total.sum() / Runtime.getRuntime().availableProcessors())
                          + " or more"
                      : "")
                  + "; Ctrl-C stops it");
        }
        bar = bar == null && steps > 0 && onTerminal() ? newBar(steps, elapsed) : bar;
        if (bar != null) {
          bar.maxHint(total.sum()).stepTo(steps);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (bar != null) {
      bar.close();
      draw("");
    }
  }

  /**
   * Java cannot tell whether standard error is a terminal, so the launcher does. Without it, Java
   * 17's answer for standard input and output has to do.
   */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean onTerminal() {
    return Boolean.parseBoolean(
        System.getProperty("tslin.terminal", String.valueOf(System.console() != null)));
  }

  private ProgressBar newBar(long steps, double elapsed) {
    return new ProgressBarBuilder()
        .setInitialMax(total.sum())
        .startsFrom(steps, Duration.ofMillis((long) (1000 * elapsed)))
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(250)
        .setConsumer(new DelegatingProgressBarConsumer(this::draw, 78))
        .build();
  }

  private void draw(String line) {
    err.print("\r" + line + "\033[K");
    err.flush();
  }

  private void say(@Nullable ProgressBar bar, String text) {
    if (bar != null) {
      draw("");
    }
    err.println("note: " + text);
  }

  static String duration(double seconds) {
    return seconds < 5400
        ? Math.max(1, Math.round(seconds / 60)) + (seconds < 90 ? " minute" : " minutes")
        : seconds < 172_800
            ? Math.round(seconds / 3600) + " hours"
            : Math.round(seconds / 86_400) + " days";
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      watcher.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
