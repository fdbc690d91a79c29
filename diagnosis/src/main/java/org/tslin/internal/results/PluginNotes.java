package org.tslin.internal.results;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Release 1.0 wrote a plug-in's note to JSON as a number if it was spelt as one. */
public final class PluginNotes {
  private static final Pattern NUMBER = Pattern.compile("(\\d{1,9})|-?\\d+\\.\\d+(?:E-?\\d+)?");

  private PluginNotes() {}

  public static Map<String, Object> typed(Map<String, Object> conventions) {
    Map<String, Object> typed = new LinkedHashMap<>(conventions);
    typed.replaceAll((name, value) -> value instanceof String text ? noted(text) : value);
    return Collections.unmodifiableMap(typed);
  }

  private static Object noted(String text) {
    Matcher number = NUMBER.matcher(text);
    if (!number.matches()) {
      return text;
    }
    return number.group(1) != null ? (Object) Integer.valueOf(text) : Double.valueOf(text);
  }
}
