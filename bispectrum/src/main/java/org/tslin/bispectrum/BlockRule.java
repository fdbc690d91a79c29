package org.tslin.bispectrum;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.SubsamplingRule;
import org.tslin.internal.text.Names;

/**
 * Subsampling that prewhitens once and cuts its blocks from the result.
 *
 * @param shortest the least default block length
 * @param factor the default block length over sqrt(n)
 * @param warning what is known about the level, if anything is wrong with it
 */
record BlockRule(
    ThirdOrderTest test,
    boolean centered,
    int shortest,
    double factor,
    ToDoubleFunction<Sample> scaledBy,
    ToDoubleFunction<Sample> rateBy,
    @Nullable LevelWarning warning)
    implements SubsamplingRule {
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
    return defaultBlock(observed.length());
  }

  private int defaultBlock(int length) {
    return (int) Math.max(shortest, Math.round(factor * Math.sqrt(length)));
  }

  @Override
  public Optional<double[]> source(Sample observed) {
    return Optional.of(test.prefilter.on(observed).copy());
  }

  @Override
  public void remark(Remarks remarks) {
    if (warning == null) {
      return;
    }
    // Only the default block length was measured. The calibrator has noted the one that it used.
    boolean asMeasured =
        String.valueOf(defaultBlock(test.length)).equals(remarks.conventions().get("block"));
    String calibrator = Names.spec("subsampling", Names.option("centered", centered, false));
    warning.give(remarks, asMeasured ? test.measured(calibrator) : "");
  }
}
