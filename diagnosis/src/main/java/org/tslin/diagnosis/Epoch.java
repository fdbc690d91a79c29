package org.tslin.diagnosis;

import org.tslin.internal.series.Origin;

/**
 * One of the stretches into which a recording was cut. Immutable.
 *
 * @since 1.3
 */
public final class Epoch {
  private final Origin.Stretch facts;

  Epoch(Origin.Stretch facts) {
    this.facts = facts;
  }

  /** Returns the name of the whole series. */
  public String column() {
    return facts.column();
  }

  /** Returns its first row, counted from 1 in time order. */
  public int firstRow() {
    return facts.first();
  }

  /** Returns its last row. */
  public int lastRow() {
    return facts.last();
  }
}
