package org.tslin.cli;

import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** Decides when the time left is known well enough, and has changed enough, to be said. */
final class Pace {
  /** The first seconds go to compiling and to first fits, so they say little about the pace. */
  private static final double FIRST_SECONDS = 10;

  private static final double SETTLED_SECONDS = 30;
  private static final double LONG_SECONDS = 60;
  private static final double SURPRISE = 3;

  private final NavigableMap<Double, Long> history = new TreeMap<>(Map.of(0.0, 0L));
  private double announced;
  private double announcedAt;

  /** Takes the state of the run, and returns the seconds left if they are news. */
  OptionalDouble news(double elapsed, long steps, long total) {
    if (elapsed > 1.02 * history.lastKey()) {
      history.put(elapsed, steps);
    }
    if (elapsed < FIRST_SECONDS || steps == 0) {
      return OptionalDouble.empty();
    }
    double overall = steps / elapsed;
    double recent = rateSince(elapsed / 2, elapsed, steps);
    double latest = rateSince(elapsed * 7 / 8, elapsed, steps);
    if (elapsed < SETTLED_SECONDS && latest > 2 * recent) {
      return OptionalDouble.empty();
    }
    // Steps may come in lumps, so a lull alone does not lengthen the estimate.
    double left = (total - steps) / Math.max(overall, recent);
    boolean longer = left > Math.max(LONG_SECONDS, SURPRISE * announced);
    boolean shorter =
        announced - (elapsed - announcedAt) > Math.max(SURPRISE * left, left + LONG_SECONDS);
    if (!longer && !shorter) {
      return OptionalDouble.empty();
    }
    announced = left;
    announcedAt = elapsed;
    return OptionalDouble.of(left);
  }

  private double rateSince(double time, double elapsed, long steps) {
    Map.Entry<Double, Long> then = history.headMap(time, true).lastEntry();
    return (steps - then.getValue()) / (elapsed - then.getKey());
  }
}
