package org.tslin.internal.stationarity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tslin.testing.Data;

/** Against ur.df, ur.kpss and qunitroot of R's urca. */
class UnitRootTest {
  private static final double[] HURON = Data.named("lake-huron");

  @ParameterizedTest
  @CsvSource({
    "false,0,-2.938068327",
    "false,3,-2.852677055",
    "true,0,-3.138333044",
    "true,3,-2.994330737"
  })
  void dickeyFuller(boolean trend, int lags, double tau) {
    assertThat(new DickeyFuller(HURON, trend, lags).tau).isCloseTo(tau, within(1e-8));
  }

  /** R has MacKinnon's surfaces of 1996, which differ in the third decimal. */
  @ParameterizedTest
  @CsvSource({"false,-3.497007,-2.890614", "true,-4.052464,-3.455407"})
  void criticalValues(boolean trend, double one, double five) {
    DickeyFuller test = new DickeyFuller(Data.normal(101, 1), trend, 0);
    assertThat(test.critical(true)).isCloseTo(one, within(1e-3));
    assertThat(test.critical(false)).isCloseTo(five, within(1e-3));
  }

  @Test
  void kpss() {
    assertThat(Kpss.statistic(HURON, false, 4)).isCloseTo(0.8587410507, within(1e-9));
    assertThat(Kpss.statistic(HURON, true, 4)).isCloseTo(0.1800998214, within(1e-9));
  }
}
