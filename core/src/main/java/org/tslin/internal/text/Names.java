package org.tslin.internal.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.Message;

/** Spells specs, and answers a misspelt name with the nearest one. */
public final class Names {

  public static final int MOST_LISTED = 10;

  private Names() {}

  public static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Writes name(a,b), leaving out empty arguments. */
  public static String spec(String name, String... arguments) {
    StringJoiner inside = new StringJoiner(",", name + "(", ")").setEmptyValue(name);
    for (String argument : arguments) {
      if (!argument.isEmpty()) {
        inside.add(argument);
      }
    }
    return inside.toString();
  }

  /** Writes key=value, or nothing for the default. */
  public static String option(String key, Object value, Object fallback) {
    return value.equals(fallback)
        ? ""
        : key + "=" + (value instanceof Enum<?> constant ? label(constant) : value);
  }

  /** Adds the lags to a statistic's spec, unless it has none or spells them itself. */
  public static String atLags(String spec, @Nullable Integer lags) {
    return lags == null || spec.contains("lags=") ? spec : spec + " at " + lags + " lags";
  }

  public static Message unknown(Object kind, String name, Collection<String> known) {
    return Message.of(
        "unknown ",
        kind,
        " '" + name + "'",
        close(name, known).map(guess -> "; did you mean '" + guess + "'?").orElse("."),
        known.size() <= MOST_LISTED ? " The choices are " + String.join(", ", known) : "");
  }

  /** Returns the nearest name, unless more than a third of the letters would have to change. */
  public static Optional<String> close(String name, Collection<String> known) {
    String typed = name.toLowerCase(Locale.ROOT);
    ToIntFunction<String> cost = other -> cost(typed, other.toLowerCase(Locale.ROOT));
    return known.stream()
        .min(Comparator.comparingInt(cost))
        .filter(
            best ->
                cost.applyAsInt(best) <= Math.max(1, (typed.replace("-", "").length() + 1) / 3));
  }

  private static int cost(String typed, String known) {
    return (typed.length() > 3 && known.startsWith(typed)) || sorted(typed).equals(sorted(known))
        ? Math.min(1, distance(typed, known))
        : distance(typed, known);
  }

  /** Letters that were swapped count as one slip. */
  private static List<Integer> sorted(String text) {
    return text.chars().sorted().boxed().toList();
  }

  /** Levenshtein's distance. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[b.length()];
  }
}
