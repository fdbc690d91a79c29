package org.tslin.internal.fitting;

import java.io.Serializable;
import java.util.List;
import org.tslin.internal.optimiser.Box;

/**
 * A user's parameter, for a series of variance 1, that grows with this power of the data's unit.
 *
 * @param located whether it also moves with the data's level; its equation then sees centred values
 */
public record Range(
    String name, double lower, double start, double upper, int power, boolean located)
    implements Serializable {
  public Range(String name, double lower, double start, double upper, int power) {
    this(name, lower, start, upper, power, false);
  }

  public static Range free(String name, double start, int power) {
    return new Range(name, Double.NEGATIVE_INFINITY, start, Double.POSITIVE_INFINITY, power);
  }

  public static List<String> names(List<Range> ranges) {
    return ranges.stream().map(Range::name).toList();
  }

  public static double[] start(List<Range> ranges) {
    return ranges.stream().mapToDouble(range -> range.start).toArray();
  }

  public static Box box(List<Range> ranges) {
    Box box = new Box(ranges.size());
    for (int k = 0; k < ranges.size(); k++) {
      box.limit(k, k + 1, ranges.get(k).lower, ranges.get(k).upper);
    }
    return box;
  }

  public static Reported inUnits(List<Range> ranges, double[] theta, double unit) {
    Reported reported = new Reported(theta.clone());
    for (int k = 0; k < theta.length; k++) {
      reported.units[k] = Math.pow(unit, ranges.get(k).power);
      reported.values[k] *= reported.units[k];
    }
    return reported;
  }
}
