package org.tslin.diagnosis;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.results.EvaluationFacts;

/**
 * How some models forecast out of sample. Immutable.
 *
 * @since 1.3
 */
public final class Evaluation implements Serializable {
  private final EvaluationFacts facts;

  Evaluation(EvaluationFacts facts) {
    this.facts = facts;
  }

  /** Returns whether the best rival forecasts better than the benchmark, in words. */
  public String summary() {
    return facts.summary();
  }

  /**
   * Returns the p-value of that, over all steps and with an allowance for the choice of the rival.
   */
  public @Nullable Double p() {
    return facts.p();
  }

  /** Returns each model's accuracy at each step, the benchmark's first. */
  public List<Accuracy> rows() {
    return facts.rows().stream().map(Accuracy::new).toList();
  }

  /** Returns the rows before the first origin. */
  public int initial() {
    return facts.initial();
  }

  /** Returns the rows of each fit, or 0 for a growing window. */
  public int window() {
    return facts.window();
  }

  /** Returns how many origins share a fit. */
  public int refit() {
    return facts.refit();
  }

  /**
   * Returns whether the models were chosen from the rows before the first origin, and not named.
   */
  public boolean searched() {
    return facts.searched();
  }

  /** Returns the replicates of the bootstrap, which ends early where p is plainly large. */
  public int replicates() {
    return facts.replicates();
  }
}
