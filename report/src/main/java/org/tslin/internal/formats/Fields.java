package org.tslin.internal.formats;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Named values in order: one JSON object or one CSV row. */
public final class Fields {
  public final Map<String, @Nullable Object> values = new LinkedHashMap<>();

  /** Starts a JSON result with the version of its schema. */
  public static Fields result() {
    return new Fields().put("schema", 1);
  }

  public Fields put(String name, @Nullable Object value) {
    values.put(name, value);
    return this;
  }

  public Fields putAll(Fields other) {
    values.putAll(other.values);
    return this;
  }

  /**
   * Adds a field before another, or else at the end, so that the columns of earlier releases keep
   * their places.
   */
  public Fields before(String other, String name, @Nullable Object value) {
    List<String> later = values.keySet().stream().dropWhile(key -> !key.equals(other)).toList();
    put(name, value);
    later.forEach(key -> put(key, values.remove(key)));
    return this;
  }
}
