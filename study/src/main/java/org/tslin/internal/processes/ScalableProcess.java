package org.tslin.internal.processes;

import org.apache.commons.rng.UniformRandomProvider;
import org.tslin.study.DataProcess;
import org.tslin.study.Noise;

/** A process whose innovations can change their size within the sample. */
public interface ScalableProcess extends DataProcess {
  /** As {@link #sample}, with the innovation of each row multiplied by its scale. */
  double[] sampleScaled(double[] scales, Noise noise, UniformRandomProvider random);

  /** Whether {@link #sampleScaled} suits this process. */
  default boolean scalable() {
    return true;
  }

  /** Multiplies the last values by the scales, and leaves the burn-in before them. */
  static void scaleEnd(double[] values, double[] scales) {
    int start = values.length - scales.length;
    for (int t = 0; t < scales.length; t++) {
      values[start + t] *= scales[t];
    }
  }
}
