package org.tslin.internal.numerics;

import java.util.Arrays;

/**
 * The Fourier transforms of a series' tapered segments, which overlap by half. Belongs to one
 * thread.
 */
public final class Segments {
  /** The last transform, at the frequencies k / length for k below length / 2. */
  public final double[] real;

  public final double[] imaginary;

  private final double[] taper;
  private final double[] buffer;
  private final Fourier fourier;

  /**
   * The taper is sin^power. Hann's has the power 2, and a higher one leaks less to far frequencies.
   */
  public Segments(int length, int power) {
    taper = new double[length];
    Arrays.setAll(taper, t -> Math.pow(Math.sin(Math.PI * t / length), power));
    buffer = new double[length];
    fourier = new Fourier(length);
    real = new double[length / 2];
    imaginary = new double[length / 2];
  }

  public static int count(int n, int length) {
    return n < length ? 0 : (n - length) / (length / 2) + 1;
  }

  /** Transforms one segment, less its mean. */
  public void load(double[] x, int segment) {
    int length = buffer.length;
    System.arraycopy(x, segment * (length / 2), buffer, 0, length);
    Kernels.centre(buffer, buffer, length);
    Kernels.multiply(buffer, taper, buffer, length);
    fourier.forward(buffer);
    real[0] = buffer[0];
    for (int k = 1; k < real.length; k++) {
      real[k] = buffer[2 * k];
      imaginary[k] = buffer[2 * k + 1];
    }
  }

  /** Returns Welch's estimate of the spectrum, which for white noise is its variance. */
  public double[] spectrum(double[] x, int n) {
    int count = count(n, buffer.length);
    double[] power = new double[real.length];
    for (int segment = 0; segment < count; segment++) {
      load(x, segment);
      for (int k = 0; k < power.length; k++) {
        power[k] += real[k] * real[k] + imaginary[k] * imaginary[k];
      }
    }
    Kernels.scale(power, 1 / (count * Kernels.dot(taper, taper, taper.length)), power.length);
    return power;
  }
}
