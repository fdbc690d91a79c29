package org.tslin.diagnosis;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tslin.Message;
import org.tslin.NullModel;
import org.tslin.Warning;
import org.tslin.internal.results.Contender;

/**
 * One model of a comparison. What does not exist is null. Immutable.
 *
 * @since 1.2
 */
public final class ComparedModel implements Serializable {
  private final Contender facts;

  ComparedModel(Contender facts) {
    this.facts = facts;
  }

  /** Returns the model's spec. */
  public String name() {
    return facts.name();
  }

  /** Returns the spec with the orders that were chosen, if any were. */
  public String selected() {
    return facts.selected();
  }

  /** Returns the model, unless it could not be fitted. */
  public @Nullable NullModel model() {
    return facts.model();
  }

  /** Returns why it could not be fitted. */
  public @Nullable Message error() {
    return facts.error();
  }

  /** Returns whether the optimiser converged. */
  public boolean converged() {
    return facts.converged();
  }

  /** Returns k, the number of its parameters. */
  public @Nullable Integer parameterCount() {
    return facts.parameterCount();
  }

  /** Returns the log-likelihood on the common rows. */
  public @Nullable Double logLikelihood() {
    return facts.logLikelihood();
  }

  /** Returns -2 ln L + 2 k on those rows. */
  public @Nullable Double aic() {
    return facts.aic();
  }

  /** Returns -2 ln L + k ln N on those rows. */
  public @Nullable Double bic() {
    return facts.bic();
  }

  /** Returns why a model that was fitted has no likelihood there. */
  public @Nullable String whyNoLikelihood() {
    return facts.whyNoLikelihood();
  }

  /** Returns the verdict on the whole series, unless the model was not tested. */
  public @Nullable Assessment verdict() {
    return facts.verdict() == null ? null : new Assessment(facts.verdict());
  }

  /** Returns whether the fit converged, is not rejected, and no check unmasks a rejection. */
  public boolean adequate() {
    return facts.adequate();
  }

  /** Returns the warnings of the fit and the verdict. */
  public List<Warning> warnings() {
    return facts.warnings();
  }
}
