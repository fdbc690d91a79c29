package org.tslin.internal.series;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * What a series keeps of the table that it came from. It owns its arrays.
 *
 * @param rows the table's row of each value, from 0; -1 for a date that the table lacks
 * @param others the further columns of a joint series, before the transforms
 * @param later each regressor in the table's rows after the last value
 */
public record Origin(List<Integer> rows, List<double[]> others, Map<String, double[]> later)
    implements Serializable {
  public static final Origin UNKNOWN = new Origin(List.of(), List.of(), Map.of());

  /** Returns the table's row of a value. */
  public int row(int t) {
    return rows.isEmpty() ? t : rows.get(t);
  }

  Origin select(int[] kept) {
    return new Origin(Arrays.stream(kept).mapToObj(this::row).toList(), others, Map.of());
  }
}
