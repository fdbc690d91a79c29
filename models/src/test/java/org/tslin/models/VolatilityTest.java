package org.tslin.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.Analysis;
import org.tslin.Derivatives;
import org.tslin.FittedModel;
import org.tslin.Registry;
import org.tslin.Report;
import org.tslin.Sample;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.fitting.Likelihood;
import org.tslin.internal.numerics.Streams;
import org.tslin.internal.sample.FittedLaw;
import org.tslin.statistics.MixedPortmanteau;
import org.tslin.statistics.SignBias;
import org.tslin.testing.Data;
import org.tslin.testing.LeastSquares;
import org.tslin.testing.MonteCarlo;

class VolatilityTest {
  private static final Registry REGISTRY = Registry.load();
  private static final double[] RETURNS = Data.named("dem-gbp-returns");

  private static FittedModel fit(String spec, double[] x) {
    return REGISTRY.model(spec).fit(x);
  }

  static Stream<String> models() {
    return Stream.of(
        "ar(1)+gjr(1,1,dist=t)",
        "gjr(2,2)",
        "ar(1)+egarch(2,1)",
        "egarch(1,2,dist=skew-t)",
        "ar(1)+aparch(1,1)",
        "aparch(2,2,dist=ged)");
  }

  @ParameterizedTest
  @MethodSource("models")
  void theGradientIsTheNumericalOne(String spec) {
    Likelihood likelihood = ((Fit) fit(spec, Arrays.copyOf(RETURNS, 200))).estimate.likelihood;
    double[] point = likelihood.starts().get(0);
    Arrays.setAll(point, k -> point[k] + 0.01 + 0.002 * k);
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ar(1)+gjr(1,1)",
        "garch(1,1,dist=ged)",
        "ar(1)+egarch(2,1)",
        "egarch(1,1,dist=skew-t)",
        "ar(1)+aparch(1,1)",
        "garch(2,0,dist=t)"
      })
  void theScoresAreThoseOfTheDefinitionInTheDatasUnits(String spec) {
    double[] x = Data.affine(RETURNS, 7, 3);
    FittedModel fit = fit(spec, x);
    assertThat(fit.logLikelihood().orElseThrow())
        .isCloseTo(
            Arrays.stream(NaiveVolatility.terms(spec, x, fit.parameters())).sum(), within(1e-7));
    Derivatives derivatives = fit.derivatives().orElseThrow();
    assertThat(derivatives.names()).containsExactlyElementsOf(fit.parameters().keySet());
    for (int k = 0; k < derivatives.names().size(); k++) {
      Map<String, Double> up = new HashMap<>(fit.parameters());
      Map<String, Double> down = new HashMap<>(fit.parameters());
      up.merge(derivatives.names().get(k), 1e-7, Double::sum);
      down.merge(derivatives.names().get(k), -1e-7, Double::sum);
      double[] above = NaiveVolatility.terms(spec, x, up);
      double[] below = NaiveVolatility.terms(spec, x, down);
      double[] scores = derivatives.scores()[k];
      // An optimum may sit on the kink of one error, which the next few scores inherit.
      assertThat(
              IntStream.range(0, scores.length)
                  .filter(t -> Math.abs(scores[t] - (above[t] - below[t]) / 2e-7) > 1e-5)
                  .count())
          .as(derivatives.names().get(k))
          .isLessThan(spec.contains("egarch") ? 100 : 1);
    }
  }

  @Test
  void robustErrorsAreThoseOfFiorentiniCalzolariAndPanattoni() {
    assertThat(
            fit("garch", RETURNS).derivatives().orElseThrow().standardErrors().values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray())
        .containsExactly(new double[] {0.00918935, 0.00649319, 0.0535317, 0.0724614}, within(5e-7));
  }

  @Test
  void anAutoregressionsErrorsAreHc0() {
    // sandwich::vcovHC(lm(...), "HC0")
    Map<String, Double> errors =
        fit("ar(2)", Data.named("dax-returns")).derivatives().orElseThrow().standardErrors();
    assertThat(errors.get("ar1")).isCloseTo(0.02973432345395, within(1e-9));
    assertThat(errors.get("ar2")).isCloseTo(0.0351228776548, within(1e-9));
  }

  @Test
  void intervalsForAnArCoefficientCoverUnderArch() {
    int runs = 1000;
    MonteCarlo.assertRate(
        MonteCarlo.rate(
            runs,
            run -> {
              FittedModel fit =
                  Ar.of(1).fit(Data.arma(0.5, 0, Data.garch(0.5, 0.5, 0, Data.normal(2100, run))));
              return Math.abs(fit.parameters().get("ar1") - 0.5)
                  < 1.96 * fit.derivatives().orElseThrow().standardErrors().get("ar1");
            }),
        0.95,
        runs);
  }

  @Test
  void aKinkAtTheOptimumDoesNotShrinkAnError() {
    Derivatives derivatives =
        fit("egarch(dist=t)", Data.named("dax-returns")).derivatives().orElseThrow();
    assertThat(derivatives.standardErrors().get("mean"))
        .isCloseTo(derivatives.iidStandardErrors().get("mean"), withinPercentage(20));
  }

  @ParameterizedTest
  @ValueSource(strings = {"garch(2,0,dist=t)", "garch(dist=ged)", "egarch(dist=skew-t)"})
  void aFittedLawsDistributionAndDrawsFollowItsDensity(String spec) {
    FittedModel fit = fit(spec, RETURNS);
    FittedLaw law = FittedLaw.of(fit);
    double[] draws = new double[100_000];
    law.fill(Streams.of(1, 0), draws);
    for (double z : new double[] {-1.5, 0.7}) {
      double area =
          IntStream.range(0, 10_000)
              .mapToDouble(
                  i -> NaiveVolatility.density(spec, fit.parameters(), z + (i + 0.5) * 1e-4) * 1e-4)
              .sum();
      assertThat(law.cdf().applyAsDouble(z + 1) - law.cdf().applyAsDouble(z))
          .isCloseTo(area, within(1e-7));
      MonteCarlo.assertRate(
          Arrays.stream(draws).filter(draw -> draw <= z).count() / 1e5,
          law.cdf().applyAsDouble(z),
          draws.length);
    }
  }

  @Test
  void signBiasIsTheRegression() {
    Sample sample = Sample.of(Variance.garch(1, 1), RETURNS);
    double[] z = sample.residuals();
    double[] e = Data.affine(RETURNS, 1, -sample.fit().parameters().get("mean"));
    double explained =
        LeastSquares.of(
                Arrays.stream(z).map(u -> u * u).toArray(),
                1,
                t ->
                    new double[] {
                      e[t - 1] < 0 ? 1 : 0, Math.min(0, e[t - 1]), Math.max(0, e[t - 1])
                    })
            .calculateRSquared();
    assertThat(sample.valueOf(SignBias.of())).isCloseTo((z.length - 1) * explained, within(1e-8));
  }

  @Test
  void aHugeResidualIsSaidToSwampTheSquares() {
    Report report =
        Analysis.of(Variance.garch(1, 1))
            .withStatistics(MixedPortmanteau.c21())
            .run(Data.named("dax-returns"));
    assertThat(report.results().get(0).warnings())
        .anyMatch(warning -> warning.contains("row 35") && warning.contains("q21(transform=rank)"));
  }

  @Test
  void aPulseHasNoRobustError() {
    Derivatives derivatives =
        fit("ar(1)+pulse(at=30)+shift(at=50)", Data.named("lake-huron"))
            .derivatives()
            .orElseThrow();
    assertThat(derivatives.standardErrors())
        .containsKeys("ar1", "mean", "sigma2")
        .doesNotContainKey("pulse.30");
    assertThat(derivatives.iidStandardErrors()).containsKey("pulse.30");
  }

  @ParameterizedTest
  @MethodSource("references")
  void aFitIsRs(JsonNode reference) {
    FittedModel fit =
        fit(reference.get("model").asText(), Data.named(reference.get("data").asText()));
    assertThat(fit.logLikelihood().orElseThrow())
        .isCloseTo(reference.get("logLikelihood").asDouble(), within(1e-4));
    reference
        .get("parameters")
        .properties()
        .forEach(
            expected ->
                assertThat(fit.parameters().get(expected.getKey()))
                    .isCloseTo(
                        expected.getValue().asDouble(),
                        withinPercentage(100 * reference.get("tolerance").asDouble())));
  }

  static Stream<JsonNode> references() throws IOException {
    return new ObjectMapper()
        .readTree(VolatilityTest.class.getResourceAsStream("/cases/volatility.json"))
        .valueStream();
  }
}
