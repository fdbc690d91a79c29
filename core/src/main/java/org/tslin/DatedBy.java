package org.tslin;

/**
 * Which end of its week or quarter a date stands for. Terms that count days, such as {@code
 * easter}, depend on it.
 *
 * @since 1.3
 */
public enum DatedBy {
  /** The first day of the week, or a day in the first month of the quarter. */
  START,
  /** The last day of the week, or a day in the last month of the quarter. */
  END
}
