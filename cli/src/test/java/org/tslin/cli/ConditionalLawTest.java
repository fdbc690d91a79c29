package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tslin.testing.Data;

/**
 * Forecasts of random ARIMA models with gaps, regressors and transforms, against the normal law of
 * the rows ahead given those seen, from the covariance matrix of them all.
 */
class ConditionalLawTest {
  private static final int N = 60;
  private static final int AHEAD = 5;

  static IntStream seeds() {
    return IntStream.range(0, 60);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theForecastIsTheConditionalLaw(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int p = random.nextInt(3);
    int q = random.nextInt(2);
    int d = random.nextInt(2);
    boolean seasonal = random.nextInt(4) == 0;
    boolean logs = random.nextBoolean();
    boolean regressed = random.nextBoolean();
    // The difference is the model's or the reader's, which takes no gap.
    boolean byTransform = d == 1 && !seasonal && !regressed && random.nextInt(3) == 0;
    int size = N + AHEAD;
    double[] w = Data.normal(size, seed + 1000);
    double[] y = Data.arma(0.6, 0.3, Data.normal(size + 100, seed));
    for (int t = 0; t < size; t++) {
      y[t] = 0.1 * y[t] + (t > 0 ? d * y[t - 1] : 0);
    }
    Set<Integer> gaps = new TreeSet<>();
    random.ints(byTransform ? 0 : 1 + random.nextInt(5), 1, N - 8).forEach(gaps::add);
    random.ints(byTransform ? 0 : random.nextInt(3), N - 5, N - 1).forEach(gaps::add);
    int trailing = regressed ? 0 : random.nextInt(3);
    IntStream.range(N - trailing, N).forEach(gaps::add);
    StringBuilder csv = new StringBuilder("t,y,w\n");
    for (int t = 0; t < N; t++) {
      y[t] += 3 + (regressed ? 0.2 * w[t] : 0);
      csv.append(
          t
              + 1
              + ","
              + (gaps.contains(t) ? "NA" : logs ? Math.exp(y[t]) : y[t])
              + ","
              + w[t]
              + "\n");
    }
    String command =
        "fit - --column y --missing fill --format json --horizon "
            + AHEAD
            + " --model arima(%d,%d,%d)".formatted(p, byTransform ? 0 : d, q)
            + (seasonal ? "+seasonal(0,1,1,period=4)" : "")
            + " --transform "
            + (logs ? "log" : "none")
            + (byTransform ? ",diff" : "")
            + (regressed
                ? " --regressor w --future w="
                    + Arrays.stream(w, N, size)
                        .mapToObj(String::valueOf)
                        .collect(Collectors.joining(","))
                : "");
    JsonNode result = Run.withText(csv.toString(), Run.words(command)).json().at("/series/0");
    JsonNode theta = result.at("/fit/parameters");

    double[] level = new double[size];
    Arrays.setAll(
        level,
        t ->
            theta.path("mean").asDouble() * (byTransform ? t : 1)
                + theta.path("w").asDouble() * w[t]);
    double[] ma = times(lags(theta, "ma", q, 1, 1), lags(theta, "sma", seasonal ? 1 : 0, 4, 1));
    double[] differences =
        times(
            d == 1 ? new double[] {1, -1} : new double[] {1},
            seasonal ? new double[] {1, 0, 0, 0, -1} : new double[] {1});
    RealMatrix precision = precision(lags(theta, "ar", p, 1, -1), ma, differences, size);
    int[] unknown = IntStream.range(0, size).filter(t -> t >= N || gaps.contains(t)).toArray();
    int[] seen = IntStream.range(0, N).filter(t -> !gaps.contains(t)).toArray();
    RealMatrix covariance = inverse(precision.getSubMatrix(unknown, unknown));
    double[] pulls =
        covariance
            .multiply(precision.getSubMatrix(unknown, seen))
            .operate(Arrays.stream(seen).mapToDouble(t -> y[t] - level[t]).toArray());
    for (int h = 0; h < AHEAD; h++) {
      int at = gaps.size() + h;
      double centre = level[N + h] - pulls[at];
      double variance = theta.get("sigma2").asDouble() * covariance.getEntry(at, at);
      double mean = logs ? Math.exp(centre + variance / 2) : centre;
      double upper = centre + 1.959963984540054 * Math.sqrt(variance);
      JsonNode row = result.at("/forecast/" + h);
      assertThat(row.get("mean").asDouble()).as(command).isCloseTo(mean, withinPercentage(1e-4));
      assertThat(row.get("upper").asDouble())
          .as(command)
          .isCloseTo(logs ? Math.exp(upper) : upper, withinPercentage(1e-4));
      assertThat(row.get("standardError").asDouble())
          .as(command)
          .isCloseTo(
              logs ? mean * Math.sqrt(Math.expm1(variance)) : Math.sqrt(variance),
              withinPercentage(1e-3));
    }
  }

  private static double[] lags(JsonNode theta, String prefix, int order, int stride, int sign) {
    double[] polynomial = new double[order * stride + 1];
    polynomial[0] = 1;
    for (int i = 1; i <= order; i++) {
      polynomial[i * stride] = sign * theta.get(prefix + i).asDouble();
    }
    return polynomial;
  }

  private static double[] times(double[] a, double[] b) {
    return MathArrays.convolve(a, b);
  }

  private static RealMatrix inverse(RealMatrix matrix) {
    return new LUDecomposition(matrix, 0).getSolver().getInverse();
  }

  /**
   * D' G^-1 D, where D takes the differences and G holds their autocovariances. The start is
   * unknown.
   */
  private static RealMatrix precision(double[] ar, double[] ma, double[] differences, int size) {
    double[] psi = Arrays.copyOf(ma, 20_000);
    for (int j = 1; j < psi.length; j++) {
      for (int i = 1; i <= Math.min(j, ar.length - 1); i++) {
        psi[j] -= ar[i] * psi[j - i];
      }
    }
    int lost = differences.length - 1;
    int rows = size - lost;
    double[] gamma = new double[rows];
    Arrays.setAll(
        gamma, k -> IntStream.range(k, psi.length).mapToDouble(j -> psi[j] * psi[j - k]).sum());
    RealMatrix autocovariances = MatrixUtils.createRealMatrix(rows, rows);
    RealMatrix differencing = MatrixUtils.createRealMatrix(rows, size);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < rows; j++) {
        autocovariances.setEntry(i, j, gamma[Math.abs(i - j)]);
      }
      for (int k = 0; k <= lost; k++) {
        differencing.setEntry(i, i + lost - k, differences[k]);
      }
    }
    return differencing.transpose().multiply(inverse(autocovariances)).multiply(differencing);
  }
}
