package org.tslin.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.Departure;
import org.tslin.Direction;
import org.tslin.Reading;
import org.tslin.TimeSeries;
import org.tslin.bootstrap.Bootstrap;
import org.tslin.models.Ar;
import org.tslin.statistics.Battery;
import org.tslin.testing.Data;

class FormTest {
  private static Optional<Form> form(double[] x, Battery battery) {
    return Diagnosis.standard()
        .withModel(Ar.selected())
        .withAnalysis(
            analysis ->
                analysis
                    .withBattery(battery)
                    .withChecks(List.of())
                    .withCalibrators(Bootstrap.fitted())
                    .withReplicates(19))
        .test(Reading.of(TimeSeries.of("x", x)))
        .verdict()
        .orElseThrow()
        .findings()
        .stream()
        .filter(finding -> finding.departure() == Departure.NONLINEAR_MEAN)
        .findFirst()
        .flatMap(Finding::form);
  }

  private static double[] threshold(int delay, int n, long seed) {
    double[] x = Data.normal(n, seed);
    for (int t = delay; t < n; t++) {
      x[t] += (x[t - delay] > 0 ? -0.4 : 0.4) * x[t - 1];
    }
    return x;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void itNamesTheDelayOfAThreshold(int delay) {
    List<Form> forms =
        IntStream.range(0, 40)
            .mapToObj(seed -> form(threshold(delay, 200, seed), Battery.standard3()))
            .flatMap(Optional::stream)
            .toList();
    assertThat(forms).hasSizeGreaterThan(20);
    assertThat(forms.stream().filter(form -> form.lag() == delay).count())
        .isGreaterThanOrEqualTo(Math.round(0.8 * forms.size()));
  }

  @Test
  void itGivesTheThresholdInTheSeriesUnitsAndTheShareExplained() {
    Form form = form(Data.affine(threshold(2, 4000, 1), 10, 50), Battery.standard3()).orElseThrow();
    assertThat(form.description())
        .isEqualTo(
            "the slope on the value at lag 1 is lower when the value at lag 2 is above about 50");
    // The term has the variance 0.16 / 0.84 beside errors of 1, so its share is 0.16.
    assertThat(form.explained()).isCloseTo(0.16, within(0.04));
  }

  @Test
  void aUsersDirectionFindsWhatTheDictionaryMisses() {
    double[] x = Data.normal(300, 1);
    for (int t = 15; t < x.length; t++) {
      x[t] += 0.7 * Math.signum(x[t - 14] * x[t - 15]);
    }
    Battery own =
        Battery.standard3()
            .withDirections(Direction.ofMean("pair", past -> past.value(14) * past.value(15)));
    assertThat(own.name()).isEqualTo("standard-3+pair");
    assertThat(form(x, own).orElseThrow().description()).isEqualTo("the mean moves with pair");
    assertThatThrownBy(
            () ->
                form(
                    x,
                    Battery.standard3()
                        .withDirections(Direction.ofMean("now", past -> past.value(0)))))
        .hasMessageContaining("only at the past");
    assertThatThrownBy(
            () ->
                form(
                    x,
                    Battery.standard3()
                        .withDirections(
                            Direction.ofVariance("log", past -> Math.log(past.value(1))))))
        .hasMessageContaining("log is not finite");
  }
}
