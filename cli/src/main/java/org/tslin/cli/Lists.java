package org.tslin.cli;

import java.math.BigDecimal;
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
          "(?i)(?<=[(,=])(?<!lags\\([^(),]{1,200},)\\s*([-+]?[\\d.]*\\d)\\s*\\.\\.\\s*([-+]?[\\d.]*\\d)\\s*(?::\\s*([\\d.]*\\d)\\s*)?(?=[,)])");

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

  /** Decimal arithmetic keeps 0.3 from becoming 0.30000000000000004. */
  private static List<String> values(Matcher range, Message where) {
    String step = range.group(3);
    String form = step == null ? "[-+]?\\d{1,9}" : "[-+]?\\d{0,9}\\.?\\d{1,9}";
    if (!range.group(1).matches(form)
        || !range.group(2).matches(form)
        || (step != null && !step.matches(form))) {
      throw InputException.of(
          where, " must run over whole numbers, or have a step as in 0..0.8:0.1");
    }
    BigDecimal from = new BigDecimal(range.group(1));
    BigDecimal to = new BigDecimal(range.group(2));
    BigDecimal by = step == null ? BigDecimal.ONE : new BigDecimal(step);
    if (from.compareTo(to) > 0 || by.signum() == 0) {
      throw InputException.of(where, " must rise");
    }
    return Stream.iterate(from, value -> value.compareTo(to) <= 0, by::add)
        .limit(MOST_SPECS + 1)
        .map(value -> value.stripTrailingZeros().toPlainString())
        .toList();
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
      List<String> values = values(range, where);
      if ((long) heads.size() * values.size() > MOST_SPECS) {
        throw InputException.of(
            spec + " of ",
            Message.option(option),
            " stands for more than " + MOST_SPECS + " specs; narrow its ranges");
      }
      String between = spec.substring(done, range.start());
      heads =
          heads.stream()
              .flatMap(head -> values.stream().map(value -> head + between + value))
              .toList();
    }
    String tail = spec.substring(done);
    return heads.stream().map(head -> head + tail).toList();
  }
}
