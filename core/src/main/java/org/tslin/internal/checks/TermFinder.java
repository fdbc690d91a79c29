package org.tslin.internal.checks;

import java.util.Optional;
import org.tslin.internal.sample.Workbench;

/**
 * The search for a linear model's terms, as the checks see it. The library of models provides it.
 */
public interface TermFinder {
  /**
   * Returns the terms that the fitted model lacks.
   *
   * @param check which of the standard checks to make
   */
  Optional<Screening> find(Workbench observed, TermCheck check);
}
