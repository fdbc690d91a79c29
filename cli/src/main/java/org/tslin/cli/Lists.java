package org.tslin.cli;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tslin.InputException;
import org.tslin.Message;

/**
 * Reads a LIST: items split on commas outside parentheses, with ranges such as 1..6 and M1..M18.
 * Ranges inside a spec, as in arma(1..2,0..1), are crossed.
 */
final class Lists {
  private static final Pattern RANGE =
      Pattern.compile("(?i)([a-z]*)(\\d{1,9})\\.\\.\\1?(\\d{1,9})");
  private static final int LONGEST = 100_000;

  /**
   * A range of any numbers that is a whole argument, or an option's whole value. That of
   * lags(NAME,A..B) is one term.
   */
  private static final Pattern INSIDE =
      Pattern.compile(
          "(?i)(?<=[(,=])(?<!lags\\([^(),]{1,200},)\\s*([-+]?[\\d.]*\\d)\\s*\\.\\.\\s*([-+]?[\\d.]*\\d)\\s*(?=[,)])");

  private static final int MOST_SPECS = 1000;

  private Lists() {}

  /** Returns each item once, for an option that names a set of things. */
  static List<String> items(String option, List<String> lists) {
    return sequence(option, lists).stream().distinct().toList();
  }

  /** Returns the items in order, with their repeats. */
  static List<String> sequence(String option, List<String> lists) {
    return lists.stream()
        .flatMap(list -> Arrays.stream(list.split(",(?![^(]*\\))", -1)))
        .map(String::strip)
        .flatMap(item -> expand(option, item))
        .toList();
  }

  static int[] integers(String option, List<String> lists) {
    return items(option, lists).stream()
        .mapToInt(
            item -> {
              if (item.matches("\\d{10,}")) {
                throw InputException.of(
                    Message.option(option),
                    " is too large: " + item + " has more than nine digits");
              }
              if (!item.matches("\\d{1,9}")) {
                throw InputException.of(
                    Message.option(option),
                    " takes positive whole numbers and ranges, such as 5,10 or 1..6, not '"
                        + item
                        + "'");
              }
              return Integer.parseInt(item);
            })
        .toArray();
  }

  private static Stream<String> expand(String option, String item) {
    if (item.isEmpty()) {
      throw InputException.of(Message.option(option), " has an empty item; remove the stray comma");
    }
    Matcher range = RANGE.matcher(item);
    if (!range.matches()) {
      return crossed(option, item).stream();
    }
    int from = Integer.parseInt(range.group(2));
    int to = Integer.parseInt(range.group(3));
    if (from > to || to - from >= LONGEST) {
      throw InputException.of(
          "the range " + item + " of ",
          Message.option(option),
          " must rise, by less than " + LONGEST);
    }
    return IntStream.rangeClosed(from, to).mapToObj(i -> range.group(1) + i);
  }

  static boolean hasRange(String spec) {
    return INSIDE.matcher(spec).find();
  }

  /** The last range runs fastest. */
  private static List<String> crossed(String option, String spec) {
    List<String> heads = List.of("");
    int done = 0;
    for (Matcher range = INSIDE.matcher(spec); range.find(); done = range.end()) {
      Message where =
          Message.of(
              "the range " + range.group().strip() + " in " + spec + " of ",
              Message.option(option));
      if (!range.group(1).matches("[-+]?\\d{1,9}") || !range.group(2).matches("[-+]?\\d{1,9}")) {
        throw InputException.of(
            where, " must run over whole numbers; list other values one by one");
      }
      int from = Integer.parseInt(range.group(1));
      int to = Integer.parseInt(range.group(2));
      if (from > to) {
        throw InputException.of(where, " must rise");
      }
      if (heads.size() * (to - from + 1L) > MOST_SPECS) {
        throw InputException.of(
            spec + " of ",
            Message.option(option),
            " stands for more than " + MOST_SPECS + " specs; narrow its ranges");
      }
      String between = spec.substring(done, range.start());
      heads =
          heads.stream()
              .flatMap(head -> IntStream.rangeClosed(from, to).mapToObj(i -> head + between + i))
              .toList();
    }
    String tail = spec.substring(done);
    return heads.stream().map(head -> head + tail).toList();
  }
}
