package org.tslin.internal.series;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a series keeps of the table that it came from. It owns its arrays.
 *
 * @param rows the table's row of each value, from 0; -1 for a date that the table lacks
 * @param others the further columns of a joint series, before the transforms
 * @param epoch the stretch of its column that it is, if the column was cut into such
 */
public record Origin(
    List<Integer> rows, List<double[]> others, LaterRows later, @Nullable Stretch epoch)
    implements Serializable {
  /** Rows of a column, counted from 1 in time order. */
  public record Stretch(String column, int first, int last) implements Serializable {}

  public Origin(List<Integer> rows, List<double[]> others, LaterRows later) {
    this(rows, others, later, null);
  }

  public static final Origin UNKNOWN = new Origin(List.of(), List.of(), LaterRows.NONE);

  /** Returns the table's row of a value. */
  public int row(int t) {
    return rows.isEmpty() ? t : rows.get(t);
  }

  Origin select(int[] kept, LaterRows after) {
    return new Origin(Arrays.stream(kept).mapToObj(this::row).toList(), others, after, epoch);
  }
}
