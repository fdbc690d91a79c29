package org.tslin.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.FittedModel;
import org.tslin.NullModel;
import org.tslin.Registry;
import org.tslin.Sample;
import org.tslin.TimeSeries;
import org.tslin.internal.calendar.CalendarDays;
import org.tslin.internal.fitting.Estimate;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.optimiser.Objective;
import org.tslin.testing.Data;

class JointTermsTest {
  private static final Registry REGISTRY = Registry.load();
  private static final double[] X =
      Data.affine(Data.arma(0.5, 0.3, Data.garch(0.1, 0.2, 0.7, Data.normal(500, 4))), 3, 10);

  private static final NullModel OWN_ARMA =
      Mean.of(
          "own",
          1,
          (t, x, e, theta) -> theta[0] + theta[1] * x[t - 1] + theta[2] * e[t - 1],
          Variance.Parameter.of("c", -100, 0, 100).withUnitPower(1),
          Variance.Parameter.of("ar", -0.99, 0.1, 0.99),
          Variance.Parameter.of("ma", -0.99, 0.1, 0.99));

  private static Fit fit(NullModel model) {
    return (Fit) Sample.of(model, TimeSeries.of("x", X).withPeriod(4)).fit();
  }

  private static void assertGradientIsNumerical(NullModel model, double[] x) {
    Estimate estimate =
        ((Fit) Sample.of(model, TimeSeries.of("x", x).withPeriod(4)).fit()).estimate;
    Objective objective = estimate.likelihood;
    double[] point = estimate.solution.point.clone();
    Arrays.setAll(point, k -> Math.max(objective.box().lower[k] + 1e-3, 0.9 * point[k] + 0.01));
    objective.value(point);
    double[] gradient = objective.gradient();
    for (int k = 0; k < point.length; k++) {
      double[] up = point.clone();
      double[] down = point.clone();
      up[k] += 1e-6;
      down[k] -= 1e-6;
      assertThat(gradient[k])
          .as("coordinate " + k)
          .isCloseTo((objective.value(up) - objective.value(down)) / 2e-6, within(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ar(1)+variance-shift(at=200)+variance-trend",
        "arma(1,1)+gjr(1,1,dist=t)+variance-season",
        "egarch(1,1)+variance-trend",
        "lstar(1,delay=2)+trend+seasonal-means",
        "setar(1,delay=1)+shift(at=100)+garch(1,1)",
        "arma(2,1)+fix(ar1=0.3,mean=9)",
        "garch(1,1)+fix(alpha1=0.2)"
      })
  void theGradientIsTheNumericalOne(String spec) {
    assertGradientIsNumerical(REGISTRY.model(spec), X);
  }

  @Test
  void soIsThatOfAUsersMeanAndOfASeriesWithGaps() {
    assertGradientIsNumerical(OWN_ARMA.plus(Mean.trend()).plus(Variance.garch(1, 1)), X);
    double[] gapped = X.clone();
    IntStream.of(0, 3, 50, 51, 52, 200, 399).forEach(t -> gapped[t] = Double.NaN);
    assertGradientIsNumerical(
        REGISTRY.model("arima(1,1,1)+seasonal(0,0,1)+trend+pulse(at=60)"), gapped);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ar(1)+garch(1,1)+variance-trend",
        "lstar(1,delay=1)+trend+garch(1,1)",
        "arma(1,1)+fix(mean=9)"
      })
  void theScoresOfTheFreeParametersSumToZero(String spec) {
    for (double[] scores : fit(REGISTRY.model(spec)).derivatives().orElseThrow().scores()) {
      assertThat(Arrays.stream(scores).sum() / Data.sd(scores) / Math.sqrt(scores.length))
          .isCloseTo(0, within(1e-4));
    }
  }

  @Test
  void aStepInTheVarianceHasTheLikelihoodOfItsTwoParts() {
    FittedModel fit = fit(REGISTRY.model("variance-shift(at=151)+fix(mean=10)"));
    double early =
        IntStream.range(0, 150).mapToDouble(t -> Math.pow(X[t] - 10, 2)).average().orElseThrow();
    double late =
        IntStream.range(150, 400).mapToDouble(t -> Math.pow(X[t] - 10, 2)).average().orElseThrow();
    assertThat(fit.parameters().get("sigma2")).isCloseTo(early, withinPercentage(1e-4));
    assertThat(fit.parameters().get("variance.shift.151"))
        .isCloseTo(Math.log(late / early), within(1e-6));
    assertThat(fit.logLikelihood().orElseThrow())
        .isCloseTo(
            -(150 * Math.log(early) + 250 * Math.log(late) + 400 * Math.log(2 * Math.PI * Math.E))
                / 2,
            within(1e-6));
    assertThat(fit.freeParameters()).isEqualTo(2);
    assertThat(fit.structure().orElseThrow().isLinear()).isTrue();
  }

  @Test
  void aHeldCoefficientGivesTheSmallerModelAndCostsNoDegreeOfFreedom() {
    Fit held = fit(REGISTRY.model("arima(1,0,1)+fix(ma1=0)"));
    Fit smaller = fit(REGISTRY.model("arima(1,0,0)"));
    assertThat(held.logLikelihood().orElseThrow())
        .isCloseTo(smaller.logLikelihood().orElseThrow(), within(1e-6));
    assertThat(held.armaParameters()).isEqualTo(1);
    Map<String, Double> errors = held.derivatives().orElseThrow().standardErrors();
    assertThat(errors).doesNotContainKey("ma1");
    assertThat(errors.get("ar1"))
        .isCloseTo(
            smaller.derivatives().orElseThrow().standardErrors().get("ar1"),
            withinPercentage(0.01));
  }

  @Test
  void aUsersMeanAndLawMatchTheBuiltInOnes() {
    Fit own = fit(OWN_ARMA);
    Fit builtIn = fit(Arma.of(1, 1));
    assertThat(own.logLikelihood().orElseThrow())
        .isCloseTo(builtIn.logLikelihood().orElseThrow(), within(1e-6));
    assertThat(own.derivatives().orElseThrow().standardErrors().get("ma"))
        .isCloseTo(
            builtIn.derivatives().orElseThrow().standardErrors().get("ma1"), withinPercentage(0.1));
    NullModel normal =
        ErrorLaw.of(
            "bell",
            (z, theta) -> Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI),
            (random, theta) ->
                Math.sqrt(-2 * Math.log1p(-random.nextDouble()))
                    * Math.cos(2 * Math.PI * random.nextDouble()));
    Fit bell = fit(Variance.garch(1, 1).plus(normal));
    assertThat(bell.logLikelihood().orElseThrow())
        .isCloseTo(fit(Variance.garch(1, 1)).logLikelihood().orElseThrow(), within(1e-3));
    assertThat(bell.errorLaw().cdf().applyAsDouble(-1.959964)).isCloseTo(0.025, within(1e-5));
  }

  @Test
  void aLawMustBeStandardisedAndMatchItsSampler() {
    assertThatThrownBy(
            () ->
                ErrorLaw.of("wide", (z, theta) -> Math.exp(-Math.abs(z)) / 2, (random, theta) -> 0))
        .hasMessageContaining("not standardised")
        .hasMessageContaining("variance 2.000");
    assertThatThrownBy(
            () ->
                ErrorLaw.of(
                    "flat",
                    (z, theta) -> Math.abs(z) < Math.sqrt(3) ? Math.sqrt(1 / 12.0) : 0,
                    (random, theta) -> random.nextDouble()))
        .hasMessageContaining("sampler");
  }

  /** The last two are the rule's exceptions. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2000-04-23",
        "2008-03-23",
        "2024-03-31",
        "2038-04-25",
        "1818-03-22",
        "1954-04-18",
        "1981-04-19"
      })
  void easterFallsOnItsSunday(String day) {
    assertThat(CalendarDays.easterSunday(LocalDate.parse(day).getYear())).isEqualTo(day);
  }
}
