package org.tslin.internal.input.options;

/** What to do about missing values inside a series. Those at its ends are always trimmed. */
public enum MissingPolicy {
  DROP,
  LONGEST,
  INTERPOLATE,
  FILL
}
