package org.tslin;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A check whose screen fired. Immutable.
 *
 * @since 1.1
 */
public final class CheckResult implements Serializable {
  private final String kind;
  private final String description;
  private final List<Integer> rows;
  private final List<String> dates;
  private final @Nullable Double p;

  CheckResult(
      String kind, String description, List<Integer> rows, List<String> dates, @Nullable Double p) {
    this.kind = kind;
    this.description = description;
    this.rows = List.copyOf(rows);
    this.dates = List.copyOf(dates);
    this.p = p;
  }

  /** Returns the check's name. */
  public String kind() {
    return kind;
  }

  /** Returns what it found and where, in words. */
  public String description() {
    return description;
  }

  /** Returns the rows, counted from 1. A break's is the first row of the new regime. */
  public List<Integer> rows() {
    return rows;
  }

  /** Returns their dates in ISO form, or an empty list. */
  public List<String> dates() {
    return dates;
  }

  /**
   * Returns the verdict's p-value once it is allowed for, unless that series could not be tested.
   */
  public OptionalDouble p() {
    return p == null ? OptionalDouble.empty() : OptionalDouble.of(p);
  }

  @Override
  public String toString() {
    return description + ", p " + p;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CheckResult that
        && kind.equals(that.kind)
        && description.equals(that.description)
        && rows.equals(that.rows)
        && dates.equals(that.dates)
        && Objects.equals(p, that.p);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, rows, p);
  }
}
