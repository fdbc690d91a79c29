package org.tslin.internal.sample;

import org.tslin.Resampler;

/**
 * A resampler's generator whose replicates keep some of the residuals' correlations. Theirs are
 * centred on that.
 */
public interface KeepsCorrelations extends Resampler.Generator {
  /** Returns the share of the correlation at a lag that they keep on average. */
  double kept(int lag);
}
