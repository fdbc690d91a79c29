package org.tslin.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest {
  private static final Path FILES = Path.of("src/test/resources/files");

  /** In the cases below / ends a line and ~ is a tab. */
  private static Read read(String text, String options) {
    return Read.withText(
        text.replace(" / ", "\n").replace('~', '\t'),
        Read.words("read - --format json " + Objects.toString(options, "")));
  }

  @TestFactory
  Stream<DynamicTest> oneSeriesInNineLayouts() throws IOException {
    JsonNode expected = new ObjectMapper().readTree(FILES.resolve("expected.json").toFile());
    double[] values =
        expected.get("values").valueStream().mapToDouble(JsonNode::asDouble).toArray();
    return expected
        .get("arguments")
        .propertyStream()
        .map(
            file ->
                dynamicTest(
                    file.getKey(),
                    () -> {
                      Object[] arguments =
                          Stream.concat(
                                  Stream.of(FILES.resolve(file.getKey())),
                                  file.getValue().valueStream().map(JsonNode::asText))
                              .toArray();
                      assertThat(Read.of(Read.words("read --format json", arguments)).values())
                          .isEqualTo(values);
                    }));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
              ,0 / 0,1.5 / 1,2.5 / 2,4                                               |                        | 1.5 2.5 4
              "x" / "1" 1.5 / "2" 2.5 / "3" 4                                        |                        | 1.5 2.5 4
              x, / １．５, / 2.5, / 4,                                                |                        | 1.5 2.5 4
              x / 1,5 / 2,5 / 4                                                      |                        | 1.5 2.5 4
              x / 1 234,5 / 2 000 / 4                                                |                        | 1234.5 2000 4
              1.5, 2.5, 4, 7                                                         |                        | 1.5 2.5 4 7
              year,x / 1993,4 / 1992,2 / 1991,1                                      |                        | 1 2 4
              year,month,x / 1991,1,4 / 1990,12,2 / 1990,11,1                        |                        | 1 2 4
              d,x / 1/5/00,4 / 12/31/99,2 / 12/30/99,1                               |                        | 1 2 4
              d,x / 03/02/2020,4 / 02/03/2020,2 / 01/01/2020,1                       | --date-order mdy       | 1 2 4
              Date,Time,x / 2020-01-01,10:00,2 / 2020-01-01,9:00,1 / 2020-01-02,8:00,4 |                      | 1 2 4
              t,x / 2020-01-01T12:00+05:00,1 / 2020-01-01T09:00Z,2 / 2020-01-01T05:00-05:00,4 |               | 1 2 4
              Date,Open,Close,Adj Close / 2020-01-01,9,8,1 / 2020-01-02,9,7,2 / 2020-01-03,9,6,4 |            | 1 2 4
              date,x / 2020-01-01,1 / 2020-01-02,2 / 2020-01-03,4 / Total,7          |                        | 1 2 4
              a,x / 5,1 / 3,2 / 8,4 / Total,7                                        | --column X             | 1 2 4
              Aluminium ($/t),r / 1850.5,1 / 1800.5,2 / 1820.5,4                     | --column r             | 1 2 4
          Year,Population,g / 1990,1200,.5 / 1991,1205,.1 / 1992,1210,.2         | --column population    | 1200 1205 1210
          made,date,x / 2024-01-01,2020-03-01,4 / 2024-01-01,2020-02-01,2 / 2024-01-01,2020-01-01,1 |     | 1 2 4
          d,a,e,b / 2020-01-01,7,2020-01-03,4 / 2020-01-02,8,2020-01-02,2 / 2020-01-03,5,2020-01-01,1 | --column b --date-column e | 1 2 4
          Date,Hour,x / 2020-01-02,0,4 / 2020-01-01,23,2 / 2020-01-01,22,1       |                        | 1 2 4
          YEAR,MO,DY,x / 2021,1,1,4 / 2020,12,31,2 / 2020,12,30,1                |                        | 1 2 4
          Monat,x / 022005,8 / 012005,4 / 122004,2 / 112004,1                    |                        | 1 2 4 8
          date,x / 2020-01-02,1 / 2020-01-02,2 / 2020-01-01,4                    | --date-column none     | 1 2 4
          Prev Close,Close,Unadjusted Close / 7,1,5 / 9,2,7 / 8,4,6              |                        | 1 2 4
          rows,3 / version,2 / name,x / a,1 / b,2 / c,4 / Std. Dev.,9            |                        | 1 2 4
          x / $1.50 / (2.50) / -$4                                               |                        | 1.5 -2.5 -4
              x / NA / 1 / -999 / 2 / ? / 4 / null                                   | --na ? --missing drop  | 1 2 4
              x / 1 / NA / NA / 4 / 9                                                | --missing interpolate  | 1 2 3 4 9
              x / 1 / . / 2 / 4 / 8 / #N/A / 3                                       | --missing longest      | 2 4 8
              x / 1 / 2 / 8                                                          | --transform return     | 1 3
              x / 1 / 2 / 8 / 9                                                      | --transform diff --rows 2..4 | 6 1
          """)
  void reads(String text, String options, String expected) {
    assertThat(read(text, options).values())
        .isEqualTo(
            Pattern.compile(" ")
                .splitAsStream(expected)
                .mapToDouble(Double::parseDouble)
                .toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
              x / 1 / 2 / abc / 4 / 5 / 6 / 7 / 8 / 9 / 1 / 2 / 3                    |                 | line 4
              x / about 1.5 / 2 / 3                                                  |                 | line 2
              x / 1.038 / 970 / 1.002                                                |                 | --decimal
          x / 1.5 / 2.5 / 3.5 (p)                                                |                 | line 4
          Date,Part-time jobs,rate / 2020-01-01,1500,4 / 2020-01-02,1600,3 / 2020-01-03,1700,5 | | 2 numeric columns
          d,a,e,b / 2020-01-01,7,2020-01-03,4 / 2020-01-02,8,2020-01-02,2 / 2020-01-03,5,2020-01-01,1 | --column b | --date-column
          x / 1 / 2 / Inf                                                        |                 | infinite
              x / 1 / #DIV/0! / 2                                                    |                 | line 3
              date,x / 2020-01-01,abc / 2020-01-02,2 / 2020-01-03,4 / 2020-01-04,5   |                 | line 2
              date,x / 2020-01-01,1 / 2020-13-45,2 / 2020-01-03,4                    |                 | line 3
              date,x / 2020-01-01,1 / ,2 / 2020-01-03,4 / 2020-01-04,4               |                 | line 3
              date,x / 2020-01-01,1 / 2020-01-02,2 / 2020-01-01,4                    |                 | repeats
              d,x / 03/02/2020,4 / 02/03/2020,2 / 01/01/2020,1                       |                 | --date-order
              date,x / 2020-01-01,1,519.45 / 2020-01-02,1,520.5 / 2020-01-03,1,600.1 |                 | quotes
              date,x / 2020-01-01,999.5 / 2020-01-02,1,020.5 / 2020-01-03,998.1      |                 | line 3
              date,x / 2020-01-01,"1 / 2020-01-02,2 / 2020-01-03,4 / 2020-01-04,5"   |                 | quote
              12,5 / 17,25 / 11,5                                                    |                 | --decimal
              a;x / u;1.5 / v;2,25 / w;3                                             |                 | one decimal mark
              a,b / 1.5,2 / 0.5,7 / 3.5,1                                            |                 | --all-columns
              a,b / 1.5,2 / 0.5,7 / 3.5,1                                            | --column c      | no column
              date,x / 199001,1 / 199002,2 / 199003,4                                | --column date   | not a series
              x / 1 / NA / 2 / 4                                                     |                 | over 10%
              x / 1 / 0 / 2                                                          | --transform log | line 3
          """)
  void refuses(String text, String options, String words) {
    read(text, options).assertRefused(words);
  }

  @Test
  void valuesThatMayNotBeDataGetANote() {
    assertThat(read("x / 1.5 / -9999 / 2.5", null).err()).contains("--na=-9999");
    assertThat(read("0" + " / 1.5".repeat(40), null).err()).contains("--rows 2..");
  }

  @Test
  void randomBytesAreRefusedAndRandomTextNeverCrashes() {
    Random random = new Random(1);
    String[] pieces = {
      "\n",
      "\n",
      "\n",
      ",",
      ",",
      ";",
      "\t",
      " ",
      "\"",
      "1",
      "25",
      ".",
      "-",
      "2020",
      "/",
      ":",
      "x",
      "NA",
      "#",
      "Jan",
      "Q",
      "e9",
      "2020-01-02",
      "date"
    };
    for (int run = 0; run < 600; run++) {
      byte[] bytes = new byte[200 + random.nextInt(3000)];
      random.nextBytes(bytes);
      Read.withInput(bytes, "read", "-").assertRefused(";");
      String text =
          random
              .ints(random.nextInt(80), 0, pieces.length)
              .mapToObj(i -> pieces[i])
              .collect(Collectors.joining());
      Read result = Read.withText(text, "read", "-");
      assertThat(result.status()).as(text + result.err()).isIn(0, 2);
    }
  }
}
