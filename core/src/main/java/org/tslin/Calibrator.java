package org.tslin;

import java.io.Serializable;
import java.util.List;
import org.tslin.internal.engine.RuleCalibrator;

/**
 * Turns statistics into p-values. To calibrate by simulation implement {@link Resampler}, which
 * only has to draw series; for a formula, {@link #of} takes a lambda.
 */
public interface Calibrator extends Serializable {
  /** Makes a calibrator that treats each statistic alone. */
  static Calibrator of(String name, Rule rule) {
    return new RuleCalibrator(name, rule);
  }

  /** Returns the spec that identifies this calibrator and its options. */
  String name();

  /** Returns one calibration for each prepared statistic, in their order. */
  List<Calibration> calibrate(List<Statistic> statistics, Sample observed, Execution execution);

  /**
   * Returns whether it works under a model of several series; false by default.
   *
   * @since 1.1
   */
  default boolean takesVectors() {
    return false;
  }

  /** Calibrates one statistic. */
  @FunctionalInterface
  interface Rule extends Serializable {
    /**
     * Returns the calibration of {@code observed.valueOf(statistic)}.
     *
     * @throws NotApplicableException to give the row a reason in place of a p-value
     */
    Calibration calibrate(Statistic statistic, Sample observed);
  }
}
