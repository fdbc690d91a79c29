package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tslin.cli.Run.words;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.testing.Data;

/** Sampled signals: rates, epochs, coupling and filters. */
class SignalsTest {
  private static final String CASES = "src/test/resources/cases/";

  private static JsonNode series(String command) {
    return Run.of(words(command + " --format json")).json().get("series");
  }

  @Test
  void namesTheFrequenciesThatCouple() {
    JsonNode found =
        series("bispectrum " + CASES + "three-waves.csv --replicates 99").at("/0/bispectrum");
    assertThat(found.get("rate").asDouble()).isCloseTo(256, within(1e-6));
    assertThat(found.get("summary").asText()).startsWith("10 Hz and 26 Hz couple into 36 Hz");
    assertThat(found.at("/pairs/0/biphase").asDouble()).isCloseTo(0, within(0.3));
  }

  @Test
  void aDatedSeriesHasCycles() {
    assertThat(
            Run.of(
                    words(
                        "bispectrum ../examples/data/monthly-sunspots.csv --segment 512"
                            + " --max-frequency 0.05 --replicates 99"))
                .out())
        .startsWith("A cycle of 10.7 years couples with itself into one of 5.33 years");
  }

  @Test
  void epochsShowWhereTheCouplingIs() {
    double[] e = Data.normal(4096, 1);
    double[] drift = Data.normal(8192, 2);
    StringBuilder text = new StringBuilder("x\n");
    double a = 0;
    double b = 0;
    for (int t = 0; t < e.length; t++) {
      a += 2 * Math.PI * 10 / 128 + 0.1 * drift[2 * t];
      b += 2 * Math.PI * 26 / 128 + 0.1 * drift[2 * t + 1];
      text.append(e[t] + Math.cos(a) + Math.cos(b) + (t < 2048 ? 0 : Math.cos(a + b))).append('\n');
    }
    JsonNode all =
        Run.withText(
                text.toString(),
                words("bispectrum - --rate 128 --epoch 2048 --replicates 199 --format json"))
            .json()
            .get("series");
    assertThat(all.valueStream().map(one -> one.at("/bispectrum/q").asDouble() <= 0.05))
        .containsExactly(false, true);
  }

  @ParameterizedTest
  @ValueSource(strings = {"filtered-noise", "distorted"})
  void aFilterOrASensorIsNoFirmNonlinearity(String name) {
    JsonNode answer =
        series("diagnose " + CASES + name + ".csv --replicates 79").at("/0/diagnosis");
    assertThat(answer.get("firm").asBoolean(true)).isFalse();
    assertThat(answer.get("summary").asText() + answer.get("remarks"))
        .containsPattern(name.equals("distorted") ? "monotone|distort" : "band|filter");
  }

  @Test
  @Tag("slow")
  void behindAFilterOnlyANonlinearMeanIsFirm() {
    double[] e = Data.normal(16_100, 1);
    StringBuilder text = new StringBuilder("x\n");
    for (int t = 100; t < e.length; t++) {
      // A sinc of 101 taps under Hann's window passes the lowest 35% of the frequencies.
      double sum = 0;
      for (int k = -50; k <= 50; k++) {
        double shock = e[t - 50 + k];
        double tap = k == 0 ? 0.35 : Math.sin(0.35 * Math.PI * k) / (Math.PI * k);
        sum += tap * (1 + Math.cos(Math.PI * k / 51)) * shock * Math.abs(shock);
      }
      text.append(sum).append('\n');
    }
    JsonNode all =
        Run.withText(
                text.toString(),
                words("diagnose - --epoch 2000 --effort quick --replicates 99 --format json"))
            .json()
            .get("series");
    assertThat(all.findValues("diagnosis"))
        .filteredOn(one -> one.get("p").asDouble() <= 0.05)
        .filteredOn(one -> !one.at("/tried/0/findings").toString().contains("nonlinear-mean"))
        .isNotEmpty()
        .allSatisfy(
            one -> {
              assertThat(one.get("firm").asBoolean()).isFalse();
              assertThat(one.get("summary").asText())
                  .contains("a linear filter of heavy-tailed noise")
                  .doesNotContain("GARCH");
            });
  }

  @Test
  void hinichsTestWarnsBehindAFilter() {
    JsonNode one =
        series(
                "test "
                    + CASES
                    + "filtered-noise.csv --stat hinich-gaussianity --calibrate asymptotic")
            .get(0);
    assertThat(one.at("/verdict/firm").asBoolean(true)).isFalse();
    assertThat(one.at("/results/0/warningCodes").toString()).contains("band-limited");
  }

  @Test
  void refusesWhatItCannotResolve() {
    Run.of(words("bispectrum ../examples/data/nile.csv")).assertRefused("too few segments");
    Run.of(words("bispectrum " + CASES + "three-waves.csv --max-frequency 200"))
        .assertRefused("half the rate");
    Run.of(words("bispectrum " + CASES + "half-missing.csv --missing fill"))
        .assertRefused("evenly spaced");
  }
}
