package org.tslin.internal.numerics;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;

/** Runs each vector kernel until the JIT has compiled it, and races it against the plain one. */
final class Rehearsal {

  private static final long PAUSE_NANOS = 300_000;
  private static final int LENGTH = 256;

  /** Enough for the plain kernels to be compiled too. */
  private static final int FEWEST_ROUNDS = 300;

  /** Enough for every branch to be taken, so that none is left out of the compiled code. */
  private static final int SHAPES = 32;

  private final double[] x = new double[LENGTH];
  private final double[] y = new double[LENGTH];
  private final double[] out = new double[LENGTH];
  private final double[][] columns = {x, y, x, y, x, y, x, y};

  private Rehearsal() {
    Arrays.setAll(x, t -> Math.sin(t));
    Arrays.setAll(y, t -> Math.cos(t));
  }

  /** Returns whether every kernel came to run as compiled vector code does. */
  static boolean keepsUp(Loops vectors, Loops plain, Duration patience) {
    Rehearsal stage = new Rehearsal();
    return race(stage.acts(vectors), stage.acts(plain), patience);
  }

  private static boolean race(List<IntConsumer> ours, List<IntConsumer> rivals, Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    long[] best = new long[ours.size()];
    Arrays.fill(best, Long.MAX_VALUE);
    long[] rival = best.clone();
    for (int round = 0; System.nanoTime() - deadline < 0; round++) {
      boolean behind = false;
      for (int act = 0; act < best.length; act++) {
        best[act] = Math.min(best[act], time(ours.get(act)));
        rival[act] = Math.min(rival[act], time(rivals.get(act)));
        // Code that boxes its vectors loses by far more than this margin.
        behind |= best[act] > 1.5 * rival[act];
      }
      if (behind) {
        // The compiler and the real work need the processor more.
        LockSupport.parkNanos(PAUSE_NANOS * (1 + round / 20));
      } else if (round >= FEWEST_ROUNDS) {
        return true;
      }
    }
    return false;
  }

  private List<IntConsumer> acts(Loops loops) {
    return List.of(
        k -> out[0] = loops.dot(x, k % 3, y, k % 5, length(k)),
        k -> loops.dots(x, columns, 1 + k % 7, length(k), out),
        k -> out[0] = loops.sum(x, k % 3, length(k)),
        k -> loops.laggedProducts(x, y, length(k), k % 2, 5 + k % 20, out),
        k -> loops.add(out, k % 3, 0.5, x, k % 5, length(k)),
        k -> loops.multiply(x, k % 3, y, k % 5, out, length(k)),
        k -> loops.sumAndDots(x, k % 3, y, k % 5, x, 1, length(k), out),
        k -> loops.affine(out, k % 3, 1, 0.5, x, k % 5, length(k)));
  }

  private static int length(int shape) {
    return LENGTH - 8 - 5 * shape;
  }

  private static long time(IntConsumer act) {
    long start = System.nanoTime();
    for (int shape = 0; shape < SHAPES; shape++) {
      act.accept(shape);
    }
    return System.nanoTime() - start;
  }
}
