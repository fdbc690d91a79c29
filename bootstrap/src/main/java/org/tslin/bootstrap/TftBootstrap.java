package org.tslin.bootstrap;

import java.util.Arrays;
import org.tslin.InputException;
import org.tslin.Remarks;
import org.tslin.Resampler;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.internal.numerics.Fourier;
import org.tslin.internal.numerics.Standardised;
import org.tslin.internal.text.Names;

/**
 * The residual-based time-frequency toggle bootstrap (Kirch and Politis 2011): divides the Fourier
 * coefficients by the root of a smoothed periodogram, resamples their real and imaginary parts,
 * multiplies back and inverts. Independent coefficients make the replicates Gaussian in the limit,
 * so the null is a Gaussian linear process.
 *
 * <p>The smoother is the Bartlett-Priestley kernel over h Fourier frequencies on each side; by
 * default h = n^0.6 / 4, at least 2. Immutable.
 */
public final class TftBootstrap implements Resampler {
  private final int bandwidth;

  private TftBootstrap(int bandwidth) {
    this.bandwidth = bandwidth;
  }

  /** Returns {@code tft}. */
  public static TftBootstrap of() {
    return new TftBootstrap(0);
  }

  /** Returns a copy with this h. */
  public TftBootstrap withBandwidth(int frequencies) {
    if (frequencies < 1) {
      throw new InputException("bandwidth of tft must be 1 or more, not " + frequencies);
    }
    return new TftBootstrap(frequencies);
  }

  @Override
  public String name() {
    return Names.spec("tft", Names.option("bandwidth", bandwidth, 0));
  }

  @Override
  public Generator prepare(Sample observed, Remarks remarks) {
    return LinearNull.ofDisturbances(observed, values -> prepare(values, remarks));
  }

  private Generator prepare(double[] values, Remarks remarks) {
    Standardised data = new Standardised().load(values);
    int n = data.length;
    int h = bandwidth > 0 ? bandwidth : (int) Math.max(2, Math.round(Math.pow(n, 0.6) / 4));
    remarks.note("null", "Gaussian linear");
    remarks.note("bandwidth", h);
    Fourier transform = new Fourier(n);
    transform.forward(data.values);
    double[] spreads = spreads(transform, data.values, h);
    double[] residuals = new double[2 * transform.pairs()];
    Arrays.setAll(
        residuals,
        i -> data.values[i % 2 == 0 ? i + 2 : transform.imaginary(i / 2 + 1)] / spreads[i / 2 + 1]);
    double[] pool = Innovations.pool(residuals);
    return () -> {
      Fourier fourier = new Fourier(n);
      return (random, series) -> {
        Innovations.EMPIRICAL.draw(random, pool, series);
        for (int j = 1; j <= fourier.pairs(); j++) {
          series[2 * j] *= spreads[j];
          series[fourier.imaginary(j)] *= spreads[j];
        }
        series[0] = 0;
        // Frequency n / 2 is real, so it has the variance of both parts.
        if (n % 2 == 0) {
          series[1] *= Math.sqrt(2) * spreads[fourier.pairs()];
        }
        fourier.inverse(series);
        for (int t = 0; t < n; t++) {
          series[t] = data.level + data.unit * series[t];
        }
      };
    };
  }

  /** The standard deviation of either part of each coefficient. */
  private static double[] spreads(Fourier fourier, double[] coefficients, int h) {
    double[] spreads = new double[fourier.pairs() + 1];
    for (int j = 1; j < spreads.length; j++) {
      double sum = 0;
      double weights = 0;
      for (int k = Math.max(1, j - h); k <= Math.min(fourier.pairs(), (long) j + h); k++) {
        double distance = (k - j) / (h + 1.0);
        sum += (1 - distance * distance) * fourier.power(coefficients, k);
        weights += 1 - distance * distance;
      }
      spreads[j] = Math.max(1e-100, Math.sqrt(sum / weights / 2));
    }
    return spreads;
  }

  @Override
  public void remark(Statistic statistic, Sample observed, Remarks remarks) {
    LinearNull.remark(statistic, observed, remarks);
    LinearNull.remarkGaussian(statistic, remarks);
  }
}
