package org.tslin.bispectrum;

import java.util.Arrays;
import org.tslin.Hypothesis;
import org.tslin.Law;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.Setting;
import org.tslin.Statistic;
import org.tslin.SubsamplingRule;
import org.tslin.internal.numerics.Cholesky;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.Workbench;

/**
 * The F tests of Subba Rao and Gabr (1980) on the prewhitened series. The bispectrum is estimated,
 * with the optimal window and m = 33, at (pi / 2, pi / 4) and (3 pi / 4, pi / 4), each shifted by
 * nine offsets. Hotelling's T^2 over the offsets then asks whether both are zero, F(4, 14), or have
 * the same modulus, F(1, 8). The second has almost no power. Immutable.
 */
public final class SubbaRaoTest extends ThirdOrderTest {
  private static final int OFFSETS = 9;

  /**
   * Offsets closer than the window's resolution would be dependent, so the bandwidth follows from
   * their distance.
   */
  private static final double DISTANCE = Math.PI / 20;

  private static final int BANDWIDTH = (int) Math.round(2 * Math.PI / (1.2 * DISTANCE));

  private SubbaRaoTest(Hypothesis tested, Prefilter prefilter, int length) {
    super(tested, prefilter, length);
  }

  /** Returns the test that the bispectrum is zero. */
  public static SubbaRaoTest gaussianity() {
    return new SubbaRaoTest(Hypothesis.GAUSSIAN, Prefilter.PREWHITENED, 0);
  }

  /** Returns the test that its normalised modulus is constant. */
  public static SubbaRaoTest linearity() {
    return new SubbaRaoTest(Hypothesis.LINEAR, Prefilter.PREWHITENED, 0);
  }

  @Override
  public String name() {
    return label("subba-rao");
  }

  @Override
  public Statistic prepare(Setting setting) {
    return new SubbaRaoTest(
        tested, Prefilter.of(true, setting.observed()), setting.observed().length());
  }

  /** Point 2 o + c is centre c at offset o. */
  private FrequencyGrid estimates(Sample sample) {
    Workbench bench = Workbench.of(sample);
    Smoothing smoothing =
        new Smoothing(LagWindow.OPTIMAL, BANDWIDTH, Smoothing.defaultBandwidth(length, 6));
    return bench.memo(
        SubbaRaoTest.class,
        FrequencyGrid.class,
        () ->
            bench
                .workspace(
                    SubbaRaoTest.class,
                    FrequencyGrid.class,
                    () -> {
                      int[] across = {0, 1, -1, 2, -2, 0, 0, 0, 0};
                      double[] first = new double[2 * OFFSETS];
                      double[] second = new double[2 * OFFSETS];
                      Arrays.setAll(
                          first, k -> (2 + k % 2) * Math.PI / 4 + DISTANCE * across[k / 2]);
                      Arrays.setAll(
                          second,
                          k -> Math.PI / 4 + DISTANCE * (k / 2 < 5 ? 0 : across[k / 2 - 4]));
                      return new FrequencyGrid(smoothing, first, second);
                    })
                .apply(Cumulants.of(sample, prefilterOf(sample), smoothing), prefilter.floor()));
  }

  @Override
  double compute(Sample sample) {
    FrequencyGrid u = estimates(sample);
    boolean gaussian = tested == Hypothesis.GAUSSIAN;
    // A complex vector and i times it, as real vectors, give the Hermitian form in real arithmetic.
    double[][] columns = new double[gaussian ? 4 : 1][OFFSETS];
    for (int o = 0; o < OFFSETS; o++) {
      columns[0][o] = u.normalized(2 * o + 1) - u.normalized(2 * o);
      for (int c = 0; c < 2 && gaussian; c++) {
        double root = Math.sqrt(u.spectra[2 * o + c]);
        columns[c][o] = u.real[2 * o + c] / root;
        columns[2 + c][o] = u.imaginary[2 * o + c] / root;
      }
    }
    double[] mean =
        Arrays.stream(columns)
            .mapToDouble(column -> Kernels.centre(column, column, OFFSETS))
            .toArray();
    double[][] scatter = new double[mean.length][mean.length];
    Kernels.gram(columns, mean.length, OFFSETS, scatter);
    if (gaussian) {
      Kernels.gram(
          new double[][] {negated(columns[2]), negated(columns[3]), columns[0], columns[1]},
          4,
          OFFSETS,
          scatter);
    }
    Cholesky.factor(scatter, mean.length, 1e-14);
    Cholesky.solveLower(scatter, mean.length, mean);
    int dimension = gaussian ? 2 : 1;
    return OFFSETS * Kernels.dot(mean, mean, mean.length) * (OFFSETS - dimension) / dimension;
  }

  private static double[] negated(double[] column) {
    return Arrays.stream(column).map(x -> -x).toArray();
  }

  @Override
  public void remark(Sample sample, Remarks remarks) {
    prefilter.remark(sample, remarks);
    remarks.note("bandwidth", BANDWIDTH);
    estimates(sample).remark(remarks);
  }

  @Override
  public Law law(Sample sample, Remarks remarks) {
    if (length == 0) {
      return prepared(sample).law(sample, remarks);
    }
    if (tested == Hypothesis.GAUSSIAN) {
      return Law.f(4, 2 * (OFFSETS - 2));
    }
    warnOfLaw(LevelWarning.POWERLESS, remarks);
    return Law.f(1, OFFSETS - 1);
  }

  @Override
  public SubsamplingRule subsamplingRule(boolean centered) {
    return new BlockRule(
        this,
        centered,
        2 * BANDWIDTH,
        4,
        this::compute,
        Sample::length,
        tested == Hypothesis.LINEAR ? LevelWarning.POWERLESS : LevelWarning.APPROXIMATE_LEVEL);
  }
}
