package org.tslin.bispectrum;

import java.util.Arrays;
import java.util.List;
import org.tslin.Sample;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LaggedProducts;
import org.tslin.internal.sample.Workbench;

/**
 * The windowed second- and third-order cumulants of one series at a time. Belongs to one thread.
 */
final class Cumulants {
  final Smoothing smoothing;

  /** V, the sum of the squared weights. */
  final double energy;

  /** kappa(a / m, b / m) C(a, b) at [reach + a][reach + b]. */
  final double[][] third;

  /** T(h / m0) g(h). */
  final double[] second;

  int length;

  /**
   * Window and cumulant depend only on the gaps between 0, a and b, so 0 &lt;= b &lt;= a is enough:
   * [b][a].
   */
  private final double[][] weights;

  private final double[][] wedge;
  private double[] product = new double[0];

  Cumulants(Smoothing smoothing) {
    this.smoothing = smoothing;
    int reach = smoothing.reach();
    weights = new double[reach + 1][reach + 1];
    wedge = new double[reach + 1][reach + LaggedProducts.BLOCK];
    third = new double[2 * reach + 1][2 * reach + 1];
    second = new double[(int) smoothing.m0() + LaggedProducts.BLOCK];
    for (int b = 0; b <= reach; b++) {
      for (int a = b; a <= reach; a++) {
        weights[b][a] = smoothing.window().weight(a / smoothing.m(), b / smoothing.m());
      }
    }
    unfold(weights);
    energy = Arrays.stream(third).mapToDouble(row -> Kernels.dot(row, row, row.length)).sum();
  }

  /** Returns the cumulants of a sample's y, which its statistics share. */
  static Cumulants of(Sample sample, Prefilter prefilter, Smoothing smoothing) {
    Workbench bench = Workbench.of(sample);
    List<Object> key = List.of(prefilter, smoothing);
    return bench.memo(
        key,
        Cumulants.class,
        () ->
            bench
                .workspace(key, Cumulants.class, () -> new Cumulants(smoothing))
                .load(prefilter.on(sample)));
  }

  Cumulants load(Whitened series) {
    double[] y = series.values;
    length = series.length;
    product = Kernels.atLeast(product, y.length);
    LaggedProducts.direct(y, y, length, 0, (int) smoothing.m0(), second);
    for (int h = 0; h < second.length; h++) {
      second[h] *= LagWindow.trapezoid(h / smoothing.m0()) / length;
    }
    for (int b = 0; b < weights.length; b++) {
      int last = weights.length - 1;
      while (last >= b && weights[b][last] == 0) {
        last--;
      }
      System.arraycopy(y, Math.min(b, length), product, 0, Math.max(0, length - b));
      Kernels.multiply(product, y, product, length - b);
      LaggedProducts.direct(y, product, length, b, last, wedge[b]);
      for (int a = b; a < weights.length; a++) {
        wedge[b][a] *= weights[b][a] / length;
      }
    }
    unfold(wedge);
    return this;
  }

  private void unfold(double[][] part) {
    int reach = weights.length - 1;
    for (int a = -reach; a <= reach; a++) {
      for (int b = -reach; b <= reach; b++) {
        int low = Math.min(0, Math.min(a, b));
        int high = Math.max(0, Math.max(a, b));
        third[reach + a][reach + b] =
            high - low > reach ? 0 : part[a + b - high - 2 * low][high - low];
      }
    }
  }

  /**
   * Returns c = 4 pi N / V, which makes the normalised bispectrum chi-square(2) under Gaussianity.
   */
  double scale() {
    return 4 * Math.PI * length / energy;
  }

  /** Returns L = round(0.9 sqrt(V)): at this resolution the estimates are nearly independent. */
  int resolution() {
    return (int) Math.round(0.9 * Math.sqrt(energy));
  }
}
