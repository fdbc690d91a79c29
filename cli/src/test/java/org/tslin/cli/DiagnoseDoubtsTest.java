package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What diagnose says where a finding or a term does not stand. */
@Tag("slow")
class DiagnoseDoubtsTest {
  private static final String MACRO = "diagnose ../examples/data/us-macro.csv ";

  @Test
  void aNarrowRejectionSaysWhatItRestsOn() {
    assertThat(Run.of(Run.words(MACRO + "--column realgdp")).out())
        .containsIgnoringWhitespaces(
            "No firm evidence against linearity in logs",
            "narrowly, and after allowing for a variance break at row 99 (1983-07)",
            "The data cannot tell the two apart");
  }

  @Test
  void aBatchCountsItsDiscoveriesAndGivesEachSeriesARow() {
    String out = Run.of(Run.words(MACRO + "--column unemp --column realgovt")).out();
    assertThat(out)
        .startsWith("1 of 2 series")
        .containsPattern("unemp +changing variance, asymmetry +(log +)?found +203 ")
        .containsPattern("realgovt +linear +203 ");
  }

  /**
   * Without the exact fit's check most of these get a seasonal difference. At a true rate of 5%,
   * six of 40 have a chance below 2%.
   */
  @Test
  void aFixedPatternIsSeldomDifferenced() {
    String panel =
        Run.of(Run.words("simulate --process M2+pattern(period=12) --length 144 --count 40")).out();
    assertThat(
            Run.withText(panel, Run.words("diagnose - --all-columns --replicates 19 --format csv"))
                .out()
                .lines()
                .filter(row -> row.contains("seasonal-means")))
        .hasSizeGreaterThan(34);
  }

  /** The mean is constant. At a true rate of 10%, five or more of 16 have a chance below 2%. */
  @Test
  void aSkewedGarchIsSeldomGivenANonlinearMean() {
    String panel =
        Run.of(
                Run.words(
                    "simulate --process arma-garch(omega=0.1,alpha1=0.3,beta1=0.6) --noise gamma(2)"
                        + " --length 400 --count 16"))
            .out();
    List<JsonNode> series =
        Run.withText(panel, Run.words("diagnose - --all-columns --replicates 99 --format json"))
            .json()
            .get("series")
            .valueStream()
            .toList();
    List<String> means =
        series.stream().map(one -> one.at("/diagnosis/departures/1/status").asText()).toList();
    assertThat(means).contains("not-confirmed").filteredOn("found"::equals).hasSizeLessThan(5);
  }
}
