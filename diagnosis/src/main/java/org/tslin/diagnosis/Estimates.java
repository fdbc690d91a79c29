package org.tslin.diagnosis;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;
import org.tslin.Regime;
import org.tslin.internal.results.FitFacts;

/**
 * A fitted model, in the units of the data. What does not exist is null. Immutable.
 *
 * @since 1.2
 */
public final class Estimates implements Serializable {
  private final FitFacts facts;

  Estimates(FitFacts facts) {
    this.facts = facts;
  }

  /** Returns the model's spec. */
  public String model() {
    return facts.model();
  }

  /** Returns the spec with the orders that were chosen, if any were. */
  public String selected() {
    return facts.selected();
  }

  /** Returns the criterion that chose them, where it is known. */
  public @Nullable String criterion() {
    return facts.criterion();
  }

  /** Returns whether the optimiser converged. */
  public boolean converged() {
    return facts.converged();
  }

  /** Returns N, the number of residuals of each series. */
  public int residualCount() {
    return facts.residualCount();
  }

  /** Returns the log-likelihood, with its constant. */
  public @Nullable Double logLikelihood() {
    return facts.logLikelihood();
  }

  /** Returns -2 ln L + 2 k. */
  public @Nullable Double aic() {
    return facts.penalised(2);
  }

  /** Returns -2 ln L + k ln N. */
  public @Nullable Double bic() {
    return facts.penalised(Math.log(residualCount()));
  }

  /** Returns the estimates by name. */
  public Map<String, Double> parameters() {
    return facts.parameters();
  }

  /** Returns the robust standard errors of those that have one. */
  public Map<String, Double> standardErrors() {
    return facts.standardErrors();
  }

  /** Returns the standard errors for independent innovations. */
  public Map<String, Double> iidStandardErrors() {
    return facts.iidStandardErrors();
  }

  /**
   * Returns each estimate over its robust standard error; one that has none, such as a pulse, takes
   * the other.
   */
  public Map<String, Double> tValues() {
    return facts.tValues();
  }

  /** Returns their two-sided p-values under the normal law. */
  public Map<String, Double> pValues() {
    Map<String, Double> p = new LinkedHashMap<>();
    tValues().forEach((name, t) -> p.put(name, Erf.erfc(Math.abs(t) / Math.sqrt(2))));
    return Collections.unmodifiableMap(p);
  }

  /** Returns the 95% bounds of estimates that have no standard error, such as a threshold. */
  public Map<String, List<Double>> intervals() {
    return facts.intervals();
  }

  /**
   * Returns the regimes of a model that has any, over the last rows of its series.
   *
   * @since 1.3
   */
  public List<Regime> regimes() {
    return facts.regimes();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Estimates that && facts.equals(that.facts);
  }

  @Override
  public int hashCode() {
    return facts.hashCode();
  }
}
