package org.tslin.internal.series;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * What a series keeps of the table that it came from. It owns its arrays.
 *
 * @param rows the table's row of each value, from 0; -1 for a date that the table lacks
 * @param others the further columns of a joint series, before the transforms
 */
public record Origin(List<Integer> rows, List<double[]> others, LaterRows later)
    implements Serializable {
  public static final Origin UNKNOWN = new Origin(List.of(), List.of(), LaterRows.NONE);

  /** Returns the table's row of a value. */
  public int row(int t) {
    return rows.isEmpty() ? t : rows.get(t);
  }

  Origin select(int[] kept, LaterRows after) {
    return new Origin(Arrays.stream(kept).mapToObj(this::row).toList(), others, after);
  }
}
