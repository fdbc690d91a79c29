package org.tslin.bispectrum;

import java.util.List;
import java.util.stream.IntStream;
import org.tslin.internal.numerics.Kernels;

/**
 * A lag-window estimate for the centred, and by default prewhitened, series y of length N, in the
 * data's units (Berg, McMurry and Politis 2012). Frequencies are in radians. Make one with a {@link
 * BispectrumEstimator}. Immutable.
 */
public final class Bispectrum {
  private final Whitened y;
  private final double unit;
  private final Cumulants cumulants;
  private final double floor;

  /**
   * The estimate at one pair of frequencies.
   *
   * @param w1 the first frequency
   * @param w2 the second frequency
   * @param real the real part of B = (2 pi)^-2 sum kappa(a / m, b / m) C(a, b) exp(-i (a w1 + b
   *     w2))
   * @param imaginary its imaginary part
   * @param normalized K = |B|^2 / (f(w1) f(w2) f(w1 + w2)): zero for a Gaussian series, constant
   *     for a linear one
   */
  public record Point(double w1, double w2, double real, double imaginary, double normalized) {}

  Bispectrum(Whitened y, double unit, Smoothing smoothing, double floor) {
    this.y = y;
    this.unit = unit;
    this.floor = floor;
    cumulants = new Cumulants(smoothing).load(y);
  }

  /** Returns N. */
  public int length() {
    return y.length;
  }

  /** Returns the order of the prewhitening autoregression. */
  public int prewhiteningOrder() {
    return y.order;
  }

  /** Returns the bispectrum's bandwidth m. */
  public double bandwidth() {
    return cumulants.smoothing.m();
  }

  /** Returns c = 4 pi N / sum kappa^2. Under Gaussianity c K is about chi-square(2). */
  public double scale() {
    return cumulants.scale();
  }

  /**
   * Returns L = round(0.9 sqrt(sum kappa^2)), the standard resolution of {@link #grid}. The dense
   * grid has 2L.
   */
  public int resolution() {
    return cumulants.resolution();
  }

  /** Returns g(h) = (1 / N) sum y(t) y(t + h). */
  public double autocovariance(int lag) {
    int h = Math.min(y.length, Math.abs(lag));
    return unit * unit * Kernels.dot(y.values, 0, y.values, h, y.length - h) / y.length;
  }

  /** Returns C(a, b) = (1 / N) sum y(t) y(t + a) y(t + b). */
  public double cumulant(int a, int b) {
    double sum = 0;
    for (int t = -Math.min(0, Math.min(a, b)); t < y.length - Math.max(0, Math.max(a, b)); t++) {
      sum += y.values[t] * y.values[t + a] * y.values[t + b];
    }
    return unit * unit * unit * sum / y.length;
  }

  /**
   * Returns the spectrum of y, and so by default that of the prewhitened series. It is f(w) = (1 /
   * 2 pi) sum T(h / m0) g(h) cos(h w), but at least 0.1 g(0) / (2 pi), or 0.01 g(0) / (2 pi)
   * without prewhitening.
   */
  public double spectrum(double w) {
    return unit * unit * single(w, 0).spectrum(cumulants, 0, floor);
  }

  /** Returns the estimate at one point. */
  public Point at(double w1, double w2) {
    return points(single(w1, w2)).get(0);
  }

  /**
   * Returns the estimates at ((i + 1/2) h, (j + 1/2) h) for h = 2 pi / (L + 1/2), 0 &lt;= j &lt; i
   * and 2i + j + 2 &lt;= L, ordered by i and then j.
   */
  public List<Point> grid(int resolution) {
    return points(FrequencyGrid.onGrid(cumulants.smoothing, resolution));
  }

  private FrequencyGrid single(double w1, double w2) {
    return new FrequencyGrid(cumulants.smoothing, new double[] {w1}, new double[] {w2});
  }

  private List<Point> points(FrequencyGrid frequencies) {
    frequencies.apply(cumulants, floor);
    double cube = unit * unit * unit;
    return IntStream.range(0, frequencies.real.length)
        .mapToObj(
            k ->
                new Point(
                    frequencies.first[k],
                    frequencies.second[k],
                    cube * frequencies.real[k],
                    cube * frequencies.imaginary[k],
                    frequencies.normalized(k)))
        .toList();
  }
}
