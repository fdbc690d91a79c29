package org.tslin.internal.text;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.StringJoiner;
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
        known.isEmpty() ? "." : "; did you mean '" + nearest(name, known) + "'?",
        known.size() <= MOST_LISTED ? " The choices are " + String.join(", ", known) : "");
  }

  public static String nearest(String name, Collection<String> known) {
    String typed = name.toLowerCase(Locale.ROOT);
    return Collections.min(
        known, Comparator.comparingInt(k -> cost(typed, k.toLowerCase(Locale.ROOT))));
  }

  private static int cost(String typed, String known) {
    return typed.length() > 3 && known.startsWith(typed) ? 1 : distance(typed, known);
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
