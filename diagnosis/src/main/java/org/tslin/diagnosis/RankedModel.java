package org.tslin.diagnosis;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.tslin.internal.results.Ranked;
import org.tslin.internal.series.Transform;

/**
 * A model's score in the search, with its parts. Less is better. Immutable.
 *
 * @since 1.3
 */
public final class RankedModel implements Serializable {
  private final Ranked facts;

  RankedModel(Ranked facts) {
    this.facts = facts;
  }

  /** Returns the model's spec. */
  public String name() {
    return facts.model();
  }

  /**
   * Returns 1 for the ARIMA models, 2 for the wider linear ones and their rivals, and 3 for the
   * search after the verdict. Only the scores of one stage cover the same rows.
   */
  public int stage() {
    return facts.stage();
  }

  /** Returns the transforms of the series that it describes. */
  public List<String> transforms() {
    return facts.transforms().stream().map(Transform::label).toList();
  }

  /** Returns the deviance plus the charges. */
  public double score() {
    return facts.score().total();
  }

  /** Returns minus twice the log-likelihood, with ln N for each parameter of the errors' law. */
  public double deviance() {
    return facts.score().deviance();
  }

  /** Returns the law of the errors under which that is least. */
  public String law() {
    return facts.score().law();
  }

  /** Returns what each part of the model costs. */
  public Map<String, Double> charges() {
    return Collections.unmodifiableMap(facts.score().charges());
  }
}
