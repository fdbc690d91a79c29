package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tslin.Analysis;
import org.tslin.Calibration;
import org.tslin.Calibrator;
import org.tslin.Reading;
import org.tslin.Remarks;
import org.tslin.Result;
import org.tslin.TimeSeries;
import org.tslin.diagnosis.Diagnosis;
import org.tslin.testing.Centring;
import org.tslin.testing.Copies;
import org.tslin.testing.Data;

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
    String gapped =
        IntStream.range(0, 200)
            .mapToObj(t -> (t == 50 ? "NA" : Math.sin(t * t)) + "\n")
            .collect(Collectors.joining());
    JsonNode series =
        Run.withText(gapped, Run.words("fit - --model mean --format json")).json().at("/series/0");
    assertThat(series.get("warningCodes"))
        .hasSameSizeAs(series.get("warnings"))
        .extracting(JsonNode::asText)
        .containsExactly("input", "closed-gaps");
  }

  @Test
  void conventionsKeepTheirTypes() {
    JsonNode conventions = series("--stat bds --calibrate bootstrap").at("/results/0/conventions");
    assertThat(conventions.get("failedReplicates").isInt()).isTrue();
    assertThat(conventions.get("epsilon").isDouble()).isTrue();
    assertThat(conventions.get("innovations").isTextual()).isTrue();
  }

  @Test
  void typesSurviveSerialisationAndTextsReadAsReleased() {
    Remarks remarks = new Remarks();
    remarks.note("count", 3L);
    remarks.note("spelt", "0.50");
    remarks.note("undefined", Double.NaN);
    Calibrator noting =
        Calibrator.of("noting", (statistic, observed) -> Calibration.of(1).withRemarks(remarks));
    Result result =
        Copies.of(
            Analysis.of(new Centring())
                .withStatistics(sample -> 0)
                .withCalibrators(noting)
                .run(Data.normal(20, 1))
                .results()
                .get(0));
    assertThat(result.conventions())
        .isEqualTo(Map.of("count", "3", "spelt", "0.50", "undefined", "NaN"));
    assertThat(
            Copies.of(
                    Diagnosis.standard()
                        .withAnalysis(a -> a.withStatistics(sample -> 0).withCalibrators(noting))
                        .test(Reading.of(TimeSeries.of("x", Data.normal(20, 1))))
                        .rows()
                        .get(0))
                .conventions())
        .isEqualTo(Map.of("count", 3L, "spelt", 0.5, "undefined", "NaN"));
  }

  @Test
  void theTextSaysWhenAutocorrelationWasNotTested() {
    String command = "test " + Run.SUNSPOTS + " --replicates 19 --no-checks --model ";
    assertThat(Run.of(Run.words(command + "ar")).out()).contains("Autocorrelation was not tested");
    assertThat(Run.of(Run.words(command + "ar(2)")).out()).doesNotContain("not tested");
  }
}
