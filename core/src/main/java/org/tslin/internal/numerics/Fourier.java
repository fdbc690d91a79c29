package org.tslin.internal.numerics;

import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/**
 * The discrete Fourier transform of a real series of any length, in place. Frequency j = 1..pairs()
 * has its real part at index 2j and its imaginary part at {@link #imaginary}. Index 0 holds
 * frequency 0, and for an even length index 1 holds frequency n / 2. Belongs to one thread.
 */
public final class Fourier {
  static {
    // Replicates already fill the cores, and the library's own threads would outlive the program.
    CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
    CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
  }

  private final DoubleFFT_1D transform;
  private final int n;

  public Fourier(int n) {
    this.n = n;
    transform = new DoubleFFT_1D(n);
  }

  public int pairs() {
    return (n - 1) / 2;
  }

  public int imaginary(int j) {
    return 2 * j + 1 < n ? 2 * j + 1 : 1;
  }

  public double power(double[] coefficients, int j) {
    return coefficients[2 * j] * coefficients[2 * j]
        + coefficients[imaginary(j)] * coefficients[imaginary(j)];
  }

  public void forward(double[] values) {
    transform.realForward(values);
  }

  public void inverse(double[] coefficients) {
    transform.realInverse(coefficients, true);
  }
}
