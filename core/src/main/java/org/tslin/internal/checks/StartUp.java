package org.tslin.internal.checks;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tslin.Allowance;
import org.tslin.TimeSeries;
import org.tslin.internal.numerics.Spread;

/** The first residuals of a differenced model, which other software leaves huge or nearly zero. */
final class StartUp {
  private static final int LONGEST = 60;
  private static final double HUGE = 6;
  private static final double TINY = 0.15;

  private StartUp() {}

  static Optional<Allowance> screen(double[] x, TimeSeries series, boolean given) {
    int reach = Math.min(LONGEST, x.length / 4);
    double centre = Spread.median(x, reach);
    double spread = Spread.of(x, reach);
    double rest =
        Arrays.stream(x, reach, x.length)
            .map(value -> Math.abs(value - centre))
            .max()
            .orElseThrow();
    double limit = Math.max(HUGE * spread, 1.5 * rest);
    int count = 0;
    if (Math.abs(x[0] - centre) > limit) {
      count =
          1
              + IntStream.range(0, reach)
                  .filter(t -> Math.abs(x[t] - centre) > limit)
                  .max()
                  .orElse(0);
    } else if (given) {
      count =
          (int)
              Arrays.stream(x, 0, reach)
                  .takeWhile(value -> Math.abs(value) < TINY * spread)
                  .count();
      count = count < 4 ? 0 : count;
    }
    // A series that is still on its way down, as prices may be, has no start-up but a trend.
    if (count == 0
        || count == reach
        || (!given && Math.abs(x[count] - centre) > Math.abs(x[count - 1] - centre) / 2)) {
      return Optional.empty();
    }
    String noun = given ? "start-up residual" : "start-up value";
    return Optional.of(
        Allowance.stretch(
                count == 1
                    ? "a " + noun + " at " + series.where(0)
                    : noun + "s in the first " + count + " rows",
                count,
                x.length,
                IntStream.range(0, count).toArray())
            .plain());
  }
}
