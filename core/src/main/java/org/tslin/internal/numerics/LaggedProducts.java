package org.tslin.internal.numerics;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The sums of later[t] earlier[t - k], directly for few lags and by FFT for many. Belongs to one
 * thread.
 */
public final class LaggedProducts {
  /** Lags computed in one pass; an output array needs this much room past its last lag. */
  public static final int BLOCK = 6;

  private static final int FFT_FROM = 400;
  private double[][] spectrum = {{}, {}};

  /** Fills out[from..to], and returns the last lag filled, which may lie beyond. */
  public int fill(double[] later, double[] earlier, int n, int from, int to, double[] out) {
    if (to - from < FFT_FROM) {
      return direct(later, earlier, n, from, to, out);
    }
    byFft(later, earlier, n, from, to, out);
    return to;
  }

  public static int direct(
      double[] later, double[] earlier, int n, int from, int to, double[] out) {
    int last = to + Math.floorMod(from - 1 - to, BLOCK);
    VectorCode.loops(n - last).laggedProducts(later, earlier, n, from, last, out);
    return last;
  }

  /** Fills out[1..to], and perhaps the rest of its block. */
  public static void upTo(double[] later, double[] earlier, int n, int to, double[] out) {
    VectorCode.loops(n - to).laggedProducts(later, earlier, n, 1, to, out);
  }

  /** Both series ride one complex transform, as its real and imaginary parts. */
  private void byFft(double[] later, double[] earlier, int n, int from, int to, double[] out) {
    int size = Integer.highestOneBit(n + to) * 2;
    if (spectrum[0].length != size) {
      spectrum = new double[2][size];
    }
    double[] re = spectrum[0];
    double[] im = spectrum[1];
    System.arraycopy(later, 0, re, 0, n);
    System.arraycopy(earlier, 0, im, 0, n);
    Arrays.fill(re, n, size, 0);
    Arrays.fill(im, n, size, 0);
    FastFourierTransformer.transformInPlace(
        spectrum, DftNormalization.STANDARD, TransformType.FORWARD);
    for (int j = 0; j <= size / 2; j++) {
      int mirror = (size - j) % size;
      double laterRe = (re[j] + re[mirror]) / 2;
      double laterIm = (im[j] - im[mirror]) / 2;
      double earlierRe = (im[j] + im[mirror]) / 2;
      double earlierIm = (re[mirror] - re[j]) / 2;
      re[j] = laterRe * earlierRe + laterIm * earlierIm;
      im[j] = laterIm * earlierRe - laterRe * earlierIm;
      re[mirror] = re[j];
      im[mirror] = -im[j];
    }
    FastFourierTransformer.transformInPlace(
        spectrum, DftNormalization.STANDARD, TransformType.INVERSE);
    System.arraycopy(re, from, out, from, to - from + 1);
  }
}
