package org.tslin.internal.input.dates;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tslin.Message;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.cells.Kind;
import org.tslin.internal.input.tables.DataTable;

/** Columns that count years before the present, so that the largest number is the oldest. */
final class Ages {
  private static final Pattern AGO =
      Pattern.compile(
          "(?i).*(before.present|years?.ago|(yrs?|years?|ka|ky|cal|age)[\\W_]*(b\\.?p|b2k)).*"
              + "|(.*[\\W_])?(age|time)([\\W_].*)?[\\W_](ka|ma|kya|mya|bp)([\\W_].*)?"
              + "|(.*[\\W_])?age([\\W_].*)?[\\W_][km]yrs?([\\W_].*)?");
  private static final Pattern SPREAD = Pattern.compile("(?i).*(err|unc|sigma|sd|min|max).*");

  private static final Pattern AGE = Pattern.compile("(?i)age([\\W_].*)?");

  /** The letters of "ka BP". */
  private static final int SHORTEST = 4;

  private Ages() {}

  static boolean holds(DataTable table, int column) {
    return table.kind(column) == Kind.NUMBER
        && table.header.name(column).chars().filter(Character::isLetter).count() >= SHORTEST
        && AGO.matcher(table.header.name(column)).matches();
  }

  /** Returns the column of ages that orders the rows, or -1. */
  static int main(DataTable table) {
    return IntStream.range(0, table.width)
        .filter(column -> holds(table, column) && !SPREAD.matcher(table.name(column)).matches())
        .findFirst()
        .orElse(-1);
  }

  /** Warns where rows in the file's order may run back in time. */
  static void noteIfRising(DataTable table, List<Message> notes) {
    for (int column = 0; column < table.width; column++) {
      boolean ago = holds(table, column);
      if (ago || AGE.matcher(table.name(column)).matches()) {
        double[] ages = NumericDates.values(table, column);
        if (ages.length > 2 && NumericDates.isMonotone(ages) && ages[0] < ages[ages.length - 1]) {
          notes.add(
              Message.of(
                  Cells.quote(table.name(column))
                      + " rises down the file; if it counts years before the present, time runs"
                      + " backwards, so ",
                  ago
                      ? Message.of("drop ", Message.option("date-column", "none"))
                      : "call it 'Age (yr BP)'"));
          return;
        }
      }
    }
  }
}
