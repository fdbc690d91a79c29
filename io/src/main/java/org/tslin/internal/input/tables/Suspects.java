package org.tslin.internal.input.tables;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tslin.Message;
import org.tslin.internal.input.cells.Cells;

/** Notices values that are read as data but may be something else. */
final class Suspects {
  private static final double[] NINES = {
    -99, -99.9, -999.9, -999.99, -9999, -9999.9, -9999.99, -99_999, -999_999, 999, 999.9, 9999,
    9999.9, 99_999, 999_999
  };
  private static final int SAMPLE = 30;

  private Suspects() {}

  static void note(DataTable table, int column, int[] rows, double[] values, List<Message> notes) {
    double usual =
        Arrays.stream(values)
            .filter(x -> !Double.isNaN(x) && !isNines(x))
            .map(Math::abs)
            .max()
            .orElse(0);
    IntStream.range(0, values.length)
        .filter(i -> Math.abs(values[i]) > 1.5 * usual)
        .findFirst()
        .ifPresent(
            i ->
                notes.add(
                    Message.of(
                        table.where(rows[i])
                            + " has "
                            + Cells.quote(table.get(rows[i], column))
                            + ", far from the other values; if it marks a gap, give ",
                        Message.option("na", table.get(rows[i], column)))));
    boolean unlike =
        values.length > SAMPLE
            && rows[0] == 0
            && table.get(0, column).matches("\\d+")
            && IntStream.rangeClosed(1, SAMPLE)
                .allMatch(row -> table.get(row, column).matches(".*[.,].*"));
    if (unlike && (table.header.width() == 0 || values[0] == table.rows() - 1)) {
      notes.add(
          Message.of(
              table.where(0)
                  + " has "
                  + Cells.quote(table.get(0, column))
                  + ", a whole number unlike the rest, and is read as a value; if it is a header or"
                  + " a count, give ",
              Message.option("rows", "2..")));
    }
  }

  static boolean isNines(double value) {
    for (double nines : NINES) {
      if (value == nines) {
        return true;
      }
    }
    return false;
  }
}
