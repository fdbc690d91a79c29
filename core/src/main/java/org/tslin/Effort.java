package org.tslin;

/**
 * How hard a diagnosis seeks the kind of nonlinearity. It never moves the verdict on linearity.
 *
 * @since 1.3
 */
public enum Effort {
  /** Fits each family's first models, and tests the best one. */
  QUICK,
  /** Also refines the two best families, and tests up to three models. The default. */
  NORMAL,
  /** Refines every family, and tests up to seven models. */
  THOROUGH
}
