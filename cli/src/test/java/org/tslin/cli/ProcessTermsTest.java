package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A term of a process and the model's term of the same name are written apart, and must agree. */
class ProcessTermsTest {
  private static String drawn(String term) {
    return Run.of("simulate", "--process", "arima+" + term, "--length", 480).out();
  }

  /** The innovations are standard normal, so the right term leaves residuals of that spread. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pulse(size=40)|pulse(at=241)",
        "decay(size=40)|decay(at=241)",
        "bend(slope=1)|bend(at=241)",
        "fourier(2,period=18.3,size=9)|fourier(2,period=18.3)",
        "trading-days(size=9)|trading-days",
        "leap-year(size=9)|leap-year",
        "easter(size=9)|easter",
        "seasonal-means(by=weekday,size=9)|seasonal-means(by=weekday)"
      })
  void theModelsTermRemovesTheProcesses(String process, String model) {
    JsonNode fit =
        Run.withText(drawn(process), "fit", "-", "--model", "ar(0)+" + model, "--format", "json")
            .json()
            .at("/series/0/fit");
    // -2 ln L / n = 1 + ln(2 pi s^2), and ln s^2 has the standard error sqrt(2 / n).
    double logVariance = -2 * fit.get("logLikelihood").asDouble() / 480 - 1 - Math.log(2 * Math.PI);
    assertThat(logVariance).isCloseTo(0, within(3 * Math.sqrt(2.0 / 480)));
  }

  static Stream<Arguments> scales() {
    return Stream.of(
        scale("variance-shift(ratio=4)", t -> t < 240 ? 1 : 4),
        scale("variance-trend(ratio=9)", t -> Math.pow(9, t / 480.0)),
        scale("variance-season(ratio=9)", t -> Math.pow(3, Math.cos(Math.PI * t / 6))));
  }

  private static Arguments scale(String term, IntToDoubleFunction ofRow) {
    return Arguments.of(term, ofRow);
  }

  @ParameterizedTest
  @MethodSource("scales")
  void aVarianceTermScalesTheInnovations(String term, IntToDoubleFunction scale) {
    double[] x = Run.withText(drawn(term), "read", "-", "--format", "json").values();
    double variance =
        IntStream.range(0, 480).mapToDouble(t -> Math.pow(x[t] / scale.applyAsDouble(t), 2)).sum()
            / 480;
    assertThat(variance).isCloseTo(1, within(3 * Math.sqrt(2.0 / 480)));
  }
}
