package org.tslin.bispectrum;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.tslin.Remarks;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Sorter;

/** The bispectrum at fixed pairs of frequencies, with their phase tables. Belongs to one thread. */
final class FrequencyGrid {
  final double[] first;
  final double[] second;
  final double[] real;
  final double[] imaginary;

  /** f(w1) f(w2) f(w1 + w2). */
  final double[] spectra;

  /** Whether the floor under the spectrum was needed. */
  boolean floored;

  private final int[] bySecond;
  private final Phases[][] phases;
  private final double[] innerReal;
  private final double[] innerImaginary;

  /** cos and sin of h w, for h = -longest..longest. */
  private static final class Phases {
    final double[] cos;
    final double[] sin;

    Phases(double w, int longest) {
      cos = new double[2 * longest + 1];
      sin = new double[2 * longest + 1];
      Arrays.setAll(cos, i -> Math.cos((i - longest) * w));
      Arrays.setAll(sin, i -> Math.sin((i - longest) * w));
    }
  }

  FrequencyGrid(Smoothing smoothing, double[] first, double[] second) {
    this.first = first;
    this.second = second;
    int count = first.length;
    real = new double[count];
    imaginary = new double[count];
    spectra = new double[count];
    bySecond = new Sorter().order(second, count);
    phases = new Phases[count][];
    Map<Double, Phases> tables = new HashMap<>();
    Arrays.setAll(
        phases,
        k ->
            DoubleStream.of(first[k], second[k], first[k] + second[k])
                .mapToObj(
                    w -> tables.computeIfAbsent(w, key -> new Phases(key, smoothing.longestLag())))
                .toArray(Phases[]::new));
    innerReal = new double[2 * smoothing.reach() + 1];
    innerImaginary = new double[innerReal.length];
  }

  /**
   * The points ((i + 1/2) h, (j + 1/2) h) with h = 2 pi / (L + 1/2), 0 &lt;= j &lt; i and 2i + j +
   * 2 &lt;= L.
   */
  static FrequencyGrid onGrid(Smoothing smoothing, int resolution) {
    double h = 2 * Math.PI / (resolution + 0.5);
    DoubleStream.Builder first = DoubleStream.builder();
    DoubleStream.Builder second = DoubleStream.builder();
    for (int i = 1; 2 * i + 2 <= resolution; i++) {
      for (int j = 0; j < i && 2 * i + j + 2 <= resolution; j++) {
        first.add((i + 0.5) * h);
        second.add((j + 0.5) * h);
      }
    }
    return new FrequencyGrid(smoothing, first.build().toArray(), second.build().toArray());
  }

  /** The double sum separates: the sum over b serves every point with the same w2. */
  FrequencyGrid apply(Cumulants cumulants, double floor) {
    int width = innerReal.length;
    int from = cumulants.smoothing.longestLag() - cumulants.smoothing.reach();
    double scale = 1 / (4 * Math.PI * Math.PI);
    double previous = Double.NaN;
    floored = false;
    for (int k : bySecond) {
      Phases outer = phases[k][0];
      Phases inner = phases[k][1];
      for (int a = 0; a < width && second[k] != previous; a++) {
        innerReal[a] = Kernels.dot(cumulants.third[a], 0, inner.cos, from, width);
        innerImaginary[a] = -Kernels.dot(cumulants.third[a], 0, inner.sin, from, width);
      }
      previous = second[k];
      real[k] =
          scale
              * (Kernels.dot(innerReal, 0, outer.cos, from, width)
                  + Kernels.dot(innerImaginary, 0, outer.sin, from, width));
      imaginary[k] =
          scale
              * (Kernels.dot(innerImaginary, 0, outer.cos, from, width)
                  - Kernels.dot(innerReal, 0, outer.sin, from, width));
      spectra[k] =
          spectrum(cumulants, outer, floor)
              * spectrum(cumulants, inner, floor)
              * spectrum(cumulants, phases[k][2], floor);
    }
    return this;
  }

  /** Returns f at the first frequency of point k. */
  double spectrum(Cumulants cumulants, int k, double floor) {
    return spectrum(cumulants, phases[k][0], floor);
  }

  private double spectrum(Cumulants cumulants, Phases at, double floor) {
    double[] g = cumulants.second;
    double sum =
        g[0]
            + 2
                * Kernels.dot(
                    g,
                    1,
                    at.cos,
                    cumulants.smoothing.longestLag() + 1,
                    (int) cumulants.smoothing.m0());
    floored |= sum < floor * g[0];
    return Math.max(sum, floor * g[0]) / (2 * Math.PI);
  }

  /** Returns K = |B|^2 / (f f f). */
  double normalized(int k) {
    return (real[k] * real[k] + imaginary[k] * imaginary[k]) / spectra[k];
  }

  void remark(Remarks remarks) {
    if (floored) {
      remarks.warn(
          "spectrum-floor",
          "the estimated spectrum nearly vanishes at some frequency and was raised to a floor;"
              + " prewhiten the series or lower the bandwidth");
    }
  }
}
