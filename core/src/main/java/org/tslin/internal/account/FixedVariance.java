package org.tslin.internal.account;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.tslin.internal.numerics.Kernels;

/** A variance that is a function of time alone. */
@SuppressWarnings("ArrayRecordComponent")
record FixedVariance(double[] variances, double charge, List<Blemish> blemishes)
    implements ErrorVariance {
  static FixedVariance constant(int rows) {
    double[] ones = new double[rows];
    Arrays.fill(ones, 1);
    return new FixedVariance(ones, 0, List.of());
  }

  @Override
  public double[] of(double[] e) {
    return variances;
  }

  FixedVariance times(FixedVariance other) {
    double[] product = new double[variances.length];
    Kernels.multiply(variances, other.variances, product, product.length);
    return new FixedVariance(
        product,
        charge + other.charge,
        Stream.concat(blemishes.stream(), other.blemishes.stream()).toList());
  }

  double[] standardised(double[] e) {
    double[] z = new double[e.length];
    for (int t = 0; t < z.length; t++) {
      z[t] = e[t] / Math.sqrt(variances[t]);
    }
    return z;
  }
}
