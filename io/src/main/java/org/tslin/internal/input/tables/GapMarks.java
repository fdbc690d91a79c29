package org.tslin.internal.input.tables;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tslin.Message;
import org.tslin.internal.input.cells.Cells;

/** Notices a recurring value that the rest of its column makes impossible, such as -9.99 or -1. */
final class GapMarks {
  /** Fewer other values may be codes or signs, among which -1 is at home. */
  private static final int FEWEST_OTHERS = 6;

  private GapMarks() {}

  /**
   * Warns of such a value. Nines that only pad the ends of a column become NaN, which shifts no
   * lag.
   */
  static void settle(
      DataTable table, int column, int[] rows, double[] values, List<Message> notes) {
    double mark = Arrays.stream(values).filter(x -> x < 0).min().orElse(0);
    int[] at =
        IntStream.range(0, values.length).filter(i -> mark < 0 && values[i] == mark).toArray();
    if (at.length < 2
        || Arrays.stream(values).filter(x -> x > mark).distinct().limit(FEWEST_OTHERS).count()
            < FEWEST_OTHERS) {
      return;
    }
    int[] others = IntStream.range(0, values.length).filter(i -> values[i] > mark).toArray();
    boolean nines = String.valueOf(mark).matches("-(0\\.99+|9+\\.(9+|0))");
    boolean signed = Arrays.stream(others).anyMatch(i -> values[i] < 0);
    boolean far = Arrays.stream(others).allMatch(i -> 1.5 * Math.abs(values[i]) < -mark);
    if (signed ? !nines || !far : !nines && mark != -1 && at.length < 3) {
      return;
    }
    String cell = table.get(rows[at[0]], column);
    String found =
        Cells.quote(cell)
            + " occurs "
            + at.length
            + " times, first on "
            + table.where(rows[at[0]])
            + (signed ? ", far from the other values" : ", though no other value is negative");
    if (nines
        && far
        && Arrays.stream(at).allMatch(i -> i < others[0] || i > others[others.length - 1])) {
      Arrays.stream(at).forEach(i -> values[i] = Double.NaN);
      notes.add(
          Message.of(
              found + "; it only pads the ends, and is taken for a gap, as with ",
              Message.option("na", cell)));
    } else if (!far || !Suspects.isNines(mark)) {
      notes.add(Message.of(found + "; if it marks a gap, give ", Message.option("na", cell)));
    }
  }
}
