package org.tslin.diagnosis;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.results.FamilyFacts;
import org.tslin.internal.series.Transform;

/**
 * A family of models in the ranking of a diagnosis. Immutable.
 *
 * @since 1.3
 */
public final class RankedFamily implements Serializable {
  private final FamilyFacts facts;

  RankedFamily(FamilyFacts facts) {
    this.facts = facts;
  }

  /**
   * Returns its name, such as {@code markov}; {@code linear} where a linear model scores about as
   * well.
   */
  public String name() {
    return facts.name();
  }

  /** Returns the spec of its best model. */
  public String model() {
    return facts.model();
  }

  /** Returns the transforms of the series that this model describes. */
  public List<String> transforms() {
    return facts.transforms().stream().map(Transform::label).toList();
  }

  /** Returns that model's score. Less is better. */
  public double score() {
    return facts.score();
  }

  /**
   * Returns exp(-score / 2) as a share of the sum over the families. It says nothing of a family
   * that was not tried.
   */
  public double weight() {
    return facts.weight();
  }

  /** Returns whether the model passes the tests, or null if it was not tested. */
  public @Nullable Boolean adequate() {
    return facts.adequate();
  }
}
