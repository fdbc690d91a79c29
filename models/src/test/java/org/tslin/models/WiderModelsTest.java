package org.tslin.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tslin.FittedModel;
import org.tslin.Registry;
import org.tslin.Sample;
import org.tslin.TimeSeries;
import org.tslin.Warning;
import org.tslin.statistics.Reset;
import org.tslin.testing.Data;

class WiderModelsTest {
  private static FittedModel fit(String spec, TimeSeries series) {
    return Sample.of(Registry.load().model(spec), series).fit();
  }

  private static FittedModel fit(String spec, double[] x) {
    return fit(spec, TimeSeries.of("x", x));
  }

  /** x_t = 0.8 x_(t+1) + u_t, where u_t = 0.5 u_(t-1) + e_t. */
  private static double[] twoSided(double[] e) {
    double[] x = e.clone();
    for (int t = 1; t < x.length; t++) {
      x[t] += 0.5 * x[t - 1];
    }
    for (int t = x.length - 2; t >= 0; t--) {
      x[t] += 0.8 * x[t + 1];
    }
    return Arrays.copyOfRange(x, 100, x.length - 100);
  }

  /**
   * Four standard errors of a Gaussian AR coefficient from 3,000 rows, which skewed errors only
   * lower.
   */
  private static final Offset<Double> NEAR = within(4 / Math.sqrt(3000));

  @Test
  void leadsAreToldFromLags() {
    FittedModel fit = fit("ar(1)+leads(1)", twoSided(Data.skewed(3200, 1)));
    assertThat(fit.parameters().get("ar1")).isCloseTo(0.5, NEAR);
    assertThat(fit.parameters().get("lead1")).isCloseTo(0.8, NEAR);
    assertThat(fit.codedWarnings()).extracting(Warning::code).doesNotContain("not-identified");
    double[] again = new double[3000];
    fit.simulate(Data.skewed(3000 + fit.burnIn(), 2), again);
    assertThat(fit("ar(1)+leads(1)", again).parameters().get("lead1"))
        .isCloseTo(fit.parameters().get("lead1"), NEAR);
  }

  /** e_t + 2.5 e_(t-1) is (1 + 0.4 F) times 2.5 e_(t-1). */
  @Test
  void aNoninvertibleMaIsRecovered() {
    assertThat(
            fit("leads(0,ma=1)", Data.arma(0, 2.5, Data.skewed(3000, 3)))
                .parameters()
                .get("leadma1"))
        .isCloseTo(0.4, NEAR);
  }

  @Test
  void aVerySkewedLawIsNoDegenerateFit() {
    for (int seed = 0; seed < 5; seed++) {
      double[] e = new Random(seed).doubles(300).map(u -> -Math.log(u)).toArray();
      assertThat(fit("ar(1)+leads(0,ma=1)", Data.arma(0.6, 2, e)).codedWarnings())
          .extracting(Warning::code)
          .doesNotContain("degenerate-fit");
    }
  }

  @Test
  void normalErrorsCannotIdentifyLeads() {
    assertThat(fit("leads(1)", twoSided(Data.normal(600, 4))).codedWarnings())
        .extracting(Warning::code)
        .contains("not-identified");
    FittedModel stated = fit("leads(1)+errors(dist=normal)", twoSided(Data.skewed(600, 5)));
    assertThat(stated.parameters()).containsOnlyKeys("lead1", "mean", "sigma2");
    assertThat(stated.codedWarnings()).extracting(Warning::code).contains("not-identified");
  }

  /**
   * The reference maximises the exact normal likelihood through a Cholesky factor of the whole
   * covariance matrix.
   */
  @ParameterizedTest
  @CsvSource({"0,0.393639,-703.732962", "1,0.357790,-703.210393"})
  void arfimaGivesTheExactFitOfTheNileMinima(int p, double d, double logLikelihood) {
    FittedModel fit = Mean.arfima(p, 0).fit(Data.named("nile-minima"));
    assertThat(fit.parameters().get("d")).isCloseTo(d, within(1e-4));
    assertThat(fit.logLikelihood().orElseThrow()).isCloseTo(logLikelihood, within(1e-4));
  }

  /** Summing a series raises d by one. */
  @Test
  void arfimaGoesOnBeyondOneHalf() {
    double[] x = Data.named("nile-minima");
    double mean = Mean.arfima(0, 0).fit(x).parameters().get("mean");
    double[] sums = new double[x.length + 1];
    Arrays.setAll(sums, t -> t == 0 ? 0 : sums[t - 1] + x[t - 1] - mean);
    assertThat(Mean.arfima(0, 0).fit(sums).parameters().get("d")).isCloseTo(1.393639, within(1e-4));
  }

  /**
   * The first value of a stationary start has the whole variance, Gamma(1 - 2d) / Gamma(1 - d)^2.
   */
  @Test
  void arfimaStartsFromItsStationaryLaw() {
    FittedModel fit = Mean.arfima(0, 0).fit(Data.named("nile-minima"));
    double[] e = new double[fit.burnIn() + 5];
    e[fit.burnIn()] = 1;
    double[] x = new double[5];
    fit.simulate(e, x);
    double d = fit.parameters().get("d");
    assertThat(x[0] - fit.parameters().get("mean"))
        .isCloseTo(
            Math.sqrt(fit.parameters().get("sigma2") * Gamma.gamma(1 - 2 * d)) / Gamma.gamma(1 - d),
            within(1e-9));
  }

  @Test
  void aShiftIsLeastSquaresOnEachSide() {
    double[] x = Data.arma(0.5, 0, Data.normal(300, 6));
    Map<String, Double> both = fit("ar(1)+ar-shift(at=121)", x).parameters();
    assertThat(both.get("ar1"))
        .isCloseTo(Ar.of(1).fit(Arrays.copyOf(x, 120)).parameters().get("ar1"), within(1e-5));
    assertThat(both.get("ar1.121"))
        .isCloseTo(
            Ar.of(1).fit(Arrays.copyOfRange(x, 119, 200)).parameters().get("ar1"), within(1e-5));
  }

  @Test
  void eachSeasonGetsItsSlope() {
    double[] slopes = {0.2, 0.95, -0.4, 0.6};
    double[] x = Data.normal(12_000, 7);
    Arrays.setAll(x, t -> x[t] + (t == 0 ? 0 : slopes[t % 4] * x[t - 1]));
    Map<String, Double> found = fit("ar-season(period=4)", x).parameters();
    IntStream.range(0, 4)
        .forEach(
            season ->
                assertThat(found.get("ar1.season" + (season + 1))).isCloseTo(slopes[season], NEAR));
  }

  /**
   * Commons Math's interpolating spline is natural, so it lies in the span of one with the same
   * knots.
   */
  @Test
  void aSplineSpansTheNaturalCubics() {
    UnivariateFunction curve =
        new SplineInterpolator()
            .interpolate(new double[] {0, 50, 100, 150, 200}, new double[] {3, -20, 40, 10, 25});
    double[] e = Data.normal(201, 8);
    double[] x = IntStream.range(0, 201).mapToDouble(t -> e[t] + curve.value(t)).toArray();
    assertThat(fit("spline(4)", x).residuals())
        .containsExactly(fit("spline(4)", e).residuals(), within(1e-6));
  }

  @Test
  void thePeriodOfWavesIsEstimatedAndNamed() {
    double[] x = Data.normal(600, 9);
    Arrays.setAll(x, t -> x[t] + 1.5 * Math.sin(t / 3.7) + 2.5 * Math.cos(2 * t / 3.7));
    assertThat(
            Registry.load().model("fourier(2,period=auto)").forSeries(TimeSeries.of("x", x)).name())
        .startsWith("fourier(2,period=23.2");
  }

  @Test
  void lagsOfARegressorAreItsShiftedColumns() {
    double[] rain = Data.normal(200, 10);
    double[] earlier = IntStream.range(0, 200).mapToDouble(t -> rain[Math.max(0, t - 2)]).toArray();
    TimeSeries series = TimeSeries.of("x", Data.normal(200, 11)).withRegressor("rain", rain);
    assertThat(fit("ar(1)+lags(rain,2..2)", series).parameters().get("rain.lag2"))
        .isCloseTo(
            fit("ar(1)", series.withRegressor("earlier", earlier)).parameters().get("earlier"),
            within(1e-5));
    assertThatThrownBy(() -> fit("lags(snow,1..2)", series)).hasMessageContaining("snow");
  }

  @Test
  void resetIsNTimesTheRSquaredOfTheAuxiliaryRegression() {
    double[] z = Data.normal(150, 12);
    TimeSeries series = TimeSeries.of("y", Data.normal(150, 13)).withRegressor("z", z);
    Sample sample = Sample.of(WhiteNoise.mean(), series);
    OLSMultipleLinearRegression auxiliary = new OLSMultipleLinearRegression();
    auxiliary.newSampleData(
        sample.residuals(),
        Arrays.stream(z)
            .mapToObj(v -> new double[] {v, v * v, v * v * v})
            .toArray(double[][]::new));
    assertThat(Reset.of("z").value(sample))
        .isCloseTo(150 * auxiliary.calculateRSquared(), within(1e-6));
  }

  @Test
  void aWiderMeanNeedsStatedOrders() {
    assertThatThrownBy(() -> Registry.load().model("ar+leads(1)"))
        .hasMessageContaining("stated orders");
    assertThatThrownBy(() -> Registry.load().model("arma(1,1)+ar-shift(at=9)"))
        .hasMessageContaining("autoregression");
  }
}
