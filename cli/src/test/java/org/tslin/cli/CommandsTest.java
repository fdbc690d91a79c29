package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.study.Noise;
import org.tslin.study.Processes;
import org.tslin.study.Study;
import org.tslin.testing.Data;

class CommandsTest {
  @TempDir Path directory;

  private static String column(double[] values) {
    return Arrays.stream(values)
        .mapToObj(Double::toString)
        .collect(Collectors.joining("\n", "x\n", "\n"));
  }

  @Test
  void theDefaultTestShowsBothPValuesAndAVerdict() {
    Run run = Run.of("test", Run.SUNSPOTS);
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains(
            "Fitted ar(9)",
            "asymptotic p",
            "actual size",
            "bootstrap p",
            "Verdict: Linearity is rejected",
            "Seed 1");
  }

  @Test
  void specsAreEchoedAsTypedWithARowForEachLagAndCalibration() {
    JsonNode series =
        Run.of(
                Run.words(
                    "test "
                        + Run.SUNSPOTS
                        + " --model ARMA(2,1) --stat Q12,monti(power=2,period=2),bds --lags 1..2,7"
                        + " --calibrate asymptotic,sieve --replicates 19 --adjust holm --format"
                        + " json"))
            .json()
            .at("/series/0");
    assertThat(series.at("/fit/model").asText()).isEqualTo("ARMA(2,1)");
    assertThat(
            series
                .get("results")
                .valueStream()
                .map(
                    row ->
                        row.get("statistic").asText()
                            + " "
                            + row.get("lags")
                            + " "
                            + row.get("calibration").asText()))
        .hasSize(14)
        .contains("Q12 7 sieve", "monti(power=2,period=2) 1 asymptotic", "bds null sieve");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "test nowhere.csv|does not exist",
        "test .|not a directory",
        "tset|did you mean 'test'",
        "test|FILE",
        "test $ --stat ljungbox|did you mean 'ljung-box'",
        "test $ --model garh|did you mean 'garch'",
        "test $ --calibrate boot|did you mean 'bootstrap'",
        "test $ --lags 289|below the 280 residuals",
        "test $ --lags 0|1 or more",
        "test $ --lags 5..2|must rise",
        "test $ --replicate 9|did you mean '--replicates'",
        "test $ --alpha 5|between 0 and 1",
        "test $ --format xml|json",
        "test $ --rows 1..5|at least 20",
        "test $ --rows 1..999|1..289",
        "test $ --output $|never overwritten",
        "test $ --report $|never overwritten",
        "test $ --output no/such/file|does not exist",
        "test $ --plugin $|not a jar",
        "read $ --transform log|line 13",
        "study --process M19 --length 50|did you mean",
        "study --process M1 --length 5|at least 20",
        "simulate --process arma-garch(ar1=3) --length 900|exploded",
        "reproduce mahdy|did you mean 'mahdi'"
      })
  void badUsageGetsOneLine(String command, String words) {
    Run.of(Run.words(command.replace("$", Run.SUNSPOTS))).assertRefused(words);
  }

  @Test
  void badSeriesGetOneLine() {
    Run.withText("", "test", "-").assertRefused("empty");
    Run.withText("0.1\n".repeat(200), "test", "-").assertRefused("constant");
    Run.withText(column(IntStream.range(0, 200).asDoubleStream().toArray()), "test", "-")
        .assertRefused("perfectly predictable");
  }

  @Test
  void aBadColumnIsReportedAndNoSeriesDependsOnItsNeighbours() {
    double[] a = Data.normal(120, 1);
    double[] b = Data.skewed(80, 2);
    String table =
        IntStream.range(0, 120)
            .mapToObj(t -> a[t] + ",7," + (t < 80 ? b[t] : "") + "," + (t == 50 ? "oops" : a[t]))
            .collect(Collectors.joining("\n", "a,flat,b,broken\n", "\n"));
    JsonNode batch =
        Run.withText(table, Run.words("test - --all-columns --replicates 99 --format json"))
            .json()
            .get("series");
    assertThat(batch.get(1).get("error").asText()).contains("constant");
    assertThat(batch.get(3).get("error").asText()).contains("line 52");
    JsonNode alone =
        Run.withText(column(b), Run.words("test - --replicates 99 --format json"))
            .json()
            .at("/series/0");
    // Only q looks across the series.
    batch
        .get(2)
        .get("results")
        .forEach(
            row ->
                assertThat(((ObjectNode) row).remove("q").asDouble())
                    .isGreaterThanOrEqualTo(row.get("p").asDouble()));
    assertThat(batch.get(2).get("results")).isEqualTo(alone.get("results"));
    assertThat(Run.withText(table, Run.words("test - --all-columns --replicates 99")).out())
        .contains("of 2 series", "rejections", "q12 (4) bootstrap");
  }

  @Test
  void numberedColumnsAreNoQuarters() {
    String table = Run.of(Run.words("simulate --process T1 --length 40 --count 30")).out();
    assertThat(
            Run.withText(table, Run.words("read - --all-columns --format json"))
                .json()
                .get("series"))
        .hasSize(30);
  }

  @Test
  void aNameStaysTextInEveryFormat() throws IOException {
    String name = "=1+1 <script>a_b|c & 5% {x}\\";
    double[] x = Data.normal(60, 1);
    Function<String, String> output =
        format ->
            Run.withText(
                    column(x).replaceFirst("x", Matcher.quoteReplacement(name)),
                    Run.words(
                        "test - --replicates 19 --format " + format + " --report",
                        directory.resolve("r.html")))
                .out();
    assertThat(output.apply("csv").lines().skip(1))
        .isNotEmpty()
        .allMatch(line -> line.startsWith("'" + name + ","));
    assertThat(output.apply("markdown")).contains("=1+1 &lt;script&gt;a\\_b\\|c &amp; 5% {x}\\\\");
    assertThat(output.apply("latex"))
        .contains(
            "\\textless{}script\\textgreater{}a\\_b\\textbar{}c \\& 5\\% \\{x\\}\\textbackslash{}",
            "\\toprule");
    assertThat(new ObjectMapper().readTree(output.apply("json")).at("/series/0/name").asText())
        .isEqualTo(name);
    assertThat(Files.readString(directory.resolve("r.html")))
        .contains("&lt;script&gt;a_b")
        .doesNotContain("<script>a_b");
  }

  @Test
  void aFailedRunLeavesTheOutputWhole() throws IOException {
    Path output = Files.writeString(directory.resolve("out.txt"), "earlier results");
    Run.of("test", Run.SUNSPOTS, "--lags", 999, "--output", output).assertRefused("lags");
    assertThat(output).hasContent("earlier results");
    assertThat(Run.of("fit", Run.SUNSPOTS, "--output", output).out()).isEmpty();
    assertThat(output).content().contains("robust s.e.");
    assertThat(directory.toFile().list()).containsExactly("out.txt");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "test $ --replicates 19",
        "fit $",
        "read $",
        "study --process M1 --length 50 --runs 5 --replicates 19",
        "simulate --process M6 --length 5",
        "list"
      })
  void everyFormatIsTheSameInEveryLocale(String command) {
    Locale before = Locale.getDefault();
    try {
      for (String format : List.of("text", "json", "csv", "markdown", "latex")) {
        Object[] arguments = Run.words(command.replace("$", Run.SUNSPOTS) + " --format " + format);
        Locale.setDefault(Locale.ROOT);
        Run plain = Run.of(arguments);
        assertThat(plain.status()).as(plain.err()).isZero();
        assertThat(plain.out()).isNotBlank().doesNotContain("NaN");
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        assertThat(Run.of(arguments)).isEqualTo(plain);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasHelp(String command) {
    assertThat(Run.of(command, "--help").out())
        .startsWith("Usage: tslin " + command)
        .contains("--help");
  }

  /** The main help lists each on a line of its own. */
  static List<String> commands() {
    List<String> names =
        Run.of("--help")
            .out()
            .lines()
            .dropWhile(line -> !line.equals("Commands:"))
            .takeWhile(line -> !line.isBlank())
            .filter(line -> line.matches("  [a-z]+ .*"))
            .map(line -> line.strip().split(" ", 2)[0])
            .toList();
    assertThat(names).contains("diagnose", "compare", "list");
    return names;
  }

  @Test
  void simulatedSeriesReadBackExactly() {
    String csv =
        Run.of(Run.words("simulate --process M6 --length 50 --count 2 --noise t(5) --seed 3"))
            .out();
    assertThat(Run.withText(csv, Run.words("read - --column 2 --format json")).values())
        .isEqualTo(Study.series(Processes.named("M6"), 50, Noise.t(5), 3, 1));
  }

  @Test
  void reproduceWritesItsTablesAndFigures() {
    assertThat(Run.of(Run.words("reproduce psaradakis-vavra --runs 2 --out", directory)).out())
        .contains("Table 1", "published", "Table 3 needs");
    assertThat(directory.toFile().list())
        .containsExactlyInAnyOrder(
            "tables.csv",
            "figure-1.csv",
            "figure-2.csv",
            "figure-3.csv",
            "figure-4.csv",
            "figure-5.csv");
  }

  @Test
  void aLawForErrorsThatAreNotAddedIsNoted() {
    String simulate = "simulate --process M1 --length 20 --error-noise t(5)";
    assertThat(Run.of(Run.words(simulate)).err())
        .contains("does nothing without --measurement-error");
    assertThat(Run.of(Run.words(simulate + " --measurement-error 0.1")).err())
        .doesNotContain("does nothing");
  }

  @Test
  void readPutsEachValueBesideItsOwnDate() {
    String table = "d,a,e,b\n2020-01,1,2020-02,5\n2020-02,3,2020-03,7\n2020-03,2,2020-04,6\n";
    assertThat(Run.withText(table, Run.words("read - --all-columns --dates")).out())
        .isEqualTo("date,a,b\n2020-01,1.0,\n2020-02,3.0,5.0\n2020-03,2.0,7.0\n2020-04,,6.0\n");
    assertThat(Run.withText(table, Run.words("read - --column a")).out())
        .isEqualTo("a\n1.0\n3.0\n2.0\n");
    Run.withText("1\n3\n2\n", Run.words("read - --dates")).assertRefused("needs dates");
  }

  @Test
  void pricesGetAWarningAndStationarySeriesDoNot() {
    assertThat(Run.of("read", "../io/src/test/resources/files/clean.csv").err())
        .contains("--transform log-return");
    assertThat(
            Run.of("read", "../io/src/test/resources/files/clean.csv", "--transform", "log-return")
                .err())
        .doesNotContain("note");
    assertThat(Run.of("read", Run.SUNSPOTS).err()).doesNotContain("note");
  }
}
