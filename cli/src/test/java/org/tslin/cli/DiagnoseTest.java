package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.Reading;
import org.tslin.TimeSeries;
import org.tslin.Warning;
import org.tslin.diagnosis.AllowedFor;
import org.tslin.diagnosis.Answer;
import org.tslin.diagnosis.Diagnosis;
import org.tslin.diagnosis.SeriesResult;
import org.tslin.study.Noise;
import org.tslin.study.Processes;
import org.tslin.study.Study;
import org.tslin.testing.Data;

class DiagnoseTest {
  private static final String DATA = "../examples/data/";

  private static JsonNode answer(String arguments) throws IOException {
    return Run.of(Run.words("diagnose " + arguments + " --replicates 99 --format json"))
        .json()
        .at("/series/0/diagnosis");
  }

  private static Answer answer(double[] x, int threads) {
    return Diagnosis.standard()
        .withAnalysis(analysis -> analysis.withReplicates(39).withThreads(threads))
        .diagnose(Reading.of(TimeSeries.of("x", x)))
        .answer()
        .orElseThrow();
  }

  private static double[] drawn(String process, int n) {
    return Study.series(Processes.named(process), n, Noise.normal(), 1, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "nile.csv|false|shift(at=1899)",
        "air-passengers.csv --model seasonal|false|seasonal(0,1,1)+trading-days",
        "air-passengers.csv|false|seasonal(0,1,1)+trading-days",
        "log-lynx.csv|true|setar(2,delay=2)",
        "dax-returns.csv --rows 1001..1859|true|garch(",
        "nile.csv --model pulse(at=1913)|false|pulse(at=1913)+shift(at=1899)",
        "lake-huron.csv --model ar(2)+trend|false|ar(2)+trend"
      })
  void knownSeriesGetTheirKnownModelsAndTheCommandRepeatsP(
      String arguments, boolean firm, String term) throws IOException {
    JsonNode answer = answer(DATA + arguments);
    assertThat(answer.get("firm").asBoolean()).isEqualTo(firm);
    assertThat(answer.get("model").asText()).contains(term);
    assertThat(answer.get("adequate").asBoolean()).isTrue();
    assertThat(repeated(answer)).isEqualTo(answer.get("p").asDouble());
  }

  private static double repeated(JsonNode answer) throws IOException {
    return Run.of(
            Run.words(
                answer.get("command").asText().replaceFirst("tslin ", "").replace("'", "")
                    + " --format json"))
        .json()
        .at("/series/0/verdict/p")
        .asDouble();
  }

  @Test
  void eventsAndAVarianceProfileAreFoundTogether() {
    double[] x = drawn("R7", 240);
    x[30] += 9;
    for (int t = 200; t < 240; t++) {
      x[t] += 6;
    }
    List<AllowedFor> found = answer(x, 1).allowances();
    Function<String, double[]> rows =
        kind ->
            found.stream()
                .filter(one -> one.kind().equals(kind))
                .mapToDouble(one -> one.rows().get(0))
                .toArray();
    assertThat(rows.apply("pulse")).containsExactly(31);
    assertThat(rows.apply("shift")).containsExactly(201);
    assertThat(rows.apply("variance-shift")).containsExactly(new double[] {85, 145}, within(8.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"R4", "R13", "M7"})
  void neitherUnitsNorThreadsChangeTheAnswer(String process) {
    double[] x = drawn(process, 200);
    Answer plain = answer(x, 1);
    for (double unit : new double[] {1e-6, 1e7}) {
      Answer other = answer(Data.affine(x, unit, 0), 3);
      assertThat(other.linearModel()).isEqualTo(plain.linearModel());
      assertThat(other.model()).isEqualTo(plain.model());
      assertThat(other.summary()).isEqualTo(plain.summary());
    }
  }

  @Test
  void repeatedWeekendsAreNamedAndDropped(@TempDir Path folder) throws IOException {
    double[] e = Data.normal(420, 1);
    StringBuilder table = new StringBuilder("date,price\n");
    double log = 4;
    for (int t = 0; t < e.length; t++) {
      log += t % 7 < 5 ? 0.01 * e[t] : 0;
      table.append(LocalDate.of(2024, 1, 1).plusDays(t) + "," + Math.exp(log) + "\n");
    }
    JsonNode answer =
        answer(Files.writeString(folder.resolve("p.csv"), table) + " --transform log-return");
    assertThat(answer.get("steps").toString()).contains("Saturdays and Sundays");
    assertThat(answer.get("linearModel").asText()).isEqualTo("ar(0)");
    assertThat(repeated(answer)).isEqualTo(answer.get("p").asDouble());
  }

  @Test
  void aStrayZeroIsAnOutlierOfTheLogs() {
    double[] x = drawn("R1", 200);
    x[2] = 0;
    Answer answer = answer(x, 1);
    assertThat(answer.steps().get(0)).startsWith("logs");
    assertThat(answer.allowances()).extracting(AllowedFor::term).contains("pulse(at=3)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"counts", "zeros", "repeated-values", "interpolated"})
  void oddRecordingIsNamedAndIsNotFirm(String code) {
    double[] x = drawn(code.equals("counts") ? "inar" : "M1", 200);
    for (int t = 60; t < 120 && !code.equals("counts"); t++) {
      x[t] =
          code.equals("zeros")
              ? 0
              : code.equals("interpolated") ? x[59] + (x[120] - x[59]) * (t - 59) / 61 : x[59];
    }
    SeriesResult result =
        Diagnosis.standard()
            .withAnalysis(analysis -> analysis.withReplicates(39))
            .diagnose(Reading.of(TimeSeries.of("x", x)));
    assertThat(result.warnings()).extracting(Warning::code).contains(code);
    assertThat(result.answer().orElseThrow().firm()).isFalse();
  }

  @Test
  void aShortSeriesSaysSoAndBadInputNamesItsCause() {
    assertThat(answer(Data.normal(30, 1), 1))
        .satisfies(one -> assertThat(one.p()).isNull())
        .extracting(Answer::summary)
        .asString()
        .contains("30 values are too few");
    assertThatThrownBy(() -> answer(new double[100], 1)).hasMessageContaining("constant");
    assertThat(Run.of(Run.words("diagnose " + DATA + "nile.csv --model garch")).err())
        .contains("starts from a linear model");
    assertThat(Run.of(Run.words("diagnose " + DATA + "nile.csv --calibrate asymptotic")).err())
        .contains("add bootstrap");
  }

  @Test
  void theReportShowsTheRawSeriesThenTheTestedOneThenWhy(@TempDir Path folder) {
    Path page = folder.resolve("r.html");
    Run.of(Run.words("diagnose " + DATA + "log-lynx.csv --replicates 99 --report", page));
    assertThat(page)
        .content()
        .containsSubsequence(
            "Answer:",
            "The series as it came",
            "The series as it was tested",
            "<h2>Why",
            "when the value at lag 2");
  }

  @Test
  void aStudyMeasuresTheDiagnosis() throws IOException {
    JsonNode rows =
        Run.of(
                Run.words(
                    "study --diagnose --process R7,M6 --length 200 --runs 20 --replicates 19"
                        + " --format json"))
            .json()
            .get("rows");
    // Five of 20 is over four standard errors above the level.
    assertThat(rows.get(0).get("firmRate").asDouble()).isLessThan(0.25);
    assertThat(rows.get(1).get("firmRate").asDouble()).isGreaterThan(0.75);
  }
}
