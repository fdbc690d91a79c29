package org.tslin.diagnosis;

import java.io.Serializable;
import java.util.List;
import org.tslin.internal.forecasts.Impulses;

/**
 * How a fitted model answers one shock in one regime, on the scale of the model. Immutable.
 *
 * @since 1.3
 */
public final class ImpulseResponse implements Serializable {
  private final Impulses.Response facts;

  ImpulseResponse(Impulses.Response facts) {
    this.facts = facts;
  }

  /** Returns the regime in which the shock comes, or {@code all} for a model without regimes. */
  public String regime() {
    return facts.regime();
  }

  /** Returns its size, in standard deviations. */
  public double shock() {
    return facts.shock();
  }

  /** Returns the expected change in the shock's own row and in each later one. */
  public List<Double> values() {
    return facts.values();
  }

  /** Returns the same under the default linear model, for a shock as large. */
  public List<Double> linear() {
    return facts.linear();
  }
}
