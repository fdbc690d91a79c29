package org.tslin.internal.account;

import java.util.List;

/** An account of the errors' variance. It sees only the rows that are scored. */
interface ErrorVariance {
  /** Returns the variances, up to a factor. Do not change them. */
  double[] of(double[] e);

  /** Returns what it costs, in deviance. */
  double charge();

  /** Returns its terms, or none if it is constant or follows the past. */
  default List<Blemish> blemishes() {
    return List.of();
  }

  /**
   * Returns minus twice the log-likelihood under the normal law or a t law, with the charges and
   * the best scale.
   */
  default double score(double[] e) {
    return Deviance.of(e, of(e)) + charge();
  }
}
