package org.tslin.internal.dependence;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.tslin.internal.numerics.Kernels;

/**
 * Integrals of |cov(f(z_t), exp(i v z_{t-j}))|^2 over a standard normal v. The trapezoid rule is
 * exact to about 1e-8 once its period exceeds the range of z by six. Belongs to one thread.
 */
public final class Characteristic {
  private static final double REACH = 6;

  /** The cosine and the sine at each node, times the root of its weight. */
  private double[][] waves = new double[0][];

  private int count;
  private int n;

  public Characteristic load(double[] z, int length) {
    n = length;
    DoubleSummaryStatistics range = Arrays.stream(z, 0, n).summaryStatistics();
    double step = 2 * Math.PI / (range.getMax() - range.getMin() + REACH);
    count = 2 * (int) Math.ceil(REACH / step);
    if (waves.length < count || waves[0].length < n) {
      waves = new double[count + 8][n];
    }
    for (int t = 0; t < n; t++) {
      waves[0][t] = Math.cos(step * z[t]);
      waves[1][t] = Math.sin(step * z[t]);
    }
    for (int k = 2; k < count; k += 2) {
      turn(waves[k - 2], waves[k - 1], waves[k], waves[k + 1]);
    }
    for (int k = 0; k < count; k++) {
      int node = k / 2 + 1;
      Kernels.scale(
          waves[k],
          Math.sqrt(2 * step * Math.exp(-Math.pow(node * step, 2) / 2) / Math.sqrt(2 * Math.PI)),
          n);
    }
    return this;
  }

  private void turn(double[] cos, double[] sin, double[] nextCos, double[] nextSin) {
    double[] c = waves[0];
    double[] s = waves[1];
    for (int t = 0; t < n; t++) {
      nextCos[t] = cos[t] * c[t] - sin[t] * s[t];
      nextSin[t] = sin[t] * c[t] + cos[t] * s[t];
    }
  }

  /** Returns the integral for the values f(z_t). */
  public double of(double[] f, int lag) {
    int m = n - lag;
    double[] centred = Arrays.copyOfRange(f, lag, n);
    Kernels.centre(centred, centred, m);
    double[] products = new double[count];
    Kernels.dots(centred, waves, count, m, products);
    return Kernels.dot(products, products, count) / m / m;
  }

  /** Returns it for f = exp(i u z), integrated over a standard normal u too. */
  public double ofAll(int lag) {
    return IntStream.range(0, count).mapToDouble(k -> of(waves[k], lag)).sum();
  }
}
