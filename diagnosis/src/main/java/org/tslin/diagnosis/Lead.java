package org.tslin.diagnosis;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.internal.verdict.LeadFacts;

/**
 * A series whose past tells of another's mean or variance, or of its own. Immutable.
 *
 * @since 1.2
 */
public final class Lead implements Serializable {
  private final LeadFacts facts;

  Lead(LeadFacts facts) {
    this.facts = facts;
  }

  /** Returns the series whose past tells. */
  public String leader() {
    return facts.leader();
  }

  /** Returns the series that it tells of. */
  public String follower() {
    return facts.follower();
  }

  /** Returns {@code mean} or {@code variance}. */
  public String moment() {
    return facts.moment();
  }

  /** Returns the kind of dependence. */
  public Departure departure() {
    return facts.departure();
  }

  /** Returns the lag at which it shows most. */
  public int lag() {
    return facts.lag();
  }

  /** Returns its p-value, adjusted over the verdict's tests. */
  public double adjustedP() {
    return facts.adjustedP();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Lead that && facts.equals(that.facts);
  }

  @Override
  public int hashCode() {
    return facts.hashCode();
  }
}
