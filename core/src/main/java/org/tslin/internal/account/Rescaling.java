package org.tslin.internal.account;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.numerics.DoubleList;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.series.Transform;

/**
 * A scale on which a series may be linear.
 *
 * @param transform null for the series as it is
 * @param strays the rows of zeros that need a pulse on this scale; the values bridge them
 * @param charge minus twice the log of the Jacobian over the scored rows, plus a lean towards the
 *     series as it is, or towards logs if it grows
 */
public record Rescaling(
    @Nullable Transform transform, List<Double> values, double charge, List<Integer> strays) {
  private static final double LEAN = 3;

  /** Over a narrower range the square root cannot be told from its neighbours. */
  private static final double WIDE = 2;

  /** Returns the series as it is and, unless a value is negative, its square root and its log. */
  public static List<Rescaling> of(double[] x, int start) {
    List<Rescaling> all =
        new ArrayList<>(List.of(new Rescaling(null, new DoubleList(x), 0, List.of())));
    double[] seen = Arrays.stream(x).filter(Double::isFinite).sorted().toArray();
    int zeros = (int) Arrays.stream(seen).filter(value -> value == 0).count();
    if (seen[0] < 0 || 4 * zeros > seen.length) {
      return all;
    }
    // A stray zero becomes an outlier of the logs. Many are small values that were rounded down.
    boolean stray = 50 * zeros <= seen.length;
    double shift =
        zeros == 0
            ? 0
            : new BigDecimal(seen[zeros] / (stray ? 100 : 2))
                .round(new MathContext(6))
                .doubleValue();
    for (double power :
        seen[seen.length - 1] > WIDE * seen[zeros] ? new double[] {0.5, 0} : new double[] {0}) {
      Transform transform =
          power == 0 && zeros == 0 ? Transform.LOG : Transform.boxCox(power, shift);
      double logs =
          Arrays.stream(x, start, x.length)
              .filter(Double::isFinite)
              .map(value -> Math.log(value == 0 && stray ? seen[seen.length / 2] : value + shift))
              .sum();
      double[] values = transform.apply(x, row -> "", false);
      List<Integer> strays =
          IntStream.range(0, x.length)
              .filter(t -> stray && power == 0 && x[t] == 0)
              .boxed()
              .toList();
      double[] bridged = values.clone();
      strays.forEach(t -> bridged[t] = Double.NaN);
      Gaps.joined(bridged);
      strays.forEach(t -> values[t] = bridged[t]);
      all.add(
          new Rescaling(
              transform,
              new DoubleList(values),
              2 * (1 - power) * logs
                  + LEAN * (grows(x, seen[zeros]) ? (power > 0 ? 4 : -4) : (power > 0 ? 2 : 1))
                  + strays.size() * Regressor.charge(Blemish.Kind.PULSE, x.length),
              strays));
    }
    return all;
  }

  /**
   * Whether one end is several times the other. Steps in the variance would then imitate what logs
   * do plainly.
   */
  private static boolean grows(double[] x, double least) {
    int part = Math.max(1, x.length / 5);
    double ratio =
        Arrays.stream(x, 0, part).filter(Double::isFinite).average().orElse(least)
            / Arrays.stream(x, x.length - part, x.length)
                .filter(Double::isFinite)
                .average()
                .orElse(least);
    return Math.max(ratio, 1 / ratio) > WIDE;
  }

  /** Returns the best account on this scale. Its score leaves out this scale's charge. */
  public Account search(Premise premise) {
    return new AccountSearch(premise, array())
        .best()
        .with(
            strays.stream()
                .map(row -> Blemish.at(Blemish.Kind.PULSE, premise.frame(), row, Double.MAX_VALUE))
                .toList());
  }

  public double[] array() {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Names it, as in "logs". */
  public String noun() {
    return transform == null ? "levels" : transform.power() == 0 ? "logs" : "square roots";
  }
}
