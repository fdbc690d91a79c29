package org.tslin.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.Analysis;
import org.tslin.NullModel;
import org.tslin.Registry;
import org.tslin.Result;
import org.tslin.Sample;
import org.tslin.Warning;
import org.tslin.testing.LeastSquares;
import org.tslin.testing.MonteCarlo;
import org.tslin.testing.Setar;

/** Regression tests of what a nonlinear mean leaves. */
@Tag("slow")
class NonlinearNullTest {
  private static final NullModel SETAR = new Setar(true, false);
  private static final double[] X = Setar.series(200, 1);

  /** z_t at index t. */
  private static final double[] Z =
      DoubleStream.concat(DoubleStream.of(0), Arrays.stream(SETAR.fit(X).residuals())).toArray();

  /** Two lags and one derivative; the other derivative is their difference. */
  private static double rss(IntFunction<double[]> added) {
    return LeastSquares.rss(
        Z,
        2,
        t ->
            DoubleStream.concat(
                    DoubleStream.of(X[t - 1], X[t - 2], Math.min(0, X[t - 1])),
                    Arrays.stream(added.apply(t)))
                .toArray());
  }

  private static double f(IntFunction<double[]> added) {
    int terms = added.apply(2).length;
    return (rss(t -> new double[0]) / rss(added) - 1) * (198 - 4 - terms) / terms;
  }

  private static double value(RegressionTest test) {
    return Sample.of(SETAR, X).valueOf(test.withOrder(2));
  }

  @Test
  void tsayIsTheFTestOfTheAuxiliaryRegression() {
    assertThat(value(RegressionTest.tsay()))
        .isCloseTo(
            f(t -> new double[] {X[t - 1] * X[t - 1], X[t - 1] * X[t - 2], X[t - 2] * X[t - 2]}),
            within(1e-8));
  }

  @Test
  void keenanAddsTheSquaredLinearFit() {
    double[] e = LeastSquares.of(X, 2, t -> LeastSquares.lags(X, t, 2)).estimateResiduals();
    assertThat(value(RegressionTest.keenan()))
        .isCloseTo(f(t -> new double[] {Math.pow(X[t] - e[t - 2], 2)}), within(1e-8));
  }

  @Test
  void starAddsTheTaylorTerms() {
    assertThat(value(RegressionTest.star(2)))
        .isCloseTo(
            f(
                t ->
                    IntStream.range(0, 6)
                        .mapToDouble(j -> X[t - 1 - j % 2] * Math.pow(X[t - 2], 1 + j / 2))
                        .toArray()),
            within(1e-8));
  }

  @Test
  void thresholdIsTheLargestFOverTheMiddleValues() {
    // ceil(0.15 * 198) = 30 rows in each regime.
    double largest =
        Arrays.stream(X, 0, 198)
            .sorted()
            .skip(29)
            .limit(139)
            .map(c -> f(t -> X[t - 2] <= c ? new double[] {1, X[t - 1], X[t - 2]} : new double[3]))
            .max()
            .orElseThrow();
    assertThat(value(RegressionTest.threshold(2))).isCloseTo(largest, within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tsay", "keenan", "terasvirta", "star", "white"})
  void theLawHoldsItsLevelUnderATrueNull(String spec) {
    Analysis analysis = Analysis.of(SETAR).withStatistics(Registry.load().statistic(spec));
    MonteCarlo.assertRate(
        MonteCarlo.rate(1000, run -> analysis.run(Setar.series(300, run)).verdict().rejected()),
        0.05,
        1000);
  }

  @Test
  void theLawWarnsWithoutDerivatives() {
    assertThat(tsay(new Setar(false, false)).codedWarnings())
        .extracting(Warning::code)
        .containsExactly("law-ignores-estimation");
    assertThat(tsay(SETAR).warnings()).isEmpty();
  }

  private static Result tsay(NullModel model) {
    return Analysis.of(model).withStatistics(RegressionTest.tsay()).run(X).results().get(0);
  }
}
