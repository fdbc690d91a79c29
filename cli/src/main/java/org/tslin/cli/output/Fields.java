package org.tslin.cli.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Named values in order: one JSON object or one CSV row. */
public final class Fields {
  final Map<String, @Nullable Object> values = new LinkedHashMap<>();

  /** Starts a JSON result with the version of its schema. */
  static Fields result() {
    return new Fields().put("schema", 1);
  }

  public Fields put(String name, @Nullable Object value) {
    values.put(name, value);
    return this;
  }

  /** Returns a copy with its strings in other words, at any depth, but for those of some fields. */
  public Fields reworded(UnaryOperator<String> words, Set<String> kept) {
    Fields copy = new Fields();
    values.forEach(
        (name, value) ->
            copy.put(
                name,
                value instanceof String && kept.contains(name)
                    ? value
                    : reworded(value, words, kept)));
    return copy;
  }

  private static @Nullable Object reworded(
      @Nullable Object value, UnaryOperator<String> words, Set<String> kept) {
    if (value instanceof List<?> list) {
      List<@Nullable Object> items = new ArrayList<>();
      list.forEach(item -> items.add(reworded(item, words, kept)));
      return items;
    }
    return value instanceof String text
        ? words.apply(text)
        : value instanceof Fields fields ? fields.reworded(words, kept) : value;
  }

  Fields putAll(Fields other) {
    values.putAll(other.values);
    return this;
  }
}
