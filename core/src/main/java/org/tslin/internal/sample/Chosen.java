package org.tslin.internal.sample;

/** A fit that can say how it chose its orders. */
public interface Chosen {
  /** Returns the criterion, such as BIC. */
  String criterion();
}
