package org.tslin.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.tslin.Statistic;

/**
 * When the replicates of some statistics may end before the last.
 *
 * <p>A sequential test looks at its p-value after 39, 79, 159, ... replicates, and stops if that is
 * above a bound c_k which falls from look to look (Besag and Clifford 1991). For a level a between
 * c_k and c_{k-1}, it can end at or below a only if p_k is at or below a. So it is as valid as each
 * p_k.
 *
 * @param members the statistics that end together
 * @param deciding those whose replicates decide
 */
public record Stopping(Rule rule, List<Statistic> members, List<Statistic> deciding) {
  static final int FIRST_LOOK = 39;

  /** A p-value at the level would pass for plainly large or small with this chance at a look. */
  private static final double DOUBT = 1e-4;

  /** Beyond the usual number of replicates, so many that reach the data's value are enough. */
  public static final int REACHED = 10;

  /** The actual size of a row's asymptotic test needs so many. */
  private static final int FEWEST_FOR_ROWS = 319;

  enum Rule {
    /** Each statistic has been reached so often that its p-value must end above the level. */
    CURTAILED,
    /** Each statistic's own p-value is plainly large. */
    EACH,
    /** Their joint p-value is plainly large. */
    JOINT,
    /** It is plainly large or plainly small; only the decision is wanted. */
    DECISION
  }

  /** Returns the replicates that settle a p-value near the level: 999 at 5%. */
  public static int usual(double alpha) {
    return (int) Math.max(999, Math.min(1_000_000, Math.round(50 / alpha)) - 1);
  }

  /** Returns the number of replicates at the next look. */
  int next(int done, double alpha) {
    if (rule == Rule.CURTAILED) {
      return done + Math.max(8, done / 4);
    }
    int more = Math.max(FIRST_LOOK, rule == Rule.DECISION ? done + done / 2 : 2 * done + 1);
    return done < usual(alpha) ? Math.min(more, usual(alpha)) : more;
  }

  /** Takes the deciding statistics on the data and on the replicates so far, of {@code most}. */
  boolean ends(double[] observed, double[][] values, int most, double alpha) {
    int done = values[0].length;
    if (rule == Rule.CURTAILED) {
      // A failed replicate rules it out, since a warning counts them all.
      return Arrays.stream(values).flatMapToDouble(Arrays::stream).noneMatch(Double::isNaN)
          && Math.round(leastOwn(observed, values) * (done + 1)) > Math.max(1, alpha * (most + 1));
    }
    if (rule == Rule.EACH && done < FEWEST_FOR_ROWS) {
      return false;
    }
    double p =
        rule == Rule.EACH
            ? leastOwn(observed, values)
            : Arrays.stream(MinP.adjust(observed, values)).min().orElseThrow();
    // Failed replicates coarsen a p-value, and must not make it look large.
    int valid =
        Arrays.stream(values)
            .mapToInt(own -> (int) Arrays.stream(own).filter(value -> !Double.isNaN(value)).count())
            .min()
            .orElseThrow();
    int reached = (int) Math.round(p * (valid + 1)) - 1;
    if (valid < done / 2 || reached < 0) {
      return false;
    }
    BinomialDistribution atLevel = new BinomialDistribution(null, valid, alpha);
    if (rule == Rule.DECISION && atLevel.cumulativeProbability(reached) < DOUBT) {
      return true;
    }
    return (done >= usual(alpha) && rule != Rule.DECISION)
        ? reached >= REACHED
        : 1 - atLevel.cumulativeProbability(reached - 1) < DOUBT;
  }

  private static double leastOwn(double[] observed, double[][] values) {
    return IntStream.range(0, observed.length)
        .mapToDouble(j -> Objects.requireNonNullElse(Draws.pValue(observed[j], values[j]), 0.0))
        .min()
        .orElseThrow();
  }
}
