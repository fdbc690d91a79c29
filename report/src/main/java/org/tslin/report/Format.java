package org.tslin.report;

/**
 * The formats of an {@link Output}.
 *
 * @since 1.2
 */
public enum Format {
  /** Aligned columns for a terminal. */
  TEXT,
  /** JSON of schema 1. */
  JSON,
  /** One tidy table. */
  CSV,
  /** Pipe tables. */
  MARKDOWN,
  /** Tables for the booktabs package. */
  LATEX
}
