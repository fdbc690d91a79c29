package org.tslin.bispectrum;

import java.util.function.ToDoubleFunction;
import org.tslin.Hypothesis;
import org.tslin.Law;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.Setting;
import org.tslin.Statistic;
import org.tslin.SubsamplingRule;
import org.tslin.internal.numerics.Passband;
import org.tslin.internal.sample.Workbench;

/**
 * Hinich's (1982) tests on the prewhitened series: the sum, against chi-square(2k), or the
 * interquartile range of the k standardised averages Z of the third-order periodogram over squares
 * of side round(n^0.55). Time is quadratic in n. Immutable.
 */
public final class HinichTest extends ThirdOrderTest {
  /** The shortest block that holds two squares. */
  private static final int SHORTEST_BLOCK = 80;

  private final boolean bandLimited;

  private HinichTest(Hypothesis tested, Prefilter prefilter, int length, boolean bandLimited) {
    super(tested, prefilter, length);
    this.bandLimited = bandLimited;
  }

  /** Returns the sum. */
  public static HinichTest gaussianity() {
    return new HinichTest(Hypothesis.GAUSSIAN, Prefilter.PREWHITENED, 0, false);
  }

  /** Returns the interquartile range. Only the bootstrap holds its level. */
  public static HinichTest linearity() {
    return new HinichTest(Hypothesis.LINEAR, Prefilter.PREWHITENED, 0, false);
  }

  @Override
  public String name() {
    return label("hinich");
  }

  @Override
  public Statistic prepare(Setting setting) {
    return new HinichTest(
        tested,
        Prefilter.of(true, setting.observed()),
        setting.observed().length(),
        !setting.simulated() && Passband.of(setting.observed().series()).isPresent());
  }

  @Override
  double compute(Sample sample) {
    return ordinates(sample).statistic(tested);
  }

  private Ordinates ordinates(Sample sample) {
    Workbench bench = Workbench.of(sample);
    return bench.memo(
        DirectEstimate.class,
        Ordinates.class,
        () ->
            bench
                .workspace(
                    DirectEstimate.class,
                    DirectEstimate.class,
                    () -> new DirectEstimate(sample.length()))
                .of(prefilterOf(sample).on(sample)));
  }

  @Override
  public void remark(Sample sample, Remarks remarks) {
    prefilter.remark(sample, remarks);
    remarks.note("side", DirectEstimate.side(length));
    remarks.note("points", ordinates(sample).count());
  }

  @Override
  public Law law(Sample sample, Remarks remarks) {
    if (length == 0) {
      return prepared(sample).law(sample, remarks);
    }
    if (tested == Hypothesis.LINEAR) {
      warnOfLaw(LevelWarning.POOR_LAW, remarks);
    }
    if (bandLimited) {
      LevelWarning.BAND_LIMITED.give(remarks, "");
    }
    return ordinates(sample).law(tested, remarks);
  }

  /**
   * A block has fewer squares, so the sum is standardised by its own mean and variance, and the
   * range is scaled up by (k + 1) / (k - 1), by which few values shrink it. Each Z grows like M^2 /
   * n.
   */
  @Override
  public SubsamplingRule subsamplingRule(boolean centered) {
    ToDoubleFunction<Sample> growth =
        sample -> Math.pow(DirectEstimate.side(sample.length()), 2) / sample.length();
    if (tested == Hypothesis.LINEAR) {
      return new BlockRule(
          this,
          centered,
          SHORTEST_BLOCK,
          4,
          sample ->
              ordinates(sample).studentized()
                  * (ordinates(sample).count() + 1)
                  / (ordinates(sample).count() - 1),
          sample -> Math.sqrt(growth.applyAsDouble(sample) * ordinates(sample).count()),
          LevelWarning.POOR_BLOCKS);
    }
    return new BlockRule(
        this,
        centered,
        SHORTEST_BLOCK,
        4,
        sample ->
            (compute(sample) - 2 * ordinates(sample).count())
                / Math.sqrt(4 * ordinates(sample).count()),
        sample -> growth.applyAsDouble(sample) * Math.sqrt(ordinates(sample).count()),
        LevelWarning.APPROXIMATE_LEVEL);
  }
}
