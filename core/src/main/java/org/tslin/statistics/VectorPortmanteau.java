package org.tslin.statistics;

import java.io.Serializable;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tslin.Departure;
import org.tslin.Hypothesis;
import org.tslin.InputException;
import org.tslin.Law;
import org.tslin.NotApplicableException;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.Setting;
import org.tslin.Statistic;
import org.tslin.SubsamplingRule;
import org.tslin.internal.numerics.Cholesky;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.scores.VectorResiduals;
import org.tslin.internal.text.Names;

/**
 * Portmanteau tests of k series together. Below, R_l is the lag-l cross-correlation matrix of the
 * whitened residuals, or of their whitened squares, S_l its sum of squares, and d the order of the
 * model, or 0 for the squares. Immutable.
 *
 * @since 1.1
 */
public final class VectorPortmanteau implements Statistic {
  private static final int LARGEST_MATRIX = 3000;

  private enum Form {
    HOSKING,
    LI_MCLEOD,
    MAHDI_MCLEOD
  }

  private record Settings(Form form, int power, int lags) implements Serializable {}

  private final Settings settings;

  private VectorPortmanteau(Form form, int power, int lags) {
    if (power != 1 && power != 2) {
      throw new InputException(
          "the power of " + Names.label(form) + " must be 1 or 2, not " + power);
    }
    settings = new Settings(form, power, lags);
  }

  /** Returns N^2 sum S_l / (N - l), against chi-square(k^2 (m - d)) (Hosking 1980). */
  public static VectorPortmanteau hosking(int power) {
    return new VectorPortmanteau(Form.HOSKING, power, 0);
  }

  /** Returns N sum S_l + k^2 m (m + 1) / (2N), against the same law (Li and McLeod 1981). */
  public static VectorPortmanteau liMcLeod(int power) {
    return new VectorPortmanteau(Form.LI_MCLEOD, power, 0);
  }

  /** The form that {@link Portmanteau#mahdiMcLeod} takes for several series. */
  static VectorPortmanteau mahdiMcLeod(int power, int lags) {
    return new VectorPortmanteau(Form.MAHDI_MCLEOD, power, lags);
  }

  /** Returns a copy with its own m. */
  public VectorPortmanteau withLags(int lags) {
    return new VectorPortmanteau(settings.form, settings.power, Lags.checked("lags", lags));
  }

  @Override
  public String name() {
    return Names.spec(
        Names.label(settings.form),
        Names.option("power", settings.power, 1),
        Names.option("lags", settings.lags, 0));
  }

  @Override
  public boolean takesVectors() {
    return true;
  }

  @Override
  public boolean takesLags() {
    return settings.lags == 0;
  }

  @Override
  public OptionalInt lags() {
    return Lags.known(settings.lags);
  }

  @Override
  public Hypothesis hypothesis() {
    return settings.power == 1 ? Hypothesis.UNCORRELATED : Hypothesis.LINEAR;
  }

  @Override
  public Departure departure() {
    return settings.power == 1 ? Departure.AUTOCORRELATION : Departure.CHANGING_VARIANCE;
  }

  @Override
  public Statistic prepare(Setting setting) {
    return withLags(Lags.fixed(settings.lags, 1, setting));
  }

  @Override
  public double value(Sample sample) {
    Workbench bench = Workbench.of(sample);
    int m = Lags.on(settings.lags, sample);
    int k = bench.width();
    double n = sample.residualCount();
    double[][][] r = VectorResiduals.whitened(bench, settings.power, m);
    if (settings.form == Form.MAHDI_MCLEOD) {
      return -3 * n / (2 * m + 1) * logDeterminant(r, k);
    }
    double sum = 0;
    for (int l = 1; l <= m; l++) {
      for (double[] row : r[l]) {
        sum += Kernels.dot(row, row, k) * (settings.form == Form.HOSKING ? n / (n - l) : 1);
      }
    }
    return n * sum + (settings.form == Form.LI_MCLEOD ? k * k * m * (m + 1.0) / (2 * n) : 0);
  }

  /** Of the block Toeplitz matrix of R_0..R_m. */
  private static double logDeterminant(double[][][] r, int k) {
    int size = k * r.length;
    if (size > LARGEST_MATRIX) {
      throw new NotApplicableException(
          "the series times the lags exceed " + LARGEST_MATRIX + "; use fewer lags, or hosking");
    }
    double[][] matrix = new double[size][size];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column <= row; column++) {
        matrix[row][column] = r[row / k - column / k][row % k][column % k];
      }
    }
    Cholesky.factor(matrix, size, 1e-12);
    return 2 * IntStream.range(0, size).mapToDouble(i -> Math.log(matrix[i][i])).sum();
  }

  @Override
  public Law law(Sample sample, Remarks remarks) {
    int m = Lags.on(settings.lags, sample);
    Workbench bench = Workbench.of(sample);
    if (settings.power == 2 && !bench.structure().constantVariance()) {
      remarks.warn(
          "law-ignores-variance",
          "this p-value ignores the fitted variance and usually rejects too seldom; use bootstrap");
    }
    PortmanteauForm form =
        settings.form == Form.MAHDI_MCLEOD ? PortmanteauForm.MAHDI_MCLEOD : PortmanteauForm.SUM;
    return Law.chiSquare(
        bench.width()
            * bench.width()
            * form.law(m, settings.power == 1 ? sample.fit().armaParameters() : 0, remarks)
                .df()
                .orElseThrow());
  }

  @Override
  public SubsamplingRule subsamplingRule(boolean centered) {
    return SubsamplingRule.pivot(this, 1, 3 * settings.lags);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VectorPortmanteau that && settings.equals(that.settings);
  }

  @Override
  public int hashCode() {
    return settings.hashCode();
  }
}
