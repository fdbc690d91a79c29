package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tslin.cli.Run.words;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tslin.internal.numerics.Streams;
import org.tslin.testing.Data;
import org.tslin.testing.MonteCarlo;

/** The models of regimes, products and counts, and the ranking of their families. */
class KindsTest {
  private static final String DATA = "../examples/data/";

  private static JsonNode one(String command) {
    return Run.of(words(command + " --format json")).json().at("/series/0");
  }

  private static String drawn(String formula, int n) {
    return Run.of("simulate", "--define", "mine: " + formula, "--process", "mine", "--length", n)
        .out();
  }

  private static JsonNode on(String text, String command) {
    return Run.withText(text, words(command + " --format json")).json().at("/series/0");
  }

  /** The values are those of statsmodels' MarkovAutoregression. */
  @Test
  void hamiltonsModelHasItsPublishedEstimates() {
    JsonNode found = one("fit " + DATA + "hamilton-gnp.csv --model markov(2,4)");
    assertThat(found.at("/fit/logLikelihood").asDouble()).isCloseTo(-181.26339, within(1e-4));
    Map.of(
            "mean1", -0.3588, "mean2", 1.1635, "stay1", 0.7547, "stay2", 0.9041, "ar1", 0.0135,
            "ar4", -0.2129, "sigma2", 0.5914)
        .forEach(
            (name, value) ->
                assertThat(found.at("/fit/parameters/" + name).asDouble())
                    .as(name)
                    .isCloseTo(value, within(0.002)));
    assertThat(found.at("/regimes/0/duration").asDouble())
        .isCloseTo(1 / (1 - 0.7547), within(0.02));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "x = 0.3 x1 + 0.3 x1 e1 + e; ar(1)+bilinear(1,1); b; 0.3",
        "x = 0.5 e1 e2 + e; bilinear(1,2,of=error); b; 0.5",
        "x = (-0.6 + 2 exp(-0.5 x1^2)) x1 + e; estar(1,symmetric=true); gamma; 0.5",
        "x = 0.8 sqrt(h) + u, h = 0.1 + 0.2 u1^2 + 0.7 h1; garch(1,1)+in-mean; premium; 0.8",
        "x = (0.6 - 0.9 [x1 > x2]) x1 + e; setar(1,by=change); high.ar1; -0.3",
        "x = 0.2 x1 + [x1 < -0.7] - [x1 > 0.7] + e; setar(1,regimes=3); low.intercept; 1"
      })
  void recoversAParameter(String formula, String model, String name, double truth) {
    JsonNode fit = on(drawn(formula, 3000), "fit - --model " + model).get("fit");
    double error = fit.at("/standardErrors/" + name).asDouble();
    assertThat(error).isBetween(0.001, 0.25);
    assertThat(fit.at("/parameters/" + name).asDouble())
        .isCloseTo(truth, within(MonteCarlo.ERRORS * error));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "x = 0.8 e1 e2 + e; bilinear",
        "x = 2.5 sign(y) + e, y = 0.9 y1 + v; markov",
        "x = (0.9 - 1.4 [x1 > 0]) x1 + 1.5 [x1 <= 0] + e; setar"
      })
  void namesTheFamily(String formula, String family) {
    JsonNode families =
        on(drawn(formula, 400), "diagnose - --replicates 79").at("/diagnosis/families");
    assertThat(families.at("/0/family").asText()).isEqualTo(family);
    assertThat(families.valueStream().mapToDouble(own -> own.get("weight").asDouble()).sum())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void theEffortAndTheThreadsLeaveTheVerdict() {
    String command = "diagnose " + DATA + "log-lynx.csv --replicates 79";
    JsonNode usual = one(command).get("diagnosis");
    assertThat(one(command + " --threads 1").get("diagnosis").get("ranking"))
        .isEqualTo(usual.get("ranking"));
    for (String effort : List.of("quick", "thorough")) {
      JsonNode other = one(command + " --effort " + effort).get("diagnosis");
      assertThat(List.of(other.get("p"), other.get("firm"), other.get("linearModel")))
          .containsExactly(usual.get("p"), usual.get("firm"), usual.get("linearModel"));
    }
  }

  @Test
  void aModelOfCountsRecoversItsParameters() {
    UniformRandomProvider random = Streams.of(1, 0);
    StringBuilder text = new StringBuilder();
    double mean = 3;
    for (int t = 0; t < 3000; t++) {
      int count = PoissonSampler.of(random, mean).sample();
      text.append(count).append('\n');
      mean = 1 + 0.3 * count + 0.4 * mean;
    }
    JsonNode fit = on(text.toString(), "fit - --model ingarch(1,1)").get("fit");
    Map.of("omega", 1.0, "alpha1", 0.3, "beta1", 0.4)
        .forEach(
            (name, truth) ->
                assertThat(fit.at("/parameters/" + name).asDouble())
                    .isCloseTo(
                        truth,
                        within(MonteCarlo.ERRORS * fit.at("/standardErrors/" + name).asDouble())));
    Run.of("fit", DATA + "log-lynx.csv", "--model", "ingarch").assertRefused("describes counts");
  }

  @Test
  void countsGetAForecastThatCanOccur() {
    JsonNode found = one("forecast " + DATA + "polio.csv --horizon 6");
    assertThat(found.at("/fit/model").asText()).startsWith("ingarch");
    assertThat(found.get("forecast"))
        .hasSize(6)
        .allMatch(row -> row.get("lower").asDouble() >= 0 && row.get("upper").asDouble() % 1 == 0);
  }

  @Test
  void theLikelihoodRatioIsTwiceTheGain() {
    String lynx = DATA + "log-lynx.csv --model ";
    double gain =
        one("fit " + lynx + "setar(2,delay=2)").at("/fit/logLikelihood").asDouble()
            - one("fit " + lynx + "ar(2)").at("/fit/logLikelihood").asDouble();
    assertThat(
            one("test "
                    + lynx
                    + "ar(2) --stat likelihood-ratio(against=setar(2,delay=2)) --calibrate"
                    + " bootstrap --replicates 19 --no-checks")
                .at("/results/0/value")
                .asDouble())
        .isCloseTo(2 * gain, within(1e-6));
  }

  @Test
  void aSmoothTransitionForecastsByItsEquation() {
    JsonNode found = one("fit " + DATA + "lake-huron.csv --model estar(1) --horizon 1");
    ToDoubleFunction<String> own = name -> found.at("/fit/parameters/" + name).asDouble();
    double u = 579.96 - own.applyAsDouble("centre");
    double inner = Math.exp(-own.applyAsDouble("gamma") * u * u);
    ToDoubleFunction<String> line =
        regime -> own.applyAsDouble(regime + ".intercept") + own.applyAsDouble(regime + ".ar1") * u;
    assertThat(found.at("/forecast/0/mean").asDouble())
        .isCloseTo(
            579.96
                - u
                + inner * line.applyAsDouble("inner")
                + (1 - inner) * line.applyAsDouble("outer"),
            within(1e-8));
  }

  @Test
  void aLinearModelRespondsByItsPowers() {
    JsonNode found = one("fit " + DATA + "log-lynx.csv --model ar(1) --impulse 4");
    double phi = found.at("/fit/parameters/ar1").asDouble();
    assertThat(found.get("impulses"))
        .isNotEmpty()
        .allSatisfy(
            one ->
                assertThat(one.at("/response/3").asDouble() / one.at("/response/0").asDouble())
                    .isCloseTo(Math.pow(phi, 3), within(1e-6)));
  }

  @Test
  void aCalmerEraIsNoLead() {
    double[] a = Data.normal(400, 1);
    double[] b = Data.normal(400, 2);
    String text =
        "a,b\n"
            + IntStream.range(0, 400)
                .mapToObj(t -> (t < 200 ? 3 : 1) * a[t] + "," + (t < 200 ? 3 : 1) * b[t])
                .collect(Collectors.joining("\n"));
    String command = "test - --all-columns --replicates 99 --model var(1)";
    assertThat(on(text, command).at("/verdict/leads")).isNotEmpty();
    assertThat(
            on(text, command + "+variance-shift(at=201)").at("/verdict/rejected").asBoolean(true))
        .isFalse();
  }
}
