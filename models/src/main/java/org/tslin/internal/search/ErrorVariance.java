package org.tslin.internal.search;

import java.util.List;
import org.tslin.internal.densities.Deviance;

/** A model of the errors' variance. It sees only the rows that are scored. */
interface ErrorVariance {
  /** Returns the variances, up to a factor. Do not change them. */
  double[] of(double[] e);

  /** Returns what it costs, in deviance. */
  double charge();

  /** Returns its terms, or none if it is constant or follows the past. */
  default List<ChosenTerm> terms() {
    return List.of();
  }

  /**
   * Returns minus twice the log-likelihood under the normal law or a t law, with the charges and
   * the best scale.
   */
  default double score(double[] e, Deviance deviance) {
    return deviance.of(e, of(e)).value() + charge();
  }
}
