package org.tslin.internal.input.cells;

/** What a cell, or most of a column, holds. */
public enum Kind {
  MISSING,
  NUMBER,
  DATE,
  TEXT;

  public boolean isValue() {
    return this == NUMBER || this == DATE;
  }
}
