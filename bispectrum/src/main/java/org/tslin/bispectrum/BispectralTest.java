package org.tslin.bispectrum;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Hypothesis;
import org.tslin.Law;
import org.tslin.NotApplicableException;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.Setting;
import org.tslin.Statistic;
import org.tslin.SubsamplingRule;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.text.Names;

/**
 * The lag-window tests of Berg, McMurry and Politis (2012): the sum tG of the normalised bispectrum
 * K over a grid for Gaussianity, and its interquartile range tL for linearity. The value is
 * unscaled; c tG is chi-square(2k) on the standard grid. Only the bootstrap holds the level of tL.
 * Immutable.
 */
public final class BispectralTest extends ThirdOrderTest {
  /** Which frequencies are used; see {@link Bispectrum#grid}. */
  public enum Grid {
    /** Dense under a calibrator that simulates, else standard. The default. */
    AUTO,
    /** Nearly independent estimates, as the asymptotic laws need. */
    STANDARD,
    /** Twice the resolution, for more power. */
    DENSE
  }

  private final BispectrumEstimator estimator;
  private final Grid grid;
  private final boolean studentized;
  private final int resolution;

  /** That of the data, once the test is prepared. */
  private final @Nullable Smoothing chosen;

  private record Key(Prefilter prefilter, Smoothing smoothing, int resolution) {}

  private BispectralTest(
      Hypothesis tested, BispectrumEstimator estimator, Grid grid, boolean studentized) {
    super(tested, Prefilter.PREWHITENED, 0);
    this.estimator = estimator;
    this.grid = grid;
    this.studentized = studentized;
    this.resolution = 0;
    chosen = null;
  }

  private BispectralTest(BispectralTest test, Setting setting) {
    super(
        test.tested,
        Prefilter.of(test.estimator.prewhiten, setting.observed()),
        setting.observed().length());
    estimator = test.estimator;
    studentized = test.studentized;
    grid = test.grid != Grid.AUTO ? test.grid : setting.simulated() ? Grid.DENSE : Grid.STANDARD;
    Smoothing smoothing = estimator.smoothing(setting.observed());
    chosen = smoothing;
    if (smoothing.m0() > length / 2.0) {
      throw new NotApplicableException("the bandwidth exceeds half the series; lower it");
    }
    resolution =
        (grid == Grid.DENSE ? 2 : 1)
            * Cumulants.of(setting.observed(), prefilter, smoothing).resolution();
  }

  /** Returns tG. */
  public static BispectralTest gaussianity() {
    return new BispectralTest(Hypothesis.GAUSSIAN, BispectrumEstimator.of(), Grid.AUTO, true);
  }

  /** Returns tL. */
  public static BispectralTest linearity() {
    return new BispectralTest(Hypothesis.LINEAR, BispectrumEstimator.of(), Grid.AUTO, true);
  }

  /** Returns a copy with this window, bandwidth and prewhitening. */
  public BispectralTest withEstimator(BispectrumEstimator estimator) {
    return new BispectralTest(tested, estimator, grid, studentized);
  }

  /** Returns a copy on this grid. */
  public BispectralTest withGrid(Grid grid) {
    return new BispectralTest(tested, estimator, grid, studentized);
  }

  /**
   * Returns a copy whose uncentred subsampling of tL compares IQR(c K) / sqrt(mean c K), the
   * default, or c tL as in the paper.
   */
  public BispectralTest withStudentized(boolean studentized) {
    return new BispectralTest(tested, estimator, grid, studentized);
  }

  @Override
  public String name() {
    return Names.spec(
        label("bispectral"),
        Stream.concat(
                estimator.options().stream(),
                Stream.of(
                    Names.option("grid", grid, Grid.AUTO),
                    Names.option("studentized", studentized, true)))
            .toArray(String[]::new));
  }

  @Override
  public Statistic prepare(Setting setting) {
    return new BispectralTest(this, setting);
  }

  @Override
  double compute(Sample sample) {
    return ordinates(sample).statistic(tested);
  }

  /**
   * A block keeps the data's grid. For tG it keeps the bandwidth too, without which the test has no
   * power.
   */
  private Key key(Sample sample) {
    boolean own = isBlock(sample) && tested == Hypothesis.LINEAR;
    return new Key(
        prefilterOf(sample),
        own
            ? Smoothing.of(estimator.window, Smoothing.defaultBandwidth(sample.length(), 2))
            : smoothing(),
        resolution);
  }

  private Smoothing smoothing() {
    return Objects.requireNonNull(chosen);
  }

  private static FrequencyGrid frequencies(Sample sample, Key key) {
    return Workbench.of(sample)
        .workspace(
            key, FrequencyGrid.class, () -> FrequencyGrid.onGrid(key.smoothing, key.resolution));
  }

  private Ordinates ordinates(Sample sample) {
    Key key = key(sample);
    return Workbench.of(sample)
        .memo(
            key,
            Ordinates.class,
            () -> {
              Cumulants cumulants = Cumulants.of(sample, key.prefilter, key.smoothing);
              FrequencyGrid frequencies =
                  frequencies(sample, key).apply(cumulants, key.prefilter.floor());
              double[] values = new double[frequencies.real.length];
              Arrays.setAll(values, frequencies::normalized);
              return new Ordinates(values, cumulants.scale());
            });
  }

  @Override
  public void remark(Sample sample, Remarks remarks) {
    if (length == 0) {
      prepared(sample).remark(sample, remarks);
      return;
    }
    prefilter.remark(sample, remarks);
    remarks.note("window", Names.label(estimator.window));
    remarks.note("bandwidth", smoothing().m());
    remarks.note("grid", Names.label(grid));
    remarks.note("points", ordinates(sample).count());
    remarks.note("c", ordinates(sample).scale);
    frequencies(sample, key(sample)).remark(remarks);
  }

  @Override
  public Law law(Sample sample, Remarks remarks) {
    if (length == 0) {
      return prepared(sample).law(sample, remarks);
    }
    if (grid == Grid.DENSE) {
      throw new NotApplicableException(
          "estimates on the dense grid are dependent and have no known distribution; use"
              + " grid=standard or bootstrap");
    }
    if (prefilter == Prefilter.RAW) {
      warnOfLaw(LevelWarning.NOT_PREWHITENED, remarks);
    }
    if (tested == Hypothesis.LINEAR) {
      // The sizes, if any, are quoted once.
      LevelWarning.POOR_LAW.give(remarks, prefilter == Prefilter.RAW ? "" : measured("asymptotic"));
    }
    return ordinates(sample).law(tested, remarks);
  }

  @Override
  public SubsamplingRule subsamplingRule(boolean centered) {
    boolean ratio = tested == Hypothesis.LINEAR && studentized && !centered;
    return new BlockRule(
        this,
        centered,
        10,
        (centered ? 2 : 4)
            * (chosen == null
                ? 1
                : Math.max(1, chosen.m0() / Smoothing.defaultBandwidth(length, 6))),
        sample ->
            ratio ? ordinates(sample).studentized() : ordinates(sample).scale * compute(sample),
        sample -> ordinates(sample).scale,
        tested == Hypothesis.LINEAR
            ? LevelWarning.POOR_BLOCKS
            : centered ? LevelWarning.APPROXIMATE_LEVEL : null);
  }
}
