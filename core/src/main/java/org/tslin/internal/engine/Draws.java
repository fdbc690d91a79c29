package org.tslin.internal.engine;

import org.jspecify.annotations.Nullable;
import org.tslin.Calibrator;
import org.tslin.internal.numerics.Ties;

/** A statistic on the data and on its replicates; absolute values if it is two-sided. */
public final class Draws {
  public final double observed;

  /** NaN where a replicate failed. */
  public final double[] values;

  /** What drew the series. Draws with equal sources come from the same series. */
  public final Calibrator source;

  /** Null unless it was asked for and the replicates follow the statistic's null. */
  final @Nullable ActualSize asymptoticSize;

  Draws(double observed, double[] values, Calibrator source, @Nullable ActualSize asymptoticSize) {
    this.observed = observed;
    this.values = values;
    this.source = source;
    this.asymptoticSize = asymptoticSize;
  }

  /** p = (1 + #{T* >= T}) / (B + 1) over the B replicates that did not fail; null if all did. */
  static @Nullable Double pValue(double observed, double[] values) {
    double threshold = Ties.floor(observed);
    int valid = 0;
    int above = 0;
    for (double value : values) {
      valid += Double.isNaN(value) ? 0 : 1;
      above += value >= threshold ? 1 : 0;
    }
    return valid == 0 ? null : Double.valueOf((1.0 + above) / (valid + 1));
  }
}
