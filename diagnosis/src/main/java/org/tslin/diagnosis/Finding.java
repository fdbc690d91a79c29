package org.tslin.diagnosis;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.internal.text.Names;
import org.tslin.internal.verdict.FindingFacts;

/**
 * What the verdict can say of one departure. Immutable.
 *
 * @since 1.2
 */
public final class Finding implements Serializable {
  private final FindingFacts facts;

  Finding(FindingFacts facts) {
    this.facts = facts;
  }

  /** Returns what was looked for. */
  public Departure departure() {
    return facts.departure();
  }

  /**
   * Returns {@code found}, {@code not-confirmed}, {@code unclear}, {@code not-found} or {@code
   * not-tested}.
   */
  public String status() {
    return Names.label(facts.status());
  }

  /** Returns whether its tests reject, confirmed or not. */
  public boolean significant() {
    return facts.status().significant();
  }

  /** Returns the least adjusted p-value of its tests. */
  public @Nullable Double adjustedP() {
    return facts.adjustedP();
  }

  /** Returns the test that gave it. */
  public @Nullable String statistic() {
    return facts.test().isEmpty() ? null : facts.test();
  }

  /** Returns in words where it shows, or which lags were tested in vain. */
  public String where() {
    return significant()
        ? facts.place()
        : reach() == 0 ? "" : reach() == 1 ? "lag 1" : "lags 1 to " + reach();
  }

  /** Returns the lag at which it shows most, or 0. */
  public int lag() {
    return facts.lag();
  }

  /** Returns the furthest lag that was tested, or 0. */
  public int reach() {
    return facts.reach();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Finding that && facts.equals(that.facts);
  }

  @Override
  public int hashCode() {
    return facts.hashCode();
  }

  /**
   * Returns the form that the data favour, where the battery is {@code standard-3} and the finding
   * significant.
   */
  public Optional<Form> form() {
    return Optional.ofNullable(facts.form()).map(Form::new);
  }
}
