package org.tslin.internal.input.cells;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;

/** Tells the kinds of cells apart, and knows the marks for a missing value. */
public final class Vocabulary {
  private final Set<String> marks =
      new HashSet<>(
          List.of(
              "",
              ".",
              "..",
              "-",
              "--",
              "---",
              "\u2013",
              "\u2014",
              "na",
              "n/a",
              "n.a.",
              "nd",
              "n.d.",
              ":",
              "<na>",
              "nan",
              "-nan",
              "null",
              "none",
              "#n/a",
              "#na",
              "#n/a n/a",
              "#nv"));
  private final double[] sentinels;

  public Vocabulary(List<String> more) {
    more.forEach(mark -> marks.add(mark.strip().toLowerCase(Locale.ROOT)));
    sentinels =
        DoubleStream.concat(
                DoubleStream.of(-99.99, -999),
                more.stream().mapToDouble(mark -> Numbers.parse(mark.strip(), false)))
            .toArray();
  }

  public Kind kind(String cell) {
    if (Numbers.isPlain(cell)) {
      return Kind.NUMBER;
    }
    if (isMissing(cell)) {
      return Kind.MISSING;
    }
    if (Stamp.of(cell) != null) {
      return Kind.DATE;
    }
    return Double.isNaN(Numbers.parse(Numbers.unflagged(cell), false))
            && Double.isNaN(Numbers.parse(cell, true))
            && Double.isNaN(Numbers.limit(cell, cell.contains(",")))
        ? Kind.TEXT
        : Kind.NUMBER;
  }

  public boolean isMissing(String cell) {
    return marks.contains(cell.toLowerCase(Locale.ROOT));
  }

  public boolean isMissing(double value) {
    for (double sentinel : sentinels) {
      if (value == sentinel) {
        return true;
      }
    }
    return false;
  }

  /** A spreadsheet's errors also start with #, and must be seen as bad values. */
  public static boolean startsComment(String text) {
    return text.startsWith("//")
        || text.startsWith("% ")
        || text.startsWith("%%")
        || (text.startsWith("#") && !text.matches("(?s)#(N/?A|NV|[A-Z/0]+[!?]|#{3,}$).*"));
  }
}
