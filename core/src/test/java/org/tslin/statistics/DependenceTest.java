package org.tslin.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.tslin.Sample;
import org.tslin.testing.Centring;
import org.tslin.testing.Data;

/** Holds the measures of dependence to their definitions. */
class DependenceTest {
  private static final double[] X = Data.named("log-lynx");
  private static final int N = X.length;
  private static final double[] Z = standardised();

  private static double[] standardised() {
    double mean = Arrays.stream(X).average().orElseThrow();
    double sd =
        Math.sqrt(Arrays.stream(X).map(x -> (x - mean) * (x - mean)).average().orElseThrow());
    return Data.affine(X, 1 / sd, -mean / sd);
  }

  private static double value(Dependence statistic) {
    return Sample.of(new Centring(), X).valueOf(statistic.withLags(2));
  }

  private static double weighted(IntToDoubleFunction term) {
    return 4.0 / 9 * (N - 1) * term.applyAsDouble(1) + 1.0 / 9 * (N - 2) * term.applyAsDouble(2);
  }

  /** The mean of a(s, t) times the doubly centred normal kernel of the lagged values. */
  private static double kernelForm(int lag, DoubleBinaryOperator a) {
    int m = N - lag;
    double[][] k = new double[m][m];
    double[] rows = new double[m];
    for (int s = 0; s < m; s++) {
      for (int t = 0; t < m; t++) {
        k[s][t] = Math.exp(-Math.pow(Z[s] - Z[t], 2) / 2);
        rows[s] += k[s][t] / m;
      }
    }
    double all = Arrays.stream(rows).average().orElseThrow();
    double sum = 0;
    for (int s = 0; s < m; s++) {
      for (int t = 0; t < m; t++) {
        sum += a.applyAsDouble(Z[s + lag], Z[t + lag]) * (k[s][t] - rows[s] - rows[t] + all);
      }
    }
    return sum / m / m;
  }

  @Test
  void distanceCorrelationEqualsThatOfDcor() {
    double[] dcor = {0.5734854870709083, 0.12252618044898288};
    assertThat(value(Dependence.distanceCorrelation()))
        .isCloseTo(weighted(lag -> dcor[lag - 1]), within(1e-9));
  }

  @Test
  void theGeneralisedSpectraEqualTheirDoubleSums() {
    Map<Dependence.Moment, DoubleBinaryOperator> forms =
        Map.of(
            Dependence.Moment.MEAN,
            (a, b) -> a * b,
            Dependence.Moment.VARIANCE,
            (a, b) -> a * a * b * b,
            Dependence.Moment.ALL,
            (a, b) -> Math.exp(-(a - b) * (a - b) / 2));
    forms.forEach(
        (moment, form) ->
            assertThat(value(Dependence.generalizedSpectral(moment)))
                .as("%s", moment)
                .isCloseTo(weighted(lag -> kernelForm(lag, form)), withinPercentage(1e-4)));
  }

  private static double hellinger(int lag) {
    int size = 200;
    double step = 0.05;
    double h = Math.pow(N, -1.0 / 6);
    int m = N - lag;
    double[][] k = new double[size][N];
    for (int i = 0; i < size; i++) {
      for (int t = 0; t < N; t++) {
        k[i][t] =
            Math.exp(-Math.pow((i * step - 5 - Z[t]) / h, 2) / 2) / h / Math.sqrt(2 * Math.PI);
      }
    }
    double sum = 0;
    for (double[] later : k) {
      for (double[] earlier : k) {
        double joint = 0;
        double a = 0;
        double b = 0;
        for (int t = lag; t < N; t++) {
          joint += later[t] * earlier[t - lag] / m;
          a += later[t] / m;
          b += earlier[t - lag] / m;
        }
        sum += Math.pow(Math.sqrt(joint) - Math.sqrt(a * b), 2) * step * step / 2;
      }
    }
    return sum;
  }

  @Test
  void theEntropyEqualsAFineIntegral() {
    assertThat(value(Dependence.entropy()))
        .isCloseTo(Math.max(hellinger(1), hellinger(2)), withinPercentage(0.1));
  }

  @Test
  void reversibilityEqualsItsSum() {
    double sum = 0;
    for (int lag = 1; lag <= 2; lag++) {
      double skew = 0;
      for (int t = lag; t < N; t++) {
        skew += Z[t] * Z[t - lag] * (Z[t] - Z[t - lag]);
      }
      sum += skew * skew / (N - lag);
    }
    assertThat(value(Dependence.reversibility())).isCloseTo(sum, within(1e-9));
  }
}
