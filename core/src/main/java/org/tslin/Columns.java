package org.tslin;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Named columns of one length, in order. Immutable. */
final class Columns implements Serializable {
  private final Map<String, double[]> columns = new LinkedHashMap<>();
  private List<String> names = List.of();

  Columns with(String name, double[] values) {
    return taking(name, values.clone());
  }

  /** The same without a copy, for an array that its maker gives up. */
  Columns taking(String name, double[] values) {
    Columns more = new Columns();
    more.columns.putAll(columns);
    if (more.columns.put(name, values) != null) {
      throw new InputException("'" + name + "' is given twice; give each column once");
    }
    more.names = names.isEmpty() ? List.of(name) : List.copyOf(more.columns.keySet());
    return more;
  }

  Columns slice(int from, int to) {
    Columns part = new Columns();
    columns.forEach((name, values) -> part.columns.put(name, Arrays.copyOfRange(values, from, to)));
    part.names = names;
    return part;
  }

  int length() {
    return columns.values().iterator().next().length;
  }

  List<String> names() {
    return names;
  }

  double[] values(String name) {
    return shared(name).clone();
  }

  /** The same without a copy. Do not change it. */
  double[] shared(String name) {
    double[] values = columns.get(name);
    if (values == null) {
      throw new InputException("there is no column '" + name + "' among " + names());
    }
    return values;
  }
}
