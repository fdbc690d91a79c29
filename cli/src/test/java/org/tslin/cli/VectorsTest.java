package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VectorsTest {
  private static final String RETURNS = "../examples/data/eu-returns.csv";
  private static final String ASYMPTOTIC =
      " --model var(1) --lags 5 --calibrate asymptotic --format json --stat ";

  private static String drawn(String process, int n) {
    return Run.of("simulate", "--process", process, "--length", n).out();
  }

  @ParameterizedTest
  @CsvSource({
    "hosking, 91.691063679018, 0.01319207004146",
    "li-mcleod, 91.644948059987, 0.01330150700154",
    "mahdi-mcleod, 61.295273802308, 0.1204340349387",
    "hosking(power=2), 287.413456869883, 3.605634542512e-25",
    "li-mcleod(power=2), 287.203917509822, 3.89264556422e-25",
    "mahdi-mcleod(power=2), 282.459872222046, 9.483696961492e-29"
  })
  void matchesPortesInAnyOrderAndUnits(String statistic, double value, double p)
      throws IOException {
    String changed =
        Files.readAllLines(Path.of(RETURNS)).stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .map(
                x ->
                    x[3]
                        + ","
                        + (7 + 1e6 * Double.parseDouble(x[1]))
                        + ","
                        + x[0]
                        + ","
                        + -1e-4 * Double.parseDouble(x[2]))
            .collect(Collectors.joining("\n", "a,b,c,d\n", "\n"));
    for (Run run :
        List.of(
            Run.of(Run.words("test " + RETURNS + " --all-columns" + ASYMPTOTIC + statistic)),
            Run.withText(changed, Run.words("test - --all-columns" + ASYMPTOTIC + statistic)))) {
      JsonNode row = run.json().at("/series/0/results/0");
      assertThat(row.get("value").asDouble()).isCloseTo(value, withinPercentage(1e-5));
      assertThat(row.get("p").asDouble()).isCloseTo(p, withinPercentage(1e-5));
    }
  }

  @Test
  void findsAPlantedSpillover() {
    JsonNode lead =
        Run.withText(
                drawn("var(k=3,spillover=0.6,lag=2)", 600),
                Run.words("test - --all-columns --model var --replicates 199 --format json"))
            .json()
            .at("/series/0/verdict/leads/0");
    assertThat(Stream.of("leader", "follower", "moment", "lag").map(key -> lead.get(key).asText()))
        .containsExactly("x1", "x2", "variance", "2");
  }

  @Test
  void aCrashDoesNotHideClusteredVolatility() {
    assertThat(
            Run.of(
                    Run.words(
                        "test "
                            + RETURNS
                            + " --all-columns --model var(1) --replicates 199 --format json"))
                .json()
                .at("/series/0/verdict/findings")
                .toString())
        .contains("changing-variance");
  }

  @Test
  void holdsItsLevel() {
    int runs = 400;
    JsonNode rows =
        Run.of(
                Run.words(
                    "study --process var --model var(1) --noise gamma(4) --length 200 --replicates"
                        + " 19 --calibrate bootstrap --format json --runs "
                        + runs))
            .json()
            .get("rows");
    assertThat(rows)
        .hasSize(3)
        .allSatisfy(
            row ->
                assertThat(Math.abs(row.get("rejectionRate").asDouble() - 0.05))
                    .isLessThan(3.5 * Math.sqrt(0.05 * 0.95 / runs)));
  }

  @Test
  void aRowMissingInOneColumnLeavesAllBeforeTheTransform() {
    List<String> lines = new ArrayList<>(drawn("var", 120).lines().toList());
    String command = "test - --all-columns --transform diff" + ASYMPTOTIC + "hosking";
    lines.set(50, lines.get(50).replaceFirst(",.*", ",NA"));
    Run gapped = Run.withText(String.join("\n", lines), Run.words(command));
    lines.remove(50);
    assertThat(gapped.json().at("/series/0/results"))
        .hasSize(1)
        .isEqualTo(
            Run.withText(String.join("\n", lines), Run.words(command))
                .json()
                .at("/series/0/results"));
    assertThat(gapped.err()).contains("dropped from every series 1 row");
  }

  @Test
  void theSeriesOfAPanelArePairedByDate() {
    List<String> lines = drawn("var", 120).lines().skip(1).toList();
    StringBuilder panel = new StringBuilder("id,date,y\n");
    for (int t = 0; t < 2 * 120 - 10; t++) {
      // The second series starts ten months late.
      int row = t < 120 ? t : t - 110;
      panel.append(
          (t < 120 ? "a," : "b,")
              + YearMonth.of(2000, 1).plusMonths(row)
              + ","
              + lines.get(row).split(",", -1)[t / 120]
              + "\n");
    }
    Object[] command = Run.words("test - --all-columns" + ASYMPTOTIC + "hosking");
    assertThat(Run.withText(panel.toString(), command).json().at("/series/0/results"))
        .hasSize(1)
        .isEqualTo(
            Run.withText("a,b\n" + String.join("\n", lines.subList(10, 120)), command)
                .json()
                .at("/series/0/results"));
  }

  @Test
  void partsForOneSeriesGiveTheirReason() {
    JsonNode rows =
        Run.withText(
                drawn("var", 200),
                Run.words(
                    "test - --all-columns --model var --stat tsay,hosking --calibrate"
                        + " subsampling,bootstrap(innovations=wild) --replicates 19 --format json"))
            .json()
            .at("/series/0/results");
    assertThat(rows.get(0).get("reason").asText()).contains("tests one series");
    assertThat(rows.get(2).get("reason").asText()).contains("calibrator is for one series");
    assertThat(rows.get(3).get("p").asDouble()).isBetween(0.05, 1.0);
  }

  @Test
  void refusesCollinearColumnsAndTooManyParameters() {
    String copied =
        drawn("var", 100)
            .lines()
            .skip(1)
            .map(line -> line + "," + line.replaceFirst(",.*", ""))
            .collect(Collectors.joining("\n", "a,b,c\n", ""));
    Run.withText(copied, Run.words("test - --all-columns --model var(1)"))
        .assertRefused("'c' is collinear");
    Run.withText(drawn("var(k=5)", 60), Run.words("test - --all-columns --model var(6)"))
        .assertRefused("31 coefficients", "60 rows");
    Run.of("test", Run.SUNSPOTS, "--model", "var").assertRefused("two or more series");
  }
}
