package org.tslin.internal.input.text;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.tslin.InputException;
import org.tslin.Message;
import org.tslin.internal.input.cells.Cells;
import org.tslin.internal.input.cells.Kind;
import org.tslin.internal.input.cells.Numbers;
import org.tslin.internal.input.cells.Separator;
import org.tslin.internal.input.cells.Vocabulary;
import org.tslin.internal.input.dates.TimesAcross;
import org.tslin.internal.input.options.ReadOptions;

/** Finds the separator that turns most of a file's first lines into numbers and dates. */
public final class SeparatorGuess {
  private static final int SAMPLE = 300;

  private final List<String> lines;
  private final Vocabulary vocabulary;

  private SeparatorGuess(List<String> lines, Vocabulary vocabulary) {
    this.lines = lines;
    this.vocabulary = vocabulary;
  }

  public static Separator of(String text, ReadOptions options, Vocabulary vocabulary) {
    if (options.separator != null) {
      return options.separator;
    }
    List<String> lines = new ArrayList<>();
    Iterator<String> all =
        text.lines()
            .filter(line -> !line.isBlank() && !Vocabulary.startsComment(line.strip()))
            .iterator();
    for (int numeric = 0, size = 0;
        all.hasNext() && numeric < SAMPLE && size < 1_000_000 && lines.size() < 100_000; ) {
      String line = all.next();
      lines.add(line.substring(0, Math.min(line.length(), 20_000)));
      size += line.length();
      numeric += line.chars().anyMatch(Character::isDigit) ? 1 : 0;
    }
    return new SeparatorGuess(lines, vocabulary)
        .choose(options.decimal == ReadOptions.Decimal.COMMA);
  }

  private Separator choose(boolean decimalComma) {
    // Under dates across the top, empty or flagged rows and long labels would mislead the vote.
    for (Separator candidate : EnumSet.range(Separator.TAB, Separator.COMMA)) {
      if (lines.stream()
          .limit(5)
          .anyMatch(
              line ->
                  TimesAcross.dated(cells(candidate, line).stream().limit(50).toList())
                      .isPresent())) {
        return candidate;
      }
    }
    Separator best = Separator.NONE;
    List<List<String>> rows = List.of();
    double highest = 0;
    for (Separator candidate : EnumSet.complementOf(EnumSet.of(Separator.NONE))) {
      List<List<String>> split = lines.stream().map(line -> cells(candidate, line)).toList();
      double score = split.stream().mapToDouble(row -> score(row, candidate)).sum();
      // A title with a year in it must not outvote a separator that fits the table.
      if (score > 1.15 * highest) {
        highest = score;
        best = candidate;
        rows = split;
      }
    }
    double whole =
        lines.stream()
            .mapToDouble(line -> score(cells(Separator.NONE, line), Separator.NONE))
            .sum();
    return whole > highest || (whole > 0.9 * highest && (decimalComma || oneColumn(rows, best)))
        ? Separator.NONE
        : best;
  }

  private static List<String> cells(Separator separator, String line) {
    if (separator.mark != ' ' && line.indexOf(separator.mark) < 0) {
      return List.of(line);
    }
    try {
      return separator.split(line).row(0);
    } catch (InputException e) {
      return List.of(line);
    }
  }

  /**
   * A row counts if it holds data, and less if the split left digits in some cell that is no number
   * or date.
   */
  private double score(List<String> row, Separator separator) {
    if ((row.size() < 2 && separator != Separator.NONE)
        || row.stream().noneMatch(cell -> vocabulary.kind(cell).isValue())) {
      return 0;
    }
    // One cell of two numbers shows that single spaces separate too.
    if (separator == Separator.GAP
        && row.stream().anyMatch(cell -> cell.matches("-?\\d*\\.\\d+ -?\\d*\\.\\d.*"))) {
      return -SAMPLE;
    }
    return row.stream()
            .anyMatch(
                cell ->
                    vocabulary.kind(cell) == Kind.TEXT && cell.chars().anyMatch(Character::isDigit))
        ? 0.75
        : 1;
  }

  /** Lines such as 1519,45 or 1 519 are one number or two. */
  private boolean oneColumn(List<List<String>> rows, Separator separator) {
    List<List<String>> pairs = rows.stream().filter(row -> score(row, separator) > 0).toList();
    if (pairs.isEmpty()) {
      return true;
    }
    int first = rows.indexOf(pairs.get(0));
    if (first > 0) {
      return rows.get(first - 1).size() != pairs.get(0).size() && !counts(pairs);
    }
    if (counts(pairs)) {
      return false;
    }
    List<String> tails = pairs.stream().map(row -> row.get(1)).toList();
    if (separator != Separator.COMMA
        || tails.stream().anyMatch(tail -> tail.matches("0\\d.*"))
        || tails.stream().allMatch(tail -> tail.matches("\\d{3}\\.\\d*|\\d{6,}.*"))) {
      return true;
    }
    throw InputException.of(
        "a line such as " + Cells.quote(lines.get(0)) + " may be one number or two columns; give ",
        Message.option("decimal", "comma"),
        ", ",
        Message.option("separator", "none"),
        " or ",
        Message.option("separator", "comma"));
  }

  private static boolean counts(List<List<String>> rows) {
    double[] first = rows.stream().mapToDouble(row -> Numbers.parse(row.get(0), false)).toArray();
    return first.length > 2
        && IntStream.range(1, first.length)
            .allMatch(
                i ->
                    Math.abs(first[i] - first[i - 1]) == 1
                        && first[i] - first[i - 1] == first[1] - first[0]);
  }
}
