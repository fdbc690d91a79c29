package org.tslin.bispectrum;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.tslin.internal.numerics.Fourier;
import org.tslin.internal.numerics.Kernels;

/**
 * Hinich's estimate: the third-order periodogram averaged over squares of M by M Fourier
 * frequencies. Belongs to one thread.
 */
final class DirectEstimate {
  private final int n;
  private final Fourier fourier;
  private final double[] packed;
  private final double[] re;
  private final double[] im;

  DirectEstimate(int n) {
    this.n = n;
    fourier = new Fourier(n);
    packed = new double[n];
    re = new double[n];
    im = new double[n];
  }

  /** M = round(n^0.55). */
  static int side(int n) {
    return (int) Math.round(Math.pow(n, 0.55));
  }

  /** Returns Z for each square inside the principal domain. */
  Ordinates of(Whitened y) {
    System.arraycopy(y.values, 0, packed, 0, y.length);
    Arrays.fill(packed, y.length, n, 0);
    fourier.forward(packed);
    for (int j = 1; j <= fourier.pairs(); j++) {
      re[j] = packed[2 * j];
      im[j] = packed[fourier.imaginary(j)];
      re[n - j] = re[j];
      im[n - j] = -im[j];
    }
    if (n % 2 == 0) {
      re[n / 2] = packed[1];
    }
    int side = side(n);
    DoubleStream.Builder values = DoubleStream.builder();
    for (int a = 1; (2 * a + 3) * side < n; a++) {
      for (int b = 0; b < a && (2 * a + b + 3) * side < n; b++) {
        values.add(square(a * side + 1, b * side + 1, side, y.length));
      }
    }
    return new Ordinates(values.build().toArray(), 1);
  }

  /** Z = 2 N M^2 |F|^2 / (n^2 S1 S2 S3), with the divisors of the averages gathered. */
  private double square(int first, int second, int side, double count) {
    double real = 0;
    double imaginary = 0;
    for (int j = first; j < first + side; j++) {
      double sumReal = 0;
      double sumImaginary = 0;
      for (int l = second; l < second + side; l++) {
        sumReal += re[l] * re[j + l] + im[l] * im[j + l];
        sumImaginary += im[l] * re[j + l] - re[l] * im[j + l];
      }
      real += re[j] * sumReal - im[j] * sumImaginary;
      imaginary += re[j] * sumImaginary + im[j] * sumReal;
    }
    double diagonal = 0;
    for (int d = 0; d < 2 * side - 1; d++) {
      diagonal += (side - Math.abs(d - side + 1)) * power(first + second + d, 1);
    }
    return 2
        * Math.pow(count * side / n, 2)
        * (real * real + imaginary * imaginary)
        / (power(first, side) * power(second, side) * diagonal);
  }

  private double power(int from, int count) {
    return Kernels.dot(re, from, re, from, count) + Kernels.dot(im, from, im, from, count);
  }
}
