package org.tslin.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Options that say what the reader would otherwise guess, and the guesses that it owns up to. */
class StatedOptionsTest {
  private static Read read(String rows, String options) {
    return Read.withText(rows.replace('/', '\n') + "\n", Read.words("read - " + options));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "a,b/1,2/3,4/5,6|--column a --all-columns|give either --column or --all-columns",
        "a,b/1,2/3,4/5,6|--regressor a --regressor b|leave one for the series",
        "a,a/1,2/3,4/5,6|--column a|several columns are called 'a'",
        "a/1/2/3|--lines x|takes a range such as 5..120",
        "d,a/x,1/y,2|--date-column d --date-format yyyy{|is no pattern"
      })
  void aMistakeIsNamed(String rows, String options, String words) {
    read(rows, options).assertRefused(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "d,a/03x2020,1/04x2020,2/05x2020,5|--date-column d --date-format MM'x'yyyy|2020-05",
        "year,month,day,hour,minute,y/2020,1,2,3,0,1.5/2020,1,2,3,15,2.5/2020,1,2,3,30,0.5"
            + "|--column y|2020-01-02T03:30",
        "year,month,day,time,y/2020,1,2,900,1.5/2020,1,2,930,2.5/2020,1,2,1000,0.5"
            + "|--column y|2020-01-02T10:00"
      })
  void datesInPartsOrInAPatternAreRead(String rows, String options, String last) {
    assertThat(read(rows, options).json().at("/series/0/dates/2").asText()).isEqualTo(last);
  }

  @Test
  void aCommaThatCouldBeEitherIsNotedAndCanBeOverruled() {
    String rows = "y;z/1,234;1/2,345;2/3,456;3";
    assertThat(read(rows, "--column y").values()).containsExactly(1.234, 2.345, 3.456);
    assertThat(read(rows, "--column y").err()).contains("--decimal point");
    assertThat(read(rows, "--column y --decimal point").values()).containsExactly(1234, 2345, 3456);
  }
}
