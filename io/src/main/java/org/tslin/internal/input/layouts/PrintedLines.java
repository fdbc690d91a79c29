package org.tslin.internal.input.layouts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The words of a table that is laid out with spaces, where only its place shows a blank cell. */
final class PrintedLines {
  /** Fixed-width numbers may touch, as in -999.9-999.9. */
  private static final Pattern WORD = Pattern.compile("-?\\d+\\.\\d+(?=-\\d)|\\S+");

  private final List<String> lines;

  PrintedLines(String text) {
    lines = text.lines().toList();
  }

  List<String> words(int row) {
    return found(row).stream().map(word -> word.group().replace("\"", "")).toList();
  }

  /**
   * Returns a row's words after the first, each under the name of the header that ends where it
   * does; nothing if they do not line up.
   */
  Optional<List<String>> under(int header, int row) {
    List<MatchResult> names = found(header);
    List<MatchResult> words = found(row);
    List<String> placed = new ArrayList<>(Collections.nCopies(names.size(), ""));
    int column = 0;
    for (MatchResult word : words.subList(1, words.size())) {
      while (column < names.size() && names.get(column).end() != word.end()) {
        column++;
      }
      if (column == names.size()) {
        return Optional.empty();
      }
      placed.set(column++, word.group());
    }
    return Optional.of(placed);
  }

  private List<MatchResult> found(int row) {
    return WORD.matcher(lines.get(row)).results().toList();
  }
}
