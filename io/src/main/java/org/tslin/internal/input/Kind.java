package org.tslin.internal.input;

/** What a cell, or most of a column, holds. */
enum Kind {
  MISSING,
  NUMBER,
  DATE,
  TEXT;

  boolean isValue() {
    return this == NUMBER || this == DATE;
  }
}
