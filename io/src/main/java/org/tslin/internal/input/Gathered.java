package org.tslin.internal.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Messages about many series. */
public final class Gathered {
  private Gathered() {}

  /** Says each message once, with the series that it is about unless that is all of them. */
  public static <T> List<String> of(
      List<T> series, Function<T, String> name, Function<T, List<String>> messages) {
    Map<String, List<String>> sources = new LinkedHashMap<>();
    for (T one : series) {
      for (String message : messages.apply(one)) {
        sources.computeIfAbsent(message, key -> new ArrayList<>()).add(name.apply(one));
      }
    }
    List<String> lines = new ArrayList<>();
    sources.forEach(
        (message, names) ->
            lines.add(
                names.size() == series.size()
                    ? message
                    : String.join(", ", names.subList(0, Math.min(5, names.size())))
                        + (names.size() > 5 ? " and " + (names.size() - 5) + " more" : "")
                        + ": "
                        + message));
    return lines;
  }
}
