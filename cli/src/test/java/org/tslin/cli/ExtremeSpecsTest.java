package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtremeSpecsTest {
  @Test
  void aSpecOfVeryManyTermsIsRefused() {
    String many = "+ar(1)".repeat(20_000).substring(1);
    for (String option : List.of("--model", "--stat", "--calibrate")) {
      Run.of("test", Run.SUNSPOTS, option, many).assertRefused("100 terms");
    }
    Run.of("compare", Run.SUNSPOTS, "--model", many).assertRefused("100 terms");
    Run.of("simulate", "--length", 9, "--process", many).assertRefused("100 terms");
  }

  private static Run simulate(String noise) {
    return Run.of(Run.words("simulate --process iid --length 20000 --format json --noise", noise));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"gamma(1e40)", "gamma(1e-40)", "ged(1e40)", "skew-t(1e40,1)", "skew-t(5,1e40)"})
  void aNoiseThatCannotBeDrawnIsRefused(String noise) {
    simulate(noise).assertRefused("needs a");
  }

  @Test
  void aParameterThatOverflowsIsRefused() {
    simulate("t(1" + "0".repeat(400) + ")").assertRefused("finite");
    simulate("skew-normal(1" + "0".repeat(200) + ")").assertRefused("slant");
  }

  /** The kurtosis is under 4, so the mean square's standard error is under sqrt(3 / n). */
  @ParameterizedTest
  @ValueSource(
      strings = {"gamma(1e20)", "t(1e99)", "skew-normal(-1e99)", "ged(50)", "skew-t(1e6,100)"})
  void theMostExtremeNoisesAreStillStandard(String noise) {
    double[] draws = simulate(noise).values();
    int n = draws.length;
    assertThat(Math.abs(Arrays.stream(draws).sum() / n)).isLessThan(4 / Math.sqrt(n));
    assertThat(Math.abs(Arrays.stream(draws).map(x -> x * x).sum() / n - 1))
        .isLessThan(4 * Math.sqrt(3.0 / n));
  }

  @Test
  void aTinyParameterIsANumber() {
    assertThat(Run.of(Run.words("simulate --process arima(ar1=1e-100) --length 3")).out())
        .hasLineCount(4);
  }
}
