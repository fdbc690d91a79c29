package org.tslin.internal.input.layouts;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tslin.internal.input.cells.Stamp;

/**
 * The header of a table with a row for each year. From the column {@code from} on it names {@code
 * count} of a year's {@code parts}, starting with the part {@code first}, counted from 0. {@code
 * names} has one for each column, also where R leaves out that of the years.
 */
record YearHeader(
    int row, List<String> names, int year, int from, int first, int count, int parts) {
  private static final Pattern YEAR =
      Pattern.compile("(?i)\\W*(years?|yr|yyyy|jahr|ann[e\u00e9]e|a[n\u00f1]o)\\W*");
  private static final List<String> ROMAN = List.of("i", "ii", "iii", "iv");

  /** R wraps a wide table, so in {@code spaced} text a header may hold only some of the parts. */
  static Optional<YearHeader> of(int row, List<String> words, boolean spaced) {
    boolean named = words.stream().anyMatch(word -> YEAR.matcher(word).matches());
    for (int parts : new int[] {12, 4}) {
      int from =
          IntStream.range(0, words.size())
              .filter(column -> part(words.get(column), parts, named) >= 0)
              .findFirst()
              .orElse(-1);
      if (from < 0) {
        continue;
      }
      int first = part(words.get(from), parts, named);
      int count =
          (int)
              IntStream.range(0, words.size() - from)
                  .takeWhile(i -> part(words.get(from + i), parts, named) == first + i)
                  .count();
      boolean bare = spaced && from == 0;
      if (bare ? count == parts || count == words.size() : count == parts && from > 0) {
        int year =
            IntStream.range(0, from)
                .filter(column -> YEAR.matcher(words.get(column)).matches())
                .findFirst()
                .orElse(Math.max(0, from - 1));
        List<String> names =
            IntStream.range(bare ? -1 : 0, words.size())
                .mapToObj(i -> i < 0 ? "" : words.get(i))
                .toList();
        return Optional.of(new YearHeader(row, names, year, bare ? 1 : from, first, count, parts));
      }
    }
    return Optional.empty();
  }

  /** Stands for the header of a table of years and twelve months that has none. */
  static YearHeader absent(int row) {
    return new YearHeader(
        row, IntStream.rangeClosed(0, 12).mapToObj(i -> "").toList(), 0, 1, 0, 12, 12);
  }

  /** Bare numbers name months only beside a column that is called year. */
  private static int part(String word, int parts, boolean named) {
    // Most cells of a wide table are numbers.
    if (word.isEmpty() || (word.length() > 3 && !Character.isLetter(word.charAt(0)))) {
      return -1;
    }
    String text =
        word.toLowerCase(Locale.ROOT).substring(0, word.length() - (word.endsWith(".") ? 1 : 0));
    if (parts == 4) {
      return text.matches("(q|qtr|quarter|t)\\W?0?[1-4]")
          ? text.charAt(text.length() - 1) - '1'
          : ROMAN.indexOf(text);
    }
    return named && text.matches("m?(0?[1-9]|1[0-2])")
        ? Integer.parseInt(text.replace("m", "")) - 1
        : Stamp.month(text) - 1;
  }
}
