package org.tslin.study;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.Analysis;

/**
 * What a study measured. Immutable.
 *
 * @since 1.2
 */
public final class StudyResult {
  private final Facts facts;

  StudyResult(Facts facts) {
    this.facts = facts;
  }

  /**
   * Returns a row for each model, level, cell, statistic, lag and calibration, and for each cell's
   * verdict.
   */
  public List<Rate> rates() {
    return facts.rates();
  }

  /** Returns the analysis that was studied. */
  public Analysis analysis() {
    return facts.analysis();
  }

  /** Returns whether the replicates were pooled. */
  public boolean warpSpeed() {
    return facts.warpSpeed();
  }

  /**
   * Returns the name of the null process behind the size-adjusted rates.
   *
   * @since 1.3
   */
  public Optional<String> sizeReference() {
    return Optional.ofNullable(facts.sizeReference());
  }

  record Facts(
      List<Rate> rates, Analysis analysis, boolean warpSpeed, @Nullable String sizeReference) {}
}
