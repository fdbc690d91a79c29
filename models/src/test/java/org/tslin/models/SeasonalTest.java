package org.tslin.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.Analysis;
import org.tslin.Departure;
import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.Registry;
import org.tslin.Sample;
import org.tslin.TimeSeries;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.fitting.Likelihood;
import org.tslin.statistics.RegressionTest;
import org.tslin.testing.Data;
import org.tslin.testing.MonteCarlo;

class SeasonalTest {
  private static final Registry REGISTRY = Registry.load();
  private static final double[] HURON = Data.named("lake-huron");

  static double[] resource(String name) throws IOException {
    try (var in = SeasonalTest.class.getResourceAsStream("/cases/" + name + ".txt")) {
      return new String(in.readAllBytes(), java.nio.charset.StandardCharsets.UTF_8)
          .lines()
          .mapToDouble(Double::parseDouble)
          .toArray();
    }
  }

  private static FittedModel fit(String spec, double[] x) {
    return REGISTRY.model(spec).fit(x);
  }

  private static double[] patterned(double[] x, int period) {
    return IntStream.range(0, x.length)
        .mapToDouble(t -> x[t] + 2 * Math.sin(Math.pow(1 + t % period, 2)))
        .toArray();
  }

  private static void assertParameters(FittedModel fit, Map<String, Double> expected) {
    expected.forEach(
        (name, value) ->
            assertThat(fit.parameters().get(name)).as(name).isCloseTo(value, within(2e-4)));
  }

  /** sqrt(diag(arima(x, order, seasonal)$var.coef)); log(UKDriverDeaths) has sma1 = -0.9. */
  @Test
  void anExactFitWithAMovingAverageHasRsStandardErrors() throws IOException {
    Map<String, Double> airline =
        errors("arima(0,1,1)+seasonal(0,1,1,period=12)", resource("log-uk-driver-deaths"));
    assertThat(airline.get("ma1")).isCloseTo(0.0727, within(2e-4));
    assertThat(airline.get("sma1")).isCloseTo(0.0844, within(2e-4));
    assertThat(errors("arma(2,1,method=ml)", HURON).get("ma1")).isCloseTo(0.3144, within(1e-3));
  }

  private static Map<String, Double> errors(String spec, double[] x) {
    return fit(spec, x).derivatives().orElseThrow().iidStandardErrors();
  }

  @Test
  void aRegressionIsRs() {
    // arima(LakeHuron, c(2, 0, 0), xreg = cbind(t, t >= 50))
    FittedModel fit = fit("arima(2,0,0)+trend+shift(at=50)", HURON);
    assertParameters(
        fit,
        Map.of(
            "ar1",
            0.998905,
            "ar2",
            -0.287749,
            "mean",
            580.059132,
            "trend",
            -0.0194623,
            "shift.50",
            -0.143431));
    assertThat(fit.logLikelihood().orElseThrow()).isCloseTo(-101.1724477, within(1e-6));
  }

  @Test
  void aConditionalFitIsRs() {
    // arima(LakeHuron, c(1, 0, 1), list(order = c(1, 0, 0), period = 4), method = "CSS")
    assertParameters(
        fit("arma(1,1)+seasonal(1,0,0,period=4)", HURON),
        Map.of(
            "ar1",
            0.724989,
            "ma1",
            0.389927,
            "sar1",
            0.016009,
            "mean",
            578.932017,
            "sigma2",
            0.445414));
  }

  @Test
  void aTrendBecomesADrift() {
    // arima(diff(LakeHuron), c(1, 0, 1)) stops at this peak.
    assertThat(fit("arima(1,1,1)+trend", HURON).logLikelihood().orElseThrow())
        .isGreaterThanOrEqualTo(-107.399641);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "arima(1,1,1)+seasonal(1,0,1,period=4)+trend+pulse(at=9)",
        "arma(2,1)+seasonal(1,1,1,period=4)+shift(at=30)",
        "arima(1,0,1)+seasonal(1,0,1,period=4)+seasonal-means+garch(1,1)"
      })
  void theGradientIsTheNumericalOne(String spec) {
    Likelihood likelihood = ((Fit) fit(spec, HURON)).estimate.likelihood;
    double[] point =
        IntStream.range(0, likelihood.box().lower.length)
            .mapToDouble(k -> 0.2 + 0.03 * k)
            .toArray();
    likelihood.value(point);
    double[] gradient = likelihood.gradient();
    for (int k = 0; k < point.length; k++) {
      double[] up = point.clone();
      double[] down = point.clone();
      up[k] += 1e-6;
      down[k] -= 1e-6;
      assertThat(gradient[k])
          .isCloseTo((likelihood.value(up) - likelihood.value(down)) / 2e-6, within(1e-7));
    }
  }

  @Test
  void theHighestPeakIsFound() throws IOException {
    assertThat(fit("arma(2,1,method=ml)", resource("local-optimum")).logLikelihood().orElseThrow())
        .isCloseTo(-195.66, within(0.005));
    assertThat(fit("arma(2,2,method=ml)", resource("nested-worse")).logLikelihood().orElseThrow())
        .isGreaterThan(-210.22);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "arma(2,2,method=ml)|arma(1,2,method=ml)",
        "arma(1,3)|arma(1,2)",
        "garch(2,2)|garch(1,2)",
        "arima(1,0,1)+seasonal(1,0,1,period=4)|arima(1,0,1)+seasonal(0,0,1,period=4)"
      })
  void aLargerModelNeverEndsBelowANestedOne(String larger, String nested) {
    for (int run = 0; run < 15; run++) {
      double[] x = Data.normal(80, run);
      assertThat(fit(larger, x).logLikelihood().orElseThrow())
          .isGreaterThan(fit(nested, x).logLikelihood().orElseThrow() - 1e-3);
    }
  }

  @Test
  void overdifferencingIsNamed() {
    assertThat(fit("arima(0,2,1)", HURON).warnings())
        .singleElement()
        .asString()
        .contains("overdifferenced", "lower d");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "seasonal|needs a period",
        "seasonal(period=52)|needs at least 156",
        "shift(at=1)|collinear",
        "shift(at=200)|names no row",
        "arima(0,2,0)+trend|vanishes",
        "trend+trend|twice",
        "given+trend|takes no season",
        "seasonal(period=4)+seasonal-means(period=12)|two periods"
      })
  void badTermsNameTheirCause(String spec, String message) {
    assertThatThrownBy(() -> Sample.of(REGISTRY.model(spec), HURON))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 7, 12, 24})
  void aSeasonIsFoundWithoutDates(int period) {
    double[] x = patterned(Data.arma(0.5, 0, Data.normal(340, period)), period);
    assertThat(Mean.automatic().fit(x).structure().orElseThrow().period()).isEqualTo(period);
  }

  @Test
  void aCycleIsNoSeason() throws IOException {
    for (double[] x :
        List.of(
            Data.named("sunspots"),
            Data.named("log-lynx"),
            Data.named("dax-returns"),
            resource("smooth-cycle"))) {
      assertThat(Mean.automatic().forSeries(TimeSeries.of("x", x)).name()).isEqualTo("ar");
    }
  }

  @Test
  void monthlyDatesAloneMakeNoSeason() {
    int runs = 200;
    double seasonal =
        MonteCarlo.rate(
            runs,
            run ->
                !Mean.automatic()
                    .forSeries(
                        TimeSeries.of("x", Data.arma(0.6, 0.3, Data.normal(244, run)))
                            .withPeriod(12))
                    .name()
                    .equals("ar"));
    MonteCarlo.assertRateBetween(seasonal, 0, 0.01, runs);
  }

  @Test
  void aGapTakesItsExpectationFromBothSides() {
    double[] x = Data.arma(0.7, 0, Data.normal(400, 1));
    x[50] = Double.NaN;
    Sample sample = Sample.of(Ar.of(1), TimeSeries.of("x", x));
    double mean = sample.fit().parameters().get("mean");
    double ar = sample.fit().parameters().get("ar1");
    assertThat(sample.series()[50])
        .isCloseTo(mean + ar / (1 + ar * ar) * (x[49] + x[51] - 2 * mean), within(1e-6));
  }

  @Test
  void statisticsDoNotSeeTheRegression() {
    double[] x = Data.arma(0.5, 0, Data.normal(300, 2));
    Analysis analysis =
        Analysis.of(REGISTRY.model("ar(1)+seasonal-means(period=12)"))
            .withStatistics(RegressionTest.terasvirta());
    assertThat(analysis.run(patterned(x, 12)).results().get(0).value())
        .isCloseTo(analysis.run(x).results().get(0).value(), within(1e-5));
  }

  @Test
  void correlationAtThePeriodAdvisesASeason() {
    FittedModel fit = Sample.of(Ar.selected(), TimeSeries.of("x", HURON).withPeriod(12)).fit();
    assertThat(fit.enlarged(Departure.AUTOCORRELATION, 12)).contains("seasonal");
    assertThat(fit.enlarged(Departure.AUTOCORRELATION, 4).orElseThrow()).startsWith("ar(min=4");
  }
}
