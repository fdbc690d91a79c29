package org.tslin.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.OptionalDouble;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.tslin.Message;
import org.tslin.Progress;
import org.tslin.report.Caller;

/**
 * Stays silent on a short run. On a long pass of known length it says how long that will take, and
 * on a terminal it draws a bar. A search has no known length, so it names its stage.
 */
final class ProgressMeter implements Progress, AutoCloseable {
  private static final long PATIENCE_SECONDS = 2;

  private static final int WIDTH = 78;

  private final PrintWriter err;
  private volatile boolean drawn;
  private final Caller caller = Caller.java();
  private final LongAdder total = new LongAdder();
  private final LongAdder done = new LongAdder();
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread watcher = new Thread(this::watch, "tslin-progress");
  private final long opened = System.nanoTime();
  private volatile long start = opened;
  private volatile String stage = "";
  private final AtomicReference<@Nullable String> found = new AtomicReference<>();

  ProgressMeter(PrintWriter err) {
    this.err = err;
    watcher.setDaemon(true);
    watcher.start();
  }

  @Override
  public synchronized void expect(long steps) {
    // A finished pass says nothing of the next.
    if (done.sum() >= total.sum()) {
      restart();
    }
    total.add(steps);
  }

  private void restart() {
    total.reset();
    done.reset();
    start = System.nanoTime();
  }

  @Override
  public synchronized void stage(String name) {
    restart();
    stage = caller.line(Message.of(name));
  }

  @Override
  public void found(String sentence) {
    found.set(sentence);
  }

  @Override
  public void advance(long steps) {
    done.add(steps);
  }

  private void watch() {
    ProgressBar bar = null;
    Pace pace = new Pace();
    boolean waiting = false;
    long pass = start;
    String shown = "";
    try {
      while (!closed.await(250, TimeUnit.MILLISECONDS)) {
        if (pass != start) {
          pass = start;
          pace = new Pace();
          bar = closed(bar);
        }
        double elapsed = (System.nanoTime() - start) / 1e9;
        double whole = (System.nanoTime() - opened) / 1e9;
        String early = whole < PATIENCE_SECONDS ? null : found.getAndSet(null);
        if (early != null) {
          say(caller.line(Message.of(early)) + " A better model is being sought.");
          shown = "";
        }
        if (bar == null
            && !stage.equals(shown)
            && whole >= PATIENCE_SECONDS
            && (onTerminal() || elapsed > 5 * PATIENCE_SECONDS)) {
          shown = stage;
          if (onTerminal()) {
            draw(shown.substring(0, Math.min(WIDTH - 3, shown.length())) + "...");
          } else {
            say(shown);
          }
        }
        long steps = done.sum();
        if (elapsed < PATIENCE_SECONDS || total.sum() == 0) {
          continue;
        }
        OptionalDouble left = pace.news(elapsed, steps, total.sum());
        if (left.isPresent()) {
          say(
              "at this pace the rest will take about "
                  + duration(left.getAsDouble())
                  + "; Ctrl-C stops it");
        } else if (steps == 0 && !waiting && elapsed > 5 * PATIENCE_SECONDS) {
          waiting = true;
          say(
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
    closed(bar);
    clear();
  }

  private @Nullable ProgressBar closed(@Nullable ProgressBar bar) {
    if (bar != null) {
      bar.close();
      clear();
    }
    return null;
  }

  private void clear() {
    if (drawn) {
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
        .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
        .build();
  }

  private void draw(String line) {
    drawn = !line.isEmpty();
    err.print("\r" + line + "\033[K");
    err.flush();
  }

  private void say(String text) {
    clear();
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
