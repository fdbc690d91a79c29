package org.tslin.internal.runs;

import java.util.List;
import org.tslin.NullModel;

/**
 * What a study reports beyond one rate for each row.
 *
 * @param levels empty for that of the analysis alone
 * @param eachRun whether every run's statistic and p-value are kept
 */
public record Wanted(List<Double> levels, boolean eachRun, List<NullModel> models) {
  public static final Wanted RATES = new Wanted(List.of(), false, List.of());
}
