package org.tslin.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up values in the layouts of statistical offices, climate centres and R. */
class LayoutsTest {
  private static final Path FILES = Path.of("src/test/resources/layouts");

  /** In the cases below / ends a line and ~ is a tab. */
  private static Read read(String text, String options) {
    return Read.withText(
        text.replace(" / ", "\n").replace('~', '\t'),
        Read.words("read - --format json " + Objects.toString(options, "")));
  }

  /** Each series as its name, its first date and its values. */
  private static String summary(Read run) {
    return run.json()
        .get("series")
        .valueStream()
        .map(
            one ->
                one.get("name").asText()
                    + " "
                    + one.at("/dates/0").asText("undated")
                    + ": "
                    + one.get("values")
                        .valueStream()
                        .map(x -> x.asText().replaceFirst("\\.0$", ""))
                        .collect(Collectors.joining(" ")))
        .collect(Collectors.joining("; "));
  }

  @TestFactory
  Stream<DynamicTest> eachFileGivesItsValues() throws IOException {
    return new ObjectMapper()
        .readTree(FILES.resolve("expected.json").toFile())
        .propertyStream()
        .map(
            file ->
                dynamicTest(
                    file.getKey(),
                    () -> {
                      Object[] arguments =
                          Stream.concat(
                                  Stream.of(FILES.resolve(file.getKey())),
                                  file.getValue()
                                      .get("arguments")
                                      .valueStream()
                                      .map(JsonNode::asText))
                              .toArray();
                      assertThat(Read.of(Read.words("read --format json", arguments)).values())
                          .isEqualTo(
                              file.getValue()
                                  .get("values")
                                  .valueStream()
                                  .mapToDouble(JsonNode::asDouble)
                                  .toArray());
                    }));
  }

  @ParameterizedTest
  @CsvSource({
    "code-rows-a.csv,--column OUTX,1990-03-01,not applied",
    "date-parts-a.txt,,2019-12-05,Index",
    "dates-across-a.csv,,2011-01-01,each row",
    "gap-mark-a.csv,--column average_unc,2015-01,--na=-9.99",
    "last-update-a.csv,,1980,OBS_VALUE",
    "mixed-frequency-a.csv,,2016-01,36 monthly rows",
    "r-printed-a.txt,,1901,70 values",
    "repeated-header-a.txt,--column Glob,1901,repeated 2",
    "series-in-rows-c.csv,--column dor,1980,Dorne",
    "year-and-quarter.csv,,1990-01,output",
    "year-by-month-a.data,,2001-01,each month",
    "year-by-month-c.txt,,1970-01,each month"
  })
  void keepsTheDatesAndSaysWhatItDid(String file, String options, String start, String words) {
    Read run =
        Read.of(
            Read.words("read --format json " + Objects.toString(options, ""), FILES.resolve(file)));
    assertThat(run.json().at("/series/0/dates/0").asText()).isEqualTo(start);
    assertThat(run.err()).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          unique_id,ds,y,price / H1,1,5,9 / H1,2,3,8 / H1,3,4,9 / H2,1,7,1 / H2,2,8,2 | --all-columns | H1 undated: 5 3 4; H2 undated: 7 8
          unique_id,ds,y / 1,2020-01,5 / 1,2020-02,3 / 2,2020-03,7 / 2,2020-04,8 | --column 2 | 2 2020-03: 7 8
          unique_id,ds,y / a,2020-01,5 / a,2020-02,3 / a,2020-03,7 | --column a | a 2020-01: 5 3 7
          unique_id,ds,y / a,2020-02,5 / a,2020-01,3 / b,2020-02,7 / b,2020-01,8 | --column b --date-column none | b undated: 7 8
          plant,year,x / 7,2001,5 / 7,2002,3 / 7,2003,4 / 9,2001,7 / 9,2002,8 / 9,2003,6 | --column 9 | 9 2001: 7 8 6
          date,symbol,close,volume / 2020-01-02,A,1,10 / 2020-01-02,B,2,20 / 2020-01-03,A,3,30 / 2020-01-03,B,4,40 | --column B --column A/volume | A/volume 2020-01-02: 10 30; B 2020-01-02: 2 4
          date,symbol,close,volume / 2020-01-02,A,1,10 / 2020-01-02,B,2,20 / 2020-01-03,A,3,30 / 2020-01-03,B,4,40 | --all-columns --column close | A/close 2020-01-02: 1 3; B/close 2020-01-02: 2 4
          REF_AREA,Area,FREQ,AGE,TIME_PERIOD,Time period,OBS_VALUE,OBS_STATUS,UNIT_MULT / FRA,France,A,Total,2020,,9,A,0 / FRA,France,Q,Total,2020-Q2,,2,E,0 / FRA,France,Q,Total,2020-Q1,,1,A,0 / FRA,France,Q,Total,2020-Q3,,4,A,0 / ITA,Italy,A,Total,2020,,7,A,0 / ITA,Italy,A,Total,2021,,8,A,0 | --column france --column ITA | FRA 2020-01: 1 2 4; ITA 2020: 7 8
          DATAFLOW,LAST UPDATE,geo,TIME_PERIOD,OBS_VALUE / E:X(1.0),23/10/24 23:00:00,AT,2020,1 / E:X(1.0),23/10/24 23:00:00,AT,2021,2 / E:X(1.0),23/10/24 23:00:00,BE,2020,3 / E:X(1.0),23/10/24 23:00:00,BE,2021,4 | --column BE | BE 2020: 3 4
          series_id~year~period~value / CU1~2020~M11~1 / CU1~2020~M12~2 / CU1~2020~M13~9 / CU1~2021~M01~4 / CU2~2020~M11~5 / CU2~2020~M12~6 | --column CU1 | CU1 2020-11: 1 2 4
          freq,unit,geo\\TIME_PERIOD~2019 ~2020 ~2021 ~2022 ~2023 / A,PC,AT~: ~1.5 b~2 ~4 p~: c / A,PC,BE~1 e~2 e~3 e~4 e~5 e | --all-columns | AT 2020: 1.5 2 4; BE 2019: 1 2 3 4 5
          Series Name,Country Name,2001 [YR2001],2002 [YR2002],2003 [YR2003],2004 [YR2004],2005 [YR2005] / GDP,Aland,..,1,2,4,.. / GDP,Dorne,5,6,7,8,9 / ,,,,,, / Data from database: Made up,,,,,, | --all-columns | Aland 2002: 1 2 4; Dorne 2001: 5 6 7 8 9
          "V1","V2","V3","V4","V5","V6" / "Y1","1","2","4",, / "Y2","5","6","7","8","9" | --all-columns | Y1 undated: 1 2 4; Y2 undated: 5 6 7 8 9
          V1,V2,V3,V4,V5,V6 / Y1,1,2,4,3,3 / Y2,5,6,7,8,9 / Y3,2,6,7,8,9 | --column V2 | V2 undated: 1 5 2
          Year,Q1,Q2,Q3,Q4 / 2001,1,2,3,4 / 2002,5,6,7,8 / 2003,2,1,1,1 | --column Q2 | Q2 2001: 2 6 1
          site,Year,Q1,Q2,Q3,Q4 / a,2001,1,2,3,4 / b,2001,5,6,7,8 / b,2002,2,1,, | --column b | b 2001-01: 5 6 7 8 2 1
          Year Q1 Q2 Q3 Q4 / 2001 1 2 3 4 / 2002 5 6 7 8 / Standardized / Year Q1 Q2 Q3 Q4 / 2001 9 9 9 9 | | value 2001-01: 1 2 3 4 5 6 7 8
          Time Series: / Start = c(1990, 4) / End = c(1991, 2) / Frequency = 4 / [1] 1 2 / [3] 4 | | value 1990-10: 1 2 4
          sasdate,A,B / Transform:,5,2 / 11/1/1959,1,7 / 12/1/1959,2,8 / 1/1/1960,4,9 / ,, | --column A | A 1959-11-01: 1 2 4
          Title,a,b / 2019,1,5 / 2020,2,6 / 2021,4,7 / 2021 Q1,,8 / 2021 Q2,,9 / 2021 Q3,,3 | --all-columns | a 2019: 1 2 4; b 2021-01: 8 9 3
          d,x / 2020-01,1 / 2020-02,2 / 2020-03-01,4 / 2020-04-01,5 / 2020-05-01,3 | | x 2020-01-01: 1 2 4 5 3
          d,x / 2020-01,1 / 2020-02,2 / 2020-03,4 / d,x / 2020-01,7 / 2020-02,8 | | x 2020-01: 1 2 4
          Time (ka),d18O / 0,4 / 1,2 / 2,1 | | d18O undated: 1 2 4
          age_calkaBP,x / 0.5,8 / 1.5,4 / 1.5,2 / 2.5,1 | | x undated: 1 2 4 8
          age,x / 20,1 / 21,2 / 22,4 | --column x | x undated: 1 2 4
          date x revised / 2020-01 1 NA / 2020-02 2 NA / 2020-03 4 NA | | x 2020-01: 1 2 4
          """)
  void reads(String text, String options, String expected) {
    assertThat(summary(read(text, options))).isEqualTo(expected);
  }

  @Test
  void readsTheBlocksInWhichRWrapsAMonthlySeries() {
    String text =
        """
             Jan Feb Mar Apr May Jun Jul Aug Sep Oct
        1959                                   1   2
        1960   5   6   7   8   9  10  11  12  13  14
        1961  17
             Nov Dec
        1959   3   4
        1960  15  16
        1961
        """;
    assertThat(summary(read(text, "")))
        .isEqualTo("value 1959-09: 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,d,x / a,2020-01,1 / a,2020-02,2 / b,2020-01,3 / b,2020-02,4 | | 2 series: 'a', 'b'
          id,d,x / a,2020-01,1 / a,2020-02,2 / b,2020-01,3 / b,2020-02,4 | --column x --date-column none | 2 series
          id,d,x / a,2020-01,1 / a,2020-02,2 / b,2020-01,3 / b,2020-02,4 | --column c | no series or column 'c'
          g,m,d,x / a,u,2020-01,1 / a,u,2020-02,2 / a,v,2020-01,3 / a,v,2020-02,4 | --column a | fits 2 series
          d,x / 2020-01,1 / 2020-02,2 / 2020-01,3 / 2020-02,4 | | unique_id
          n,2001,2002,2003,2004,2005 / a,1,2,3,4,5,6 / b,1,2,3,4,5 | --column a | 7 cells where the table has 6
          Year Q1 Q2 Q3 Q4 / 2001 10.5 20.5 / 2002 5 6 7 8 | | 3 cells where the table has 5
          [1] 1 2 3 / [7] 4 5 6 | | line 2
          Time Series: / Start = 1901 / End = 1909 / Frequency = 1 / [1] 1 2 3 | | span 9
          """)
  void refusesWithoutAdvisingToJoinSeries(String text, String options, String words) {
    Read run = read(text, options);
    run.assertRefused(words);
    assertThat(run.err()).doesNotContain("--date-column none");
  }

  @Test
  void keepingTheOrderNeverJoinsOrMixesInSilence() {
    assertThat(
            read("d,x / 2020-01,1 / 2020-02,2 / 2020-01,3 / 2020-02,4", "--date-column none").err())
        .contains("joined");
    assertThat(
            Read.of(
                    Read.words(
                        "read --format json --date-column none --column 2",
                        FILES.resolve("mixed-frequency-a.csv")))
                .values())
        .hasSize(36);
  }

  @Test
  void anImpossibleValueInsideASeriesIsKeptWithAWarning() {
    Read run = read("x / 3 / -1 / 4 / 8 / 0 / -1 / 7 / 9 / 5", "");
    assertThat(run.values()).hasSize(9);
    assertThat(run.err()).contains("--na=-1");
    assertThat(read("x / 3 / -1 / 4 / -0.5 / 0 / -1 / 7 / 9 / 5", "").err()).doesNotContain("--na");
  }
}
