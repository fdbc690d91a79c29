package org.tslin.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tslin.internal.numerics.Streams;

/** Files that could lose rows or dates without a word. */
class SilentFaultsTest {
  private static final String FILES = "src/test/resources/faults/";

  static Stream<Arguments> expected() throws IOException {
    return new ObjectMapper()
        .readTree(Path.of(FILES, "expected.json").toFile()).properties().stream()
            .map(entry -> Arguments.of(entry.getKey(), entry.getValue()));
  }

  private static List<Double> values(JsonNode series) {
    return series
        .get("values")
        .valueStream()
        .filter(JsonNode::isNumber)
        .map(JsonNode::asDouble)
        .toList();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("expected")
  void eachLayoutIsReadRightOrRefusedWhereThatIsAllowed(String file, JsonNode expected) {
    Read read =
        Read.of(
            Stream.concat(
                    Stream.of("read", FILES + file),
                    expected.get("arguments").valueStream().map(JsonNode::asText))
                .toArray());
    if (read.status() != 0) {
      assertThat(expected.has("orRefused")).as(read.err()).isTrue();
      return;
    }
    JsonNode series = read.result().at("/series/0");
    assertThat(values(series)).isEqualTo(values(expected));
    assertThat(read.result().get("series")).hasSize(expected.path("series").asInt(1));
    assertThat(series.at("/dates/0").asText()).startsWith(expected.path("first").asText(""));
    if (expected.has("period")) {
      assertThat(series.get("period").asInt()).isEqualTo(expected.get("period").asInt());
    }
  }

  @Test
  void aWorkbooksDriftEscapesAndConditionsChangeNothing() {
    assertThat(
            values(
                Read.of("read", FILES + "hourly-drift.xlsx", "--from", "2024-12-30")
                    .result()
                    .at("/series/0")))
        .hasSize(24);
    assertThat(Read.of("read", FILES + "escape.xlsx").result().at("/series/0/name").asText())
        .isEqualTo("Sales EUR");
    assertThat(values(Read.of("read", FILES + "cond.xlsx").result().at("/series/0")))
        .contains(2.673500862846985, 0.286449082408363);
  }

  @Test
  void floatsHaveTheirShortestDigits() {
    assertThat(values(Read.of("read", FILES + "f32.parquet").result().at("/series/0")))
        .startsWith(4.3335898E8, -5.0704662E8, -5.561049E8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<stata_dta><header>|export delimited",
        "{\"a\": [1, 2, 3]}|flat records",
        "[{\"a\": 1}, {\"a\"|cut short"
      })
  void otherFormatsAreRefusedByName(String text, String remedy) {
    assertThat(Read.withText(text, "read", "-").err()).contains(remedy);
  }

  @Test
  void aDamagedTableNeverLosesAValueInSilence() {
    for (int seed = 0; seed < 400; seed++) {
      UniformRandomProvider random = Streams.of(29, seed);
      boolean dated = random.nextBoolean();
      String labels = "site,".repeat(random.nextInt(3));
      boolean remarked = random.nextBoolean();
      StringBuilder table =
          new StringBuilder(
              labels.replaceFirst("site", "area")
                  + (dated ? "date," : "")
                  + "value"
                  + (remarked ? ",remark\n" : "\n"));
      int written = 0;
      for (int t = 0; t < 40; t++) {
        int damage = t < 3 ? -1 : random.nextInt(60);
        written += damage == 0 || damage == 1 ? 0 : 1;
        table.append(
            labels.replace("site", damage == 2 ? "\"north" : "north")
                + (dated ? YearMonth.of(2000, 1).plusMonths(t) + "," : "")
                + (damage == 0 ? "" : damage == 1 ? "NA" : (10 + random.nextInt(80)) + ".25")
                + (remarked ? (damage == 3 ? ",\"odd" : ",ok") : "")
                + (damage == 4 ? "\n\n" : "\n"));
      }
      Read read = Read.withText(table.toString(), "read", "-", "--missing", "drop");
      assertThat(
              read.status() != 0
                  || values(read.result().at("/series/0")).size() == written
                  || read.err().matches("(?s).*(only the first table was read|passed over).*"))
          .as(table + read.err())
          .isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x/1,2/3,4/5,6.5/total,10.5|--header;2;--lines;1..4;--column;2|4.0,6.5|''",
        "when,Q1-20,Q2-20,Q3-20/a,1.5,2.5,4/b,7,9,8|--series-in;rows;--column;b;--date-column;when;--date-format;QQQ-yy|7.0,9.0,8.0|2020-01",
        "Year,#day,v/2020,366,1.5/2021,1,2.5/2020,365,4|--date-column;Year,#day;--date-format;yyyy"
            + " D|4.0,1.5,2.5|2020-12-30"
      })
  void aUserCanStateTheLayout(String lines, String options, String values, String first) {
    Read read =
        Read.withText(lines.replace('/', '\n'), (Object[]) ("read;-;" + options).split(";"));
    assertThat(values(read.json().at("/series/0")))
        .as(read.err())
        .isEqualTo(Arrays.stream(values.split(",")).map(Double::valueOf).toList());
    assertThat(read.json().at("/series/0/dates/0").asText()).startsWith(first);
  }

  @Test
  void aStatedLayoutThatDoesNotFitNamesTheLine() {
    assertThat(
            Read.withText(
                    "d,v\n30.02.2020,1\n01.03.2020,2",
                    "read",
                    "-",
                    "--date-column",
                    "d",
                    "--date-format",
                    "dd.MM.yyyy")
                .err())
        .contains("line 2 has '30.02.2020'");
    assertThat(Read.withText("v\n1\n2\nsum", "read", "-", "--header", "1").err())
        .contains("line 4 has 'sum'");
    assertThat(Read.withText("v\n1\n2", "read", "-", "--header", "9").err())
        .contains("not in the file");
  }

  @Test
  void linesThatNoLayoutSpeaksOfAreCounted() {
    assertThat(Read.withText("# made up\nv\n1.5\n2\n4\n# 7.5", "read", "-").err())
        .contains("passed over 2 lines", "line 1");
  }
}
