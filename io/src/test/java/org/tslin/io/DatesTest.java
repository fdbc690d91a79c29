package org.tslin.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.YearMonth;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatesTest {
  /** Gives each of the dates, which " / " separates, a value. */
  private static Read read(String header, String dates) {
    String[] rows = dates.split(" / ", -1);
    return Read.withText(
        (header.isEmpty() ? "" : header + ",x\n")
            + IntStream.range(0, rows.length)
                .mapToObj(t -> rows[t] + "," + (t * t % 7 + 0.5) + "\n")
                .collect(Collectors.joining()),
        Read.words("read - --format json"));
  }

  private static String dates(Read run) {
    return run.json()
        .at("/series/0/dates")
        .valueStream()
        .map(JsonNode::asText)
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          year | 1993 / 1992 / 1991 | 1991 1992 1993 | 1
          d | 2020-01-31 / 2020-02-29 / 2020-03-31 | 2020-01-31 2020-02-29 2020-03-31 | 12
          d | Nov 2020 / Dec 2020 / Jan 2021 | 2020-11 2020-12 2021-01 | 12
          d | Nov-59 / Dec-59 / Jan-60 | 1959-11 1959-12 1960-01 | 12
          d | 12/30/99 / 12/31/99 / 1/3/00 | 1999-12-30 1999-12-31 2000-01-03 | 5
          d | 2020Q3 / 2020Q4 / 2021Q1 | 2020-07 2020-10 2021-01 | 4
          d | 2020H1 / 2020H2 / 2021H1 | 2020-01 2020-07 2021-01 | 2
          d | 1990:1 / 1990:2 / 1990:3 / 1990:4 / 1991:1 | 1990-01 1990-04 1990-07 1990-10 1991-01 | 4
          d | 2020-W52 / 2020-W53 / 2021-W01 | 2020-12-21 2020-12-28 2021-01-04 | 52
          d | 2020-01-01 22:00 / 2020-01-01 23:00 / 2020-01-02 00:00 | 2020-01-01T22:00 2020-01-01T23:00 2020-01-02T00:00 | 24
          d | 2020-03-01T00:00+01:00 / 2020-04-01T00:00+02:00 / 2020-05-01T00:00+02:00 | 2020-03-01 2020-04-01 2020-05-01 | 12
          d | 2020-10-25T02:00+02:00 / 2020-10-25T02:00+01:00 / 2020-10-25T03:00+01:00 | 2020-10-25T02:00 2020-10-25T02:00 2020-10-25T03:00 | 24
          Date,Time | 2020-01-01,9:00 / 2020-01-01,10:00 / 2020-01-01,11:00 | 2020-01-01T09:00 2020-01-01T10:00 2020-01-01T11:00 | 24
          Date,Hour | 2020-01-01,22 / 2020-01-01,23 / 2020-01-02,0 | 2020-01-01T22:00 2020-01-01T23:00 2020-01-02T00:00 | 24
          year,month | 1990,Nov / 1990,Dec / 1991,Jan | 1990-11 1990-12 1991-01 | 12
          year,quarter | 1990,3 / 1990,4 / 1991,1 | 1990-07 1990-10 1991-01 | 4
          year,quarter,month | 1990,4,11 / 1990,4,12 / 1991,1,1 | 1990-11 1990-12 1991-01 | 12
          year,week | 2020,52 / 2020,53 / 2021,1 | 2020-12-21 2020-12-28 2021-01-04 | 52
          year,doy | 2021,364 / 2021,365 / 2022,1 | 2021-12-30 2021-12-31 2022-01-01 | 7
          YEAR,MO,DY | 2021,12,30 / 2021,12,31 / 2022,1,1 | 2021-12-30 2021-12-31 2022-01-01 | 7
          '' | 1990,11 / 1990,12 / 1991,1 | 1990-11 1990-12 1991-01 | 12
          date | 199011 / 199012 / 199101 | 1990-11 1990-12 1991-01 | 12
          date | 20200102 / 20200103 / 20200106 | 2020-01-02 2020-01-03 2020-01-06 | 5
          date | 2020010122 / 2020010123 / 2020010200 | 2020-01-01T22:00 2020-01-01T23:00 2020-01-02T00:00 | 24
          time | 1959 / 1959.083 / 1959.167 | 1959-01 1959-02 1959-03 | 12
          time | 1959.5 / 1959.75 / 1960 | 1959-07 1959-10 1960-01 | 4
          time | 1958.2027 / 1958.2877 / 1958.3699 | 1958-03 1958-04 1958-05 | 12
          date | 1871.09 / 1871.1 / 1871.11 | 1871-09 1871-10 1871-11 | 12
          date | 43831 / 43832 / 43833 | 2020-01-01 2020-01-02 2020-01-03 | 5
          timestamp | 1577836800 / 1577840400 / 1577844000 | 2020-01-01T00:00 2020-01-01T01:00 2020-01-01T02:00 | 24
          timestamp | 1577836800000 / 1578441600000 / 1579046400000 | 2020-01-01 2020-01-08 2020-01-15 | 52
          date | 7306 / 7337 / 7366 | 1920-01-01 1920-02-01 1920-03-01 | 12
          date | 7000 / 7007 / 7014 | | null
          t | 1 / 2 / 3 | | null
          t | 1001 / 1002 / 1003 | | null
          time | 34200 / 34201 / 34202 | | null
          time | 1991.496 / 1991.5 / 1991.504 / 1991.508 | | null
          d | Jan 15 / Jan 16 / Jan 17 | | null
          d | 2021-W52 / 2021-W53 / 2022-W01 | | null
          """)
  void keepsTheDatesAsWritten(String header, String written, String expected, String period) {
    Read run = read(header, written);
    assertThat(dates(run)).isEqualTo(Objects.toString(expected, ""));
    assertThat(run.json().at("/series/0/period").asText()).isEqualTo(period);
  }

  @ParameterizedTest
  @CsvSource({"01/%2$02d/%1$d", "%2$02d/01/%1$d"})
  void evenSpacingSettlesWhichPartIsTheDay(String format) {
    String written =
        IntStream.range(0, 14)
            .mapToObj(YearMonth.of(2020, 1)::plusMonths)
            .map(month -> format.formatted(month.getYear(), month.getMonthValue()))
            .collect(Collectors.joining(" / "));
    assertThat(dates(read("d", written)))
        .startsWith("2020-01-01 2020-02-01")
        .endsWith("2021-02-01");
  }

  @Test
  void twoEvenReadingsGiveNoDates() {
    Read run = read("d", "01/01/2020 / 01/02/2020 / 01/03/2020");
    assertThat(run.json().at("/series/0/dates").isNull()).isTrue();
    assertThat(run.values()).hasSize(3);
    assertThat(run.err()).contains("--date-order");
  }

  @Test
  void seriesSideBySideKeepTheirOwnDates() {
    String table = "d,a,e,b\n2020-01,1,2020-02,5\n2020-02,3,2020-03,7\n2020-03,2,2020-04,6\n";
    JsonNode series = Read.withText(table, Read.words("read - --all-columns")).json().get("series");
    assertThat(series.at("/0/dates/0").asText()).isEqualTo("2020-01");
    assertThat(series.at("/1/dates/0").asText()).isEqualTo("2020-02");
  }
}
