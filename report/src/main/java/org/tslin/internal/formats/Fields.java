package org.tslin.internal.formats;

import java.util.LinkedHashMap;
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

  /** Moves a field to the end, so that the columns of earlier releases keep their places. */
  public Fields last(String name) {
    return put(name, values.remove(name));
  }
}
