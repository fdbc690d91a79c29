package org.tslin.internal.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.densities.Deviance;
import org.tslin.internal.numerics.DoubleList;
import org.tslin.internal.numerics.Gaps;
import org.tslin.internal.series.Transform;
import org.tslin.models.SearchTerm;

/**
 * A scale on which a series may be linear.
 *
 * @param transform null for the series as it is
 * @param jacobian minus twice the log of the transform's slope, summed over the scored rows
 * @param lean a charge that favours the series as it is, or logs if it grows
 * @param strays the rows of zeros that need a pulse on this scale; the values bridge them
 * @param widths for each row, that of the interval that it was rounded from; empty if few values
 *     are tied
 */
public record Scale(
    @Nullable Transform transform,
    List<Double> values,
    double jacobian,
    double lean,
    List<Integer> strays,
    List<Double> widths) {
  private static final double LEAN = 3;

  /** Over a narrower range the square root cannot be told from its neighbours. */
  private static final double WIDE = 2;

  public static Scale levels(double[] x) {
    double step = Deviance.resolution(x);
    return new Scale(
        null,
        new DoubleList(x),
        0,
        0,
        List.of(),
        Collections.nCopies(step == 0 ? 0 : x.length, step));
  }

  /** Returns the series as it is and, unless a value is negative, its square root and its log. */
  public static List<Scale> of(double[] x, int start, List<SearchTerm> sought) {
    Scale levels = levels(x);
    List<Scale> all = new ArrayList<>(List.of(levels));
    double[] seen = Arrays.stream(x).filter(Double::isFinite).sorted().toArray();
    int zeros = (int) Arrays.stream(seen).filter(value -> value == 0).count();
    if (seen[0] < 0 || 4 * zeros > seen.length) {
      return all;
    }
    // A stray zero becomes an outlier of the logs. Many are small values that were rounded down.
    boolean stray =
        zeros > 0
            && 50 * zeros <= seen.length
            && EventShape.of(sought, x.length).stream().anyMatch(EventShape::isOneRow);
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
      double[] slopes =
          Arrays.stream(x)
              .map(
                  value ->
                      Math.pow(
                          value == 0 && stray ? seen[seen.length / 2] : value + shift, power - 1))
              .toArray();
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
          new Scale(
              transform,
              new DoubleList(values),
              -2
                  * Arrays.stream(slopes, start, x.length)
                      .filter(Double::isFinite)
                      .map(Math::log)
                      .sum(),
              LEAN * (grows(x, seen[zeros]) ? (power > 0 ? 4 : -4) : (power > 0 ? 2 : 1)),
              strays,
              levels.widths.isEmpty()
                  ? List.of()
                  : new DoubleList(
                      Arrays.stream(slopes).map(slope -> slope * levels.widths.get(0)).toArray())));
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

  public double[] array() {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  public boolean isLevels() {
    return transform == null;
  }

  /** Names it, as in "logs". */
  public String noun() {
    return transform == null ? "levels" : transform.power() == 0 ? "logs" : "square roots";
  }
}
