package org.tslin;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects the conventions and warnings that go with one p-value. Belongs to one thread. */
public final class Remarks {
  // Most stay empty, and a study makes millions; so the maps are made at the first entry.
  private Map<String, Object> conventions = Map.of();
  private Map<String, Warning> warnings = Map.of();
  private boolean otherNull;

  /** Creates an empty collection. */
  public Remarks() {}

  /** Records a convention that changes the number, such as a bandwidth or a block length. */
  public void note(String name, Object value) {
    Object kept =
        value instanceof Integer
                || value instanceof Long
                || (value instanceof Double number && Double.isFinite(number))
            ? value
            : value.toString();
    conventions = writable(conventions);
    conventions.put(name, kept);
  }

  /** Records a reason to doubt the p-value, under the code {@code other}. */
  public void warn(String warning) {
    warn(Released.OTHER, warning);
  }

  /**
   * Records a reason to doubt the p-value, under a code as in {@link Warning#of}.
   *
   * @since 1.1
   */
  public void warn(String code, String warning) {
    warnings = writable(warnings);
    warnings.putIfAbsent(warning, Warning.of(code, warning));
  }

  /**
   * As {@link #warn(String, String)}, for {@link Resampler#remark} to say that the replicates do
   * not follow the statistic's null. They then give no actual size.
   *
   * @since 1.1
   */
  public void warnOfOtherNull(String code, String warning) {
    warn(code, warning);
    otherNull = true;
  }

  /** From a resampler, a warning without a code has always meant this. */
  boolean otherNull() {
    return otherNull
        || warnings.values().stream().anyMatch(warning -> warning.code().equals(Released.OTHER));
  }

  /** Adds everything that another collection holds. */
  public void addAll(Remarks other) {
    if (!other.conventions.isEmpty()) {
      conventions = writable(conventions);
      conventions.putAll(other.conventions);
    }
    if (!other.warnings.isEmpty()) {
      warnings = writable(warnings);
      other.warnings.forEach(warnings::putIfAbsent);
    }
    otherNull |= other.otherNull;
  }

  /** Returns a copy of the conventions, in the order noted. */
  public Map<String, String> conventions() {
    return Released.spelt(conventions);
  }

  /** Returns each convention as an Integer, a Long, a Double or a String. */
  Map<String, Object> typedConventions() {
    return new LinkedHashMap<>(conventions);
  }

  /** Returns a copy of the warnings. */
  public List<String> warnings() {
    return Released.texts(codedWarnings());
  }

  /**
   * Returns {@link #warnings()} with their codes.
   *
   * @since 1.2
   */
  public List<Warning> codedWarnings() {
    return warnings.isEmpty() ? List.of() : List.copyOf(warnings.values());
  }

  boolean isEmpty() {
    return conventions.isEmpty() && warnings.isEmpty();
  }

  private static <V> Map<String, V> writable(Map<String, V> map) {
    return map.isEmpty() ? new LinkedHashMap<>(4) : map;
  }
}
