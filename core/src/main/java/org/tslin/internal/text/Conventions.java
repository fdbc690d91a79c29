package org.tslin.internal.text;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Conventions as text, as the released API gives them, with their numbers behind. Immutable. */
public final class Conventions extends AbstractMap<String, String> implements Serializable {
  /** Release 1.0 wrote such a text to JSON as a number, and plug-ins may count on it. */
  private static final Pattern SPELT_NUMBER =
      Pattern.compile("(\\d{1,9})|-?\\d+\\.\\d+(?:E-?\\d+)?");

  private final Map<String, Object> values;

  private Conventions(Map<String, ?> values) {
    this.values = new LinkedHashMap<>(values);
  }

  /** Copies values that came from {@link #kept}, or texts. */
  public static Map<String, String> of(Map<String, ?> values) {
    if (values instanceof Conventions known) {
      return known;
    }
    return values.isEmpty() ? Map.of() : new Conventions(values);
  }

  /** Returns a whole or finite number as it is, and anything else as text. */
  public static Object kept(Object value) {
    return value instanceof Integer
            || value instanceof Long
            || (value instanceof Double number && Double.isFinite(number))
        ? value
        : value.toString();
  }

  /** Returns each convention as an Integer, a Long, a Double or a String. */
  public static Map<String, Object> typed(Map<String, String> conventions) {
    Map<String, Object> typed =
        new LinkedHashMap<>(conventions instanceof Conventions known ? known.values : conventions);
    typed.replaceAll((name, value) -> value instanceof String text ? spelt(text) : value);
    return typed;
  }

  private static Object spelt(String text) {
    Matcher number = SPELT_NUMBER.matcher(text);
    if (!number.matches()) {
      return text;
    }
    return number.group(1) != null ? (Object) Integer.valueOf(text) : Double.valueOf(text);
  }

  @Override
  public Set<Entry<String, String>> entrySet() {
    Map<String, String> texts = new LinkedHashMap<>();
    values.forEach((name, value) -> texts.put(name, value.toString()));
    return Collections.unmodifiableMap(texts).entrySet();
  }
}
