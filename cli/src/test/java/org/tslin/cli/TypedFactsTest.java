package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TypedFactsTest {
  private static JsonNode series(String options) {
    return Run.of(Run.words("test " + Run.SUNSPOTS + " --format json --replicates 19 " + options))
        .json()
        .at("/series/0");
  }

  @Test
  void eachWarningHasItsCodeBesideIt() {
    JsonNode series = series("--stat bds --calibrate asymptotic");
    assertThat(series.at("/results/0/warningCodes"))
        .extracting(JsonNode::asText)
        .containsExactly("short-series");
    assertThat(series.get("warningCodes"))
        .hasSameSizeAs(series.get("warnings"))
        .extracting(JsonNode::asText)
        .contains("short-series")
        .doesNotContain("other");
  }

  @Test
  void notesOnTheInputHaveTheCodeInput() {
    String trend =
        IntStream.range(0, 200)
            .mapToObj(t -> t + Math.sin(t * t) + "\n")
            .collect(Collectors.joining());
    JsonNode series =
        Run.withText(trend, Run.words("fit - --model mean --format json")).json().at("/series/0");
    assertThat(series.get("warningCodes"))
        .hasSameSizeAs(series.get("warnings"))
        .extracting(JsonNode::asText)
        .containsOnly("input");
  }
}
