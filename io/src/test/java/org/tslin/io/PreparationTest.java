package org.tslin.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tslin.Reading;

class PreparationTest {
  /** Thirty months from 2000-01 with x = t^2 and z = t / 2, so that diff(12) is 24 t - 144. */
  private static final String TABLE =
      IntStream.range(0, 30)
          .mapToObj(t -> YearMonth.of(2000, 1).plusMonths(t) + "," + t * t + "," + t / 2.0 + "\n")
          .collect(Collectors.joining("", "date,x,z\n", ""));

  private static final String GAP = TABLE.replace("2000-06,25,", "2000-06,NA,");
  private static final String ABSENT = TABLE.replace("2000-06,25,2.5\n", "");

  private static Read read(String table, String options) {
    return Read.withText(table, Read.words("read - --format json --column x " + options));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--from 2001 --to 2001|12|23",
        "--from 2000Q2 --to 2000-05-31|3|4",
        "--from 2002-05|28|29",
        "--to 2002-06-30 --rows 28..|27|29"
      })
  void datesSelectInclusively(String options, int first, int last) {
    assertThat(read(TABLE, options).values())
        .isEqualTo(IntStream.rangeClosed(first, last).mapToDouble(t -> t * t).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--from 1999|runs from 2000-01 to 2002-06",
        "--to 2002-07|outside",
        "--from 2002 --to 2001|no row",
        "--from May|takes a date",
        "--from 2001 --date-column none|need dates",
        "--period 0|1 or more",
        "--regressor x|both",
        "--regressor date|dates",
        "--transform diff(0)|positive whole number",
        "--transform diff,lgo|did you mean 'log'",
        "--transform diff(30)|at least 31",
        "--transform diff,diff,diff,log|after the earlier transforms"
      })
  void refuses(String options, String words) {
    read(TABLE, options).assertRefused(words);
  }

  @Test
  void transformsFollowOneAnother() {
    Read run = read(TABLE, "--transform diff,diff(12)");
    assertThat(run.values()).hasSize(17).containsOnly(24);
    assertThat(run.json().at("/series/0/dates/0").asText()).isEqualTo("2001-02");
  }

  @ParameterizedTest
  @CsvSource({
    "--transform diff(4) --date-column none,4",
    "--transform diff(4),12",
    "--period 24,24"
  })
  void aLaggedDifferenceStatesOnlyAnUnknownPeriod(String options, int period) {
    assertThat(read(TABLE, options).json().at("/series/0/period").asInt()).isEqualTo(period);
  }

  @Test
  void aLaggedDifferencePairsRowsByTheirPlaces() {
    double[] expected =
        IntStream.range(12, 30).filter(t -> t != 17).mapToDouble(t -> 24 * t - 144).toArray();
    assertThat(read(GAP, "--transform diff(12)").values()).isEqualTo(expected);
    assertThat(read(GAP, "--transform diff(12) --missing drop --date-column none").values())
        .isEqualTo(expected);
    assertThat(read(ABSENT, "--transform diff(12)").values()).isEqualTo(expected);
    read(TABLE.replaceAll("2000-0[5-9].*\n", ""), "--transform diff(12)")
        .assertRefused("wrong rows", "2000-04 to 2000-10");
  }

  @Test
  void gapsAndAbsentDatesKeepTheirPlacesThroughATransform() {
    for (String table : new String[] {GAP, ABSENT}) {
      JsonNode series = read(table, "--missing fill --transform diff").json().at("/series/0");
      assertThat(IntStream.range(0, 29).filter(t -> series.get("values").get(t).isNull()))
          .containsExactly(4, 5);
      assertThat(series.at("/dates/4").asText()).isEqualTo("2000-06");
    }
    assertThat(read(GAP, "").err()).contains("shifts the lags", "--missing fill");
    assertThat(read(ABSENT, "").values()).hasSize(29);
  }

  @Test
  void aRegressorFollowsTheRowsThatRemainUntransformed() {
    List<Reading> read =
        SeriesFile.of(new ByteArrayInputStream(GAP.getBytes(UTF_8)))
            .with("regressor", "z")
            .with("transform", "diff")
            .with("to", "2001")
            .openEach();
    assertThat(read).hasSize(1);
    assertThat(read.get(0).series().regressor("z"))
        .isEqualTo(IntStream.range(1, 24).filter(t -> t != 5).mapToDouble(t -> t / 2.0).toArray());
  }

  @Test
  void aRowWithoutItsRegressorIsAGap() {
    for (String table : List.of(TABLE.replace("25,2.5", "25,"), ABSENT)) {
      JsonNode values = read(table, "--regressor z --missing fill").json().at("/series/0/values");
      assertThat(IntStream.range(0, 30).filter(t -> values.get(t).isNull())).containsExactly(5);
    }
    assertThat(read(TABLE.replace("25,2.5", "25,"), "--regressor z --missing drop").values())
        .hasSize(29)
        .doesNotContain(25);
    assertThat(read(TABLE.replace("0,0.0", "0,"), "--regressor z").values())
        .hasSize(29)
        .startsWith(1);
  }

  @Test
  void aStatedPeriodOverrulesTheDates() {
    Read run = read(TABLE, "--period 7");
    assertThat(run.json().at("/series/0/period").asInt()).isEqualTo(7);
    assertThat(run.err()).contains("monthly", "overrules");
  }
}
