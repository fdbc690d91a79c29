package org.tslin.bispectrum;

import java.io.Serializable;
import java.util.List;
import org.tslin.InputException;
import org.tslin.Sample;
import org.tslin.internal.numerics.QuietLag;
import org.tslin.internal.numerics.Standardised;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.text.Names;

/**
 * The settings of a lag-window estimate. By default the series is prewhitened, the window is {@link
 * LagWindow#CONICAL}, and the bandwidth is max(6, round(n^(3/8))). Immutable.
 */
public final class BispectrumEstimator implements Serializable {
  private static final int WIDEST = 200;
  private static final double FROM_DATA = -1;

  final LagWindow window;
  final boolean prewhiten;
  private final double bandwidth;

  private BispectrumEstimator(LagWindow window, double bandwidth, boolean prewhiten) {
    this.window = window;
    this.bandwidth = bandwidth;
    this.prewhiten = prewhiten;
  }

  /** Returns the defaults. */
  public static BispectrumEstimator of() {
    return new BispectrumEstimator(LagWindow.CONICAL, 0, true);
  }

  /** Returns a copy with this window. */
  public BispectrumEstimator withWindow(LagWindow window) {
    return new BispectrumEstimator(window, bandwidth, prewhiten);
  }

  /**
   * Returns a copy with this bandwidth m0 of the spectrum. The bispectrum's is 1, 1.1, 1.07 or 3.14
   * times m0, in the order of {@link LagWindow}.
   */
  public BispectrumEstimator withBandwidth(double bandwidth) {
    if (!(bandwidth >= 2 && bandwidth <= WIDEST)) {
      throw new InputException(
          "the bandwidth must lie between 2 and " + WIDEST + ", not " + bandwidth);
    }
    return new BispectrumEstimator(window, bandwidth, prewhiten);
  }

  /**
   * Returns a copy whose m0 is twice the lag after which the series' autocorrelations stay
   * insignificant (Politis 2003), but at least 4 and at most the square root of n.
   *
   * @since 1.3
   */
  public BispectrumEstimator withAutomaticBandwidth() {
    return new BispectrumEstimator(window, FROM_DATA, prewhiten);
  }

  /** Returns the bandwidth for a centred series, before any prewhitening. */
  Smoothing smoothing(double[] x, int n) {
    if (bandwidth != FROM_DATA) {
      return Smoothing.of(window, bandwidth > 0 ? bandwidth : Smoothing.defaultBandwidth(n, 6));
    }
    int widest = Math.min(WIDEST, (int) Math.sqrt(n));
    int lag = QuietLag.of(QuietLag.correlations(x, n, widest + QuietLag.RUN), n, widest);
    return Smoothing.of(window, Math.max(4, Math.min(widest, 2 * lag)));
  }

  Smoothing smoothing(Sample observed) {
    Workbench bench = Workbench.of(observed);
    return bandwidth == FROM_DATA
        ? smoothing(bench.x(), bench.xLength())
        : smoothing(new double[0], observed.length());
  }

  /**
   * Returns a copy that first filters the series by a Yule-Walker autoregression chosen by AIC, or
   * does not. A linear filter leaves the true normalised bispectrum unchanged.
   */
  public BispectrumEstimator withPrewhitening(boolean prewhiten) {
    return new BispectrumEstimator(window, bandwidth, prewhiten);
  }

  /**
   * Estimates the spectrum and the bispectrum.
   *
   * @throws InputException if the series is constant, not finite, or has fewer than 20 values
   */
  public Bispectrum estimate(double[] series) {
    if (series.length < 20) {
      throw new InputException(
          "too few values: the bispectrum needs at least 20 and the series has " + series.length);
    }
    Standardised x = new Standardised().load(series);
    return new Bispectrum(
        new Whitened().load(x.values, x.length, prewhiten),
        x.unit,
        smoothing(x.values, x.length),
        (prewhiten ? Prefilter.PREWHITENED : Prefilter.RAW).floor());
  }

  List<String> options() {
    return List.of(
        Names.option("window", window, LagWindow.CONICAL),
        bandwidth == FROM_DATA ? "bandwidth=auto" : Names.option("bandwidth", bandwidth, 0.0),
        Names.option("prewhiten", prewhiten, true));
  }
}
