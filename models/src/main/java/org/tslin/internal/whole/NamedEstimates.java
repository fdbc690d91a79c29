package org.tslin.internal.whole;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tslin.Warning;

/**
 * A built-in whole model's parameters in the data's units, and what must be said of them.
 * Immutable.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record NamedEstimates(
    List<String> names, double[] values, List<Warning> warnings, boolean degenerate) {
  public Map<String, Double> map() {
    Map<String, Double> all = new LinkedHashMap<>();
    IntStream.range(0, values.length).forEach(k -> all.put(names.get(k), values[k]));
    return Collections.unmodifiableMap(all);
  }

  public NamedEstimates with(String name, double value) {
    double[] moved = values.clone();
    moved[names.indexOf(name)] = value;
    return new NamedEstimates(names, moved, warnings, degenerate);
  }
}
