package org.tslin.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tslin.Analysis;
import org.tslin.Remarks;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Streams;
import org.tslin.testing.Centring;
import org.tslin.testing.Data;
import org.tslin.testing.LeastSquares;

/** The statistics that R's values do not cover, against their definitions written out naively. */
class OracleTest {
  private static final double[] X = Data.named("log-lynx");
  private static final double[] Z = new Centring().fit(X).residuals();
  private static final int N = X.length;

  private static double value(Statistic statistic) {
    return Analysis.of(new Centring())
        .withStatistics(statistic)
        .withLags(3)
        .run(X)
        .results()
        .get(0)
        .value();
  }

  private static double ljungBox(double[] later, double[] earlier, int period) {
    return IntStream.rangeClosed(1, 3)
        .map(k -> k * period)
        .mapToDouble(
            k -> N * (N + 2.0) * Math.pow(Data.correlation(later, earlier, k), 2) / (N - k))
        .sum();
  }

  private static double[] map(DoubleUnaryOperator f) {
    return Arrays.stream(Z).map(f).toArray();
  }

  private static double[] join(double[] a, double... b) {
    return DoubleStream.concat(Arrays.stream(a), Arrays.stream(b)).toArray();
  }

  @Test
  void everyPairOfPowers() {
    for (int pair = 0; pair < 36; pair++) {
      int later = 1 + pair / 6;
      int earlier = 1 + pair % 6;
      assertThat(value(Portmanteau.q(later, earlier)))
          .isCloseTo(
              ljungBox(map(z -> Math.pow(z, later)), map(z -> Math.pow(z, earlier)), 1),
              withinPercentage(1e-8));
    }
  }

  @Test
  void ranksAbsoluteValuesAndSeasons() {
    double[] size = map(Math::abs);
    double[] ranks = new NaturalRanking().rank(Z);
    double[] sizeRanks = new NaturalRanking().rank(size);
    assertThat(value(Portmanteau.ljungBox().withTransform(Portmanteau.Transform.RANK)))
        .isCloseTo(ljungBox(ranks, ranks, 1), withinPercentage(1e-8));
    assertThat(value(Portmanteau.q(2, 1).withTransform(Portmanteau.Transform.RANK)))
        .isCloseTo(ljungBox(sizeRanks, ranks, 1), withinPercentage(1e-8));
    assertThat(value(Portmanteau.q(1, 2).withTransform(Portmanteau.Transform.ABS)))
        .isCloseTo(ljungBox(Z, size, 1), withinPercentage(1e-8));
    assertThat(value(Portmanteau.ljungBox().withPeriod(12)))
        .isCloseTo(ljungBox(Z, Z, 12), withinPercentage(1e-8));
  }

  @ParameterizedTest
  @CsvSource({"1,1", "2,2", "3,1"})
  void thresholdIsTheLargestF(int order, int delay) {
    int rows = N - order;
    double linear = LeastSquares.rss(X, order, t -> LeastSquares.lags(X, t, order));
    double[] delayed = IntStream.range(order, N).mapToDouble(t -> X[t - delay]).toArray();
    double best = 0;
    double at = 0;
    for (double threshold : delayed) {
      long below = Arrays.stream(delayed).filter(x -> x <= threshold).count();
      if (Math.min(below, rows - below) >= 0.15 * rows) {
        double split =
            LeastSquares.rss(
                X,
                order,
                t ->
                    join(
                        LeastSquares.lags(X, t, order),
                        Data.affine(
                            join(LeastSquares.lags(X, t, order), 1),
                            X[t - delay] <= threshold ? 1 : 0,
                            0)));
        double f = (linear - split) / (order + 1) / (split / (rows - 2 * order - 2));
        at = f > best ? threshold : at;
        best = Math.max(best, f);
      }
    }
    assertThat(value(RegressionTest.threshold(delay).withOrder(order)))
        .isCloseTo(best, withinPercentage(1e-7));
    Remarks remarks = new Remarks();
    RegressionTest.threshold(delay)
        .withOrder(order)
        .remark(Sample.of(new Centring(), Data.affine(X, 3, 10)), remarks);
    assertThat(Double.parseDouble(remarks.conventions().get("threshold")))
        .isCloseTo(3 * at + 10, within(1e-12));
  }

  @Test
  void whiteAddsTwoComponentsOfItsHiddenUnits() {
    UniformRandomProvider random = Streams.of(Streams.child(1, "white"), 0);
    double[][] units = new double[N - 2][10];
    for (int j = 0; j < 10; j++) {
      double[] w = {random.nextDouble(-2, 2), random.nextDouble(-2, 2), random.nextDouble(-2, 2)};
      double[] unit =
          IntStream.range(2, N)
              .mapToDouble(t -> 1 / (1 + Math.exp(-w[0] - w[1] * Z[t - 1] - w[2] * Z[t - 2])))
              .toArray();
      for (int t = 0; t < N - 2; t++) {
        units[t][j] = unit[t] / Data.sd(unit);
      }
    }
    EigenDecomposition components =
        new EigenDecomposition(new PearsonsCorrelation(units).getCorrelationMatrix());
    double added =
        LeastSquares.rss(
            X,
            2,
            t ->
                join(
                    LeastSquares.lags(X, t, 2),
                    Kernels.dot(units[t - 2], components.getEigenvector(1).toArray(), 10),
                    Kernels.dot(units[t - 2], components.getEigenvector(2).toArray(), 10)));
    assertThat(value(RegressionTest.white().withOrder(2)))
        .isCloseTo(
            N * Math.log(LeastSquares.rss(X, 2, t -> LeastSquares.lags(X, t, 2)) / added),
            withinPercentage(1e-6));
  }

  @ParameterizedTest
  @EnumSource(names = {"QUADRATIC", "EVEN", "ODD"})
  void meanScores(ScoreTest.Term term) {
    int depth = (int) Math.log(N);
    double[] e = LeastSquares.of(Z, depth, t -> LeastSquares.lags(Z, t, depth)).estimateResiduals();
    double best = 0;
    for (int k = 1; k <= 3; k++) {
      double[] g =
          map(
              z ->
                  term == ScoreTest.Term.QUADRATIC
                      ? z * z
                      : term == ScoreTest.Term.EVEN ? Math.abs(z) : z / (1 + z * z));
      double[] left =
          LeastSquares.of(
                  join(new double[k], Arrays.copyOf(g, N - k)),
                  depth,
                  t -> LeastSquares.lags(Z, t, depth))
              .estimateResiduals();
      double[] u = IntStream.range(0, e.length).mapToDouble(t -> left[t] * e[t]).toArray();
      double variance =
          Math.max(
              e.length * Math.pow(Data.sd(left) * Data.sd(e), 2),
              2.0 / 3 * Arrays.stream(u).map(x -> x * x).sum());
      best = Math.max(best, Math.pow(Arrays.stream(u).sum(), 2) / variance - 3 * Math.log(k));
    }
    assertThat(value(ScoreTest.of(term))).isCloseTo(best, withinPercentage(1e-7));
  }

  @ParameterizedTest
  @CsvSource({"63,2", "64,3", "200,5", "331,2"})
  void closeHistoriesAreCountedBitByBit(int n, int dimension) {
    double[] z = Data.normal(n, n);
    int points = n - dimension + 1;
    long pairs =
        IntStream.range(0, points * points)
            .filter(
                ij ->
                    ij / points < ij % points
                        && IntStream.range(0, dimension)
                            .allMatch(d -> Math.abs(z[ij / points + d] - z[ij % points + d]) <= 1))
            .count();
    NeighbourCounts counts = new NeighbourCounts();
    counts.load(z, n, 1);
    assertThat(counts.closeHistories(dimension)).isEqualTo(pairs);
  }
}
