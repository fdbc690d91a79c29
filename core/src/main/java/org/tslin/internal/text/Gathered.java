package org.tslin.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tslin.Message;

/** Messages about many series. */
public final class Gathered {
  private Gathered() {}

  /** Says each message once, with the series that it is about unless that is all of them. */
  public static <T> List<Message> of(
      List<T> series, Function<T, String> name, Function<T, List<Message>> messages) {
    Map<Message, List<String>> sources = new LinkedHashMap<>();
    for (T one : series) {
      for (Message message : messages.apply(one)) {
        sources.computeIfAbsent(message, key -> new ArrayList<>()).add(name.apply(one));
      }
    }
    List<Message> lines = new ArrayList<>();
    sources.forEach(
        (message, names) ->
            lines.add(
                names.size() == series.size()
                    ? message
                    : Message.of(
                        String.join(", ", names.subList(0, Math.min(5, names.size())))
                            + (names.size() > 5 ? " and " + (names.size() - 5) + " more" : "")
                            + ": ",
                        message)));
    return lines;
  }
}
