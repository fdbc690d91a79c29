package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
  private static final String LYNX = " ../examples/data/log-lynx.csv ";

  private static String text(String command) {
    return Run.of(Run.words(command)).out().replaceAll("\\s+", " ");
  }

  private static JsonNode sunspots(String options) {
    return Run.of(Run.words("test " + Run.SUNSPOTS + " --replicates 19 --format json" + options))
        .json()
        .at("/series/0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ar|Fitted ar(2), chosen by BIC:",
        "ar(criterion=aic)|chosen by AIC:",
        "setar(2)|chosen by BIC:",
        "ar(2)|Fitted ar(2):"
      })
  void aFitNamesItsCriterion(String model, String sentence) {
    assertThat(text("fit" + LYNX + "--model " + model)).contains(sentence);
  }

  @Test
  void settingsAreSentencesAndBelongToTheirTest() {
    // 112 rows, less an intercept, two lags and their three products.
    assertThat(text("test" + LYNX + "--stat tsay --replicates 19 --adjust simes"))
        .contains(
            "tsay has",
            "2 lags in its regression",
            "tsay under asymptotic has 106 degrees of freedom",
            "19 replicates",
            "need not keep their order")
        .doesNotContain("denominatorDf", "Here asymptotic", "; asymptotic", "(s)");
  }

  @Test
  void aLongAutoregressionGetsALastRowThatChangesNothingElse() {
    JsonNode longer = sunspots("");
    JsonNode plain = sunspots(" --lags 5");
    assertThat(plain.get("results")).hasSize(8);
    assertThat(longer.get("results")).hasSize(10).startsWith(toArray(plain.get("results")));
    assertThat(longer.at("/verdict/p")).isEqualTo(plain.at("/verdict/p"));
    JsonNode last = longer.at("/results/8");
    assertThat(last.get("lags").asInt()).isEqualTo(14);
    assertThat(last.get("adjustedP").isNull()).isTrue();
    // R: Box.test(na.omit(ar.ols(sunspot.year, FALSE, 9)$resid), 14, "Ljung", fitdf = 9)
    assertThat(last.get("p").asDouble()).isCloseTo(0.12665865, within(1e-6));
  }

  private static JsonNode[] toArray(JsonNode rows) {
    return IntStream.range(0, rows.size()).mapToObj(rows::get).toArray(JsonNode[]::new);
  }

  @Test
  void listEndsWithTheProcessesOrShowsOneKind() {
    assertThat(text("list")).startsWith("models").containsSubsequence(" noises ", " processes ");
    assertThat(text("list calibrators")).contains("bootstrap").doesNotContain("M18", "keenan");
    Run.of("list", "model").assertRefused("did you mean 'models'");
  }
}
