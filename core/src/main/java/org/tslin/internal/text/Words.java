package org.tslin.internal.text;

import java.util.List;

/** Counts and lists as a sentence has them. */
public final class Words {
  private Words() {}

  /** Writes "1 row" or "2 rows". */
  public static String count(long number, String noun) {
    return count(number, noun, noun + "s");
  }

  public static String count(long number, String one, String many) {
    return number + " " + (number == 1 ? one : many);
  }

  /** Writes "a", "a and b" or "a, b and c". */
  public static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
