package org.tslin.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.tslin.internal.numerics.Kernels;

/** A variance that is a function of time alone. */
@SuppressWarnings("ArrayRecordComponent")
public record FixedVariance(double[] variances, List<ChosenTerm> terms) implements ErrorVariance {
  static FixedVariance constant(int rows) {
    double[] ones = new double[rows];
    Arrays.fill(ones, 1);
    return new FixedVariance(ones, List.of());
  }

  /**
   * Fisher scoring of ln h on columns that are nearly orthogonal. It stays constant where the score
   * shows that the charge is out of reach.
   */
  public static double[] logLinear(double[] squares, List<double[]> columns, double charge) {
    int n = squares.length;
    double[] h = constant(n).variances;
    double[] logs = new double[n];
    double[] excess = new double[n];
    for (int step = 0; step < 8; step++) {
      for (int t = 0; t < n; t++) {
        excess[t] = squares[t] / h[t];
      }
      Kernels.scale(excess, 1 / Kernels.centre(excess, excess, n), n);
      double gain = 0;
      for (double[] column : columns) {
        double score = Kernels.dot(column, excess, n);
        double move = score / Kernels.dot(column, column, n);
        gain += move * score / 2;
        Kernels.add(logs, move, column, n);
      }
      if (!(gain > (step == 0 ? charge / 2 : 0.1))) {
        break;
      }
      Arrays.setAll(h, t -> Math.exp(logs[t]));
    }
    return h;
  }

  @Override
  public double charge() {
    return ChosenTerm.charge(terms);
  }

  @Override
  public double[] of(double[] e) {
    return variances;
  }

  FixedVariance times(FixedVariance other) {
    double[] product = new double[variances.length];
    Kernels.multiply(variances, other.variances, product, product.length);
    return new FixedVariance(product, Stream.concat(terms.stream(), other.terms.stream()).toList());
  }

  double[] standardised(double[] e) {
    double[] z = new double[e.length];
    for (int t = 0; t < z.length; t++) {
      z[t] = e[t] / Math.sqrt(variances[t]);
    }
    return z;
  }
}
