package org.tslin.bootstrap;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tslin.Hypothesis;
import org.tslin.InputException;
import org.tslin.NotApplicableException;
import org.tslin.Remarks;
import org.tslin.Resampler;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.internal.numerics.Fourier;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LaggedProducts;
import org.tslin.internal.numerics.QuietLag;
import org.tslin.internal.numerics.Standardised;
import org.tslin.internal.sample.Symptoms;
import org.tslin.internal.text.Names;

/**
 * The linear process bootstrap (McMurry and Politis 2010): whitens the series by the Cholesky
 * factor of its tapered autocovariance matrix, resamples, and colours again. The null is a moving
 * average of independent innovations.
 *
 * <p>The taper is 1 up to lag l and falls to 0 at 2l. By default l is the first lag after which
 * five autocorrelations in a row are below 2 sqrt(log10(n) / n). The matrix is shrunk towards white
 * noise until its spectrum is at least 10 / n of the variance. Immutable.
 */
public final class LinearProcessBootstrap implements Resampler {

  private static final int AUTOMATIC = -1;

  private final int band;
  private final InnovationChoice innovations;

  private LinearProcessBootstrap(int band, InnovationChoice innovations) {
    this.band = band;
    this.innovations = innovations;
  }

  /**
   * Returns {@code lpb}. A test of Gaussianity gets normal innovations and any other the empirical
   * ones.
   */
  public static LinearProcessBootstrap of() {
    return new LinearProcessBootstrap(AUTOMATIC, InnovationChoice.OPEN);
  }

  /** Returns a copy with this l. */
  public LinearProcessBootstrap withBand(int lag) {
    if (lag < 0) {
      throw new InputException("band of lpb must be 0 or more, not " + lag);
    }
    return new LinearProcessBootstrap(lag, innovations);
  }

  /** Returns a copy that uses these innovations for every statistic. */
  public LinearProcessBootstrap withInnovations(Innovations innovations) {
    return new LinearProcessBootstrap(band, new InnovationChoice(innovations));
  }

  @Override
  public String name() {
    return Names.spec("lpb", Names.option("band", band, AUTOMATIC), innovations.option());
  }

  @Override
  public Optional<Resampler> withFreeVariance() {
    return Optional.of(withInnovations(Innovations.WILD));
  }

  @Override
  public Resampler forHypothesis(Hypothesis hypothesis) {
    return withInnovations(innovations.under(hypothesis));
  }

  @Override
  public Generator prepare(Sample observed, Remarks remarks) {
    return LinearNull.ofDisturbances(observed, values -> prepare(values, remarks));
  }

  private Generator prepare(double[] values, Remarks remarks) {
    Standardised data = new Standardised().load(values);
    BandedFactor factor = new BandedFactor(autocorrelations(data.values, remarks), data.length);
    factor.solve(data.values);
    double[] pool = Innovations.pool(data.values);
    Innovations source = innovations.source();
    return () ->
        (random, series) -> {
          source.draw(random, pool, series);
          factor.multiply(series);
          for (int t = 0; t < series.length; t++) {
            series[t] = data.level + data.unit * series[t];
          }
        };
  }

  private double[] autocorrelations(double[] x, Remarks remarks) {
    int n = x.length;
    int widest = Math.min((n - QuietLag.RUN - 1) / 2, Math.min(250, (int) (5 * Math.sqrt(n))));
    double[] r = new double[2 * widest + QuietLag.RUN + LaggedProducts.BLOCK];
    new LaggedProducts().fill(x, x, n, 0, 2 * widest + QuietLag.RUN, r);
    Kernels.scale(r, 1.0 / n, r.length);
    int l = band == AUTOMATIC ? QuietLag.of(r, n, widest) : band;
    if (l > widest) {
      throw new NotApplicableException(
          "the band would exceed "
              + widest
              + " lags, too many for a banded matrix; difference the series or use bootstrap");
    }
    double[] tapered = new double[Math.max(1, 2 * l)];
    Arrays.setAll(tapered, k -> k <= l ? r[k] : r[k] * (2 - (double) k / l));
    double shrinkage =
        Math.min(1, (1 - Math.min(0.5, 10.0 / n)) / Math.max(1e-9, 1 - lowestSpectrum(tapered)));
    for (int k = 1; k < tapered.length; k++) {
      tapered[k] *= shrinkage;
    }
    remarks.note("band", l);
    remarks.note("shrinkage", shrinkage);
    return tapered;
  }

  /**
   * A lower bound of 1 + 2 sum r_k cos(k w): its least value on a grid, less the most that it can
   * sag between two points.
   */
  private static double lowestSpectrum(double[] r) {
    int size = Integer.highestOneBit(r.length) * 4096;
    double[] padded = new double[size];
    double curvature = 0;
    for (int k = 1; k < r.length; k++) {
      padded[k] = 2 * r[k];
      curvature += 2.0 * k * k * Math.abs(r[k]);
    }
    new Fourier(size).forward(padded);
    double lowest = padded[1];
    for (int j = 0; j < size; j += 2) {
      lowest = Math.min(lowest, padded[j]);
    }
    return 1 + lowest - curvature * Math.pow(2 * Math.PI / size, 2) / 8;
  }

  @Override
  public void remark(Statistic statistic, Sample observed, Remarks remarks) {
    innovations.source().remark(statistic, observed, remarks);
    LinearNull.remark(statistic, observed, remarks);
    if (innovations.source() == Innovations.EMPIRICAL
        && statistic.hypothesis() == Hypothesis.LINEAR
        && Symptoms.skewed(observed)) {
      remarks.warnOfOtherNull(
          "rough-whitening",
          "a banded matrix whitens only roughly, so a linear series with skewed innovations may be"
              + " rejected too often; bootstrap holds its level there");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LinearProcessBootstrap that
        && band == that.band
        && innovations.equals(that.innovations);
  }

  @Override
  public int hashCode() {
    return Objects.hash(band, innovations);
  }
}
