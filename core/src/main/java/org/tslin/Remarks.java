package org.tslin;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tslin.internal.text.Conventions;
import org.tslin.internal.text.Warnings;

/** Collects the conventions and warnings that go with one p-value. Belongs to one thread. */
public final class Remarks {
  private final Map<String, Object> conventions = new LinkedHashMap<>();
  private final Map<String, Warning> warnings = new LinkedHashMap<>();
  private boolean otherNull;

  /** Creates an empty collection. */
  public Remarks() {}

  /** Records a convention that changes the number, such as a bandwidth or a block length. */
  public void note(String name, Object value) {
    conventions.put(name, Conventions.kept(value));
  }

  /** Records a reason to doubt the p-value, under the code {@code other}. */
  public void warn(String warning) {
    warn(Warnings.OTHER, warning);
  }

  /**
   * Records a reason to doubt the p-value, under a code as in {@link Warning#of}.
   *
   * @since 1.1
   */
  public void warn(String code, String warning) {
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
        || warnings.values().stream().anyMatch(warning -> warning.code().equals(Warnings.OTHER));
  }

  /** Adds everything that another collection holds. */
  public void addAll(Remarks other) {
    conventions.putAll(other.conventions);
    other.warnings.forEach(warnings::putIfAbsent);
    otherNull |= other.otherNull;
  }

  /** Returns a copy of the conventions, in the order noted. */
  public Map<String, String> conventions() {
    return Conventions.of(conventions);
  }

  /** Returns a copy of the warnings. */
  public List<String> warnings() {
    return warnings.isEmpty() ? List.of() : Warnings.of(List.copyOf(warnings.values()));
  }
}
