package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.testing.Data;

/** Files that were once refused or misread, and batches that were miscounted. */
class InputCasesTest {
  private static String noise(String header, int rows, IntFunction<String> key) {
    double[] x = Data.normal(rows, 1);
    return IntStream.range(0, rows)
        .mapToObj(t -> key.apply(t) + "," + x[t])
        .collect(Collectors.joining("\n", header, "\n"));
  }

  @Test
  void monthsMayRunAcrossThePageWithADot() {
    Run run =
        Run.of(Run.words("read src/test/resources/cases/year-dot-month-across.csv --format json"));
    assertThat(run.values()).hasSize(72).startsWith(100.54, 100.68).endsWith(138.07);
    assertThat(
            Run.of(Run.words("read src/test/resources/cases/year-dot-month-across.csv --dates"))
                .err())
        .contains("2001-01 to 2006-12", "period of 12");
  }

  @Test
  void aValueBelowALimitIsKept() {
    Run run = Run.of(Run.words("read src/test/resources/cases/less-than-one.csv --format json"));
    assertThat(run.values()).hasSize(156).startsWith(0.5);
    assertThat(run.err()).contains("19 values are censored").doesNotContain("--na");
    assertThat(Run.withText("t,x\n1,4\n2,>9\n3,5\n4,2\n", "read", "-").err())
        .contains("beyond a limit")
        .doesNotContain("--na");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "year,yday,x\n",
        "Year,Day of Year,x\n",
        "yr,julian,x\n",
        "year,day_of_year,x\n"
      })
  void aYearAndItsDayMakeADate(String header) {
    LocalDate first = LocalDate.of(2019, 3, 1);
    String text =
        noise(
            header, 500, t -> first.plusDays(t).getYear() + "," + first.plusDays(t).getDayOfYear());
    assertThat(Run.withText(text, "read", "-", "--dates").err())
        .contains("2019-03-01 to 2020-07-12");
  }

  @Test
  void eachOfTwoColumnsWithOneNameCanBeAskedFor() {
    String text = noise("a,a\n", 60, t -> String.valueOf(Math.sin((double) t * t)));
    JsonNode all =
        Run.withText(text, Run.words("read - --all-columns --format json")).json().get("series");
    for (JsonNode one : all) {
      assertThat(
              Run.withText(
                      text, "read", "-", "--format", "json", "--column", one.get("name").asText())
                  .json()
                  .at("/series/0/values"))
          .isEqualTo(one.get("values"));
    }
    Run.withText(text, "read", "-", "--column", "a").assertRefused("several columns");
  }

  @Test
  void aHeadlineCountsOnlyTheSeriesThatWereTested() {
    String text = noise("a,b\n", 60, t -> t < 20 ? String.valueOf(Math.sin((double) t * t)) : "NA");
    assertThat(Run.withText(text, "diagnose", "-", "--all-columns").out())
        .contains("0 of 1 series", "1 more could not be tested");
    Run.withText(text, Run.words("diagnose - --all-columns --rows 1..20"))
        .assertRefused("no column could be tested");
  }
}
