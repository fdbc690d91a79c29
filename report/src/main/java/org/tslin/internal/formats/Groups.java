package org.tslin.internal.formats;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Rows gathered for a table or a chart. */
public final class Groups {
  private Groups() {}

  /** Keeps the keys in the order in which they first appear. */
  public static <T, K> Map<K, List<T>> of(List<T> items, Function<T, K> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
