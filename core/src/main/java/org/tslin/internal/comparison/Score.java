package org.tslin.internal.comparison;

import java.io.Serializable;
import java.util.Map;

/**
 * What every candidate of a search is ranked by; less is better.
 *
 * @param deviance minus twice the log-likelihood of the rows that all candidates share
 * @param law that of the errors under which it is least
 * @param charges what is added for each part of the model
 */
public record Score(double deviance, String law, Map<String, Double> charges)
    implements Serializable {
  public double total() {
    return deviance + charges.values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
