package org.tslin.internal.input.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PandasColumnTest {
  /** pandas: Period(start, frequency).ordinal. */
  @ParameterizedTest
  @CsvSource({
    "B, 13351, 2021-03-05",
    "B, -4, 1969-12-26",
    "W-SUN, 2671, 2021-03-01",
    "h, 448591, 2021-03-05T07:00",
    "M, 614, 2021-03",
    "Q-DEC, 205, 2021-04",
    "Y-DEC, 51, 2021"
  })
  void aPeriodIsSpeltAsItsStart(String frequency, long ordinal, String start) {
    assertThat(new PandasColumn(null, frequency, false).period(ordinal)).isIn(start, start + ":00");
  }

  @Test
  void aFiscalQuarterIsRefused() {
    assertThatThrownBy(() -> new PandasColumn(null, "Q-MAR", false).period(1))
        .hasMessageContaining("to_timestamp()");
  }
}
