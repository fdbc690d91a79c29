package org.tslin.bispectrum;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.SubsamplingRule;

/**
 * Subsampling that prewhitens once and cuts its blocks from the result.
 *
 * @param shortest the least default block length
 * @param factor the default block length over sqrt(n)
 * @param warning what is known about the level, or an empty string
 */
record BlockRule(
    Prefilter prefilter,
    int shortest,
    double factor,
    ToDoubleFunction<Sample> scaledBy,
    ToDoubleFunction<Sample> rateBy,
    String warning)
    implements SubsamplingRule {
  static final String APPROXIMATE =
      "the level is only approximate: at a nominal 5%, measured sizes reach 14%; bootstrap holds it"
          + " better";

  @Override
  public double scaled(Sample sample) {
    return scaledBy.applyAsDouble(sample);
  }

  @Override
  public double rate(Sample sample) {
    return rateBy.applyAsDouble(sample);
  }

  @Override
  public int block(Sample observed) {
    return (int) Math.max(shortest, Math.round(factor * Math.sqrt(observed.length())));
  }

  @Override
  public Optional<double[]> source(Sample observed) {
    return Optional.of(prefilter.on(observed).copy());
  }

  @Override
  public void remark(Remarks remarks) {
    if (!warning.isEmpty()) {
      remarks.warn(warning);
    }
  }
}
