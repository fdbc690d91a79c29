package org.tslin.testing;

import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.tslin.Remarks;
import org.tslin.Resampler;
import org.tslin.Sample;

/** Draws standard normal white noise, whatever the data. Tests override what they are about. */
public class NormalNoise implements Resampler {
  @Override
  public String name() {
    return "normal";
  }

  @Override
  public Generator prepare(Sample observed, Remarks remarks) {
    return () ->
        (random, series) ->
            Arrays.setAll(series, t -> ZigguratSampler.NormalizedGaussian.of(random).sample());
  }
}
