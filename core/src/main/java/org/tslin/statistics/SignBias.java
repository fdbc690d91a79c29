package org.tslin.statistics;

import org.tslin.Departure;
import org.tslin.Law;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.SubsamplingRule;
import org.tslin.internal.numerics.Cholesky;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.sample.Symptoms;
import org.tslin.internal.sample.Workbench;

/**
 * Engle and Ng's (1993) joint test for asymmetry: N R^2 of z_t^2 on the sign of the last error, and
 * on its size after a fall and after a rise, against chi-square(3). Immutable.
 *
 * @since 1.1
 */
public final class SignBias implements Statistic {
  private static final int TERMS = 3;

  private SignBias() {}

  /** Returns the test. */
  public static SignBias of() {
    return new SignBias();
  }

  @Override
  public String name() {
    return "sign-bias";
  }

  @Override
  public Departure departure() {
    return Departure.ASYMMETRY;
  }

  @Override
  public double value(Sample sample) {
    Workbench bench = Workbench.of(sample);
    int rows = sample.residualCount() - 1;
    double[] z = bench.z();
    double[] volatility = sample.fit().volatility().orElse(null);
    double[][] columns = new double[TERMS + 1][rows];
    for (int t = 0; t < rows; t++) {
      columns[0][t] = z[t] < 0 ? 1 : 0;
      columns[z[t] < 0 ? 1 : 2][t] =
          volatility == null ? z[t] : z[t] * volatility[t] / volatility[0];
    }
    System.arraycopy(bench.correlations().centred(2), 1, columns[TERMS], 0, rows);
    for (double[] column : columns) {
      Kernels.centre(column, column, rows);
    }
    double[][] gram = Kernels.moments(columns, TERMS + 1, rows);
    double total = gram[TERMS][TERMS];
    Cholesky.factor(gram, TERMS + 1, 1e-11);
    return rows * Kernels.dot(gram[TERMS], gram[TERMS], TERMS) / total;
  }

  @Override
  public void remark(Sample sample, Remarks remarks) {
    Symptoms.remarkOnSwamping(sample, remarks);
  }

  @Override
  public Law law(Sample sample, Remarks remarks) {
    if (!Workbench.of(sample).structure().constantVariance()) {
      remarks.warn(
          "law-ignores-variance",
          "this p-value ignores the fitted variance and usually rejects too seldom; use bootstrap");
    }
    return Law.chiSquare(TERMS);
  }

  @Override
  public SubsamplingRule subsamplingRule(boolean centered) {
    return SubsamplingRule.pivot(this, 1, 30);
  }
}
