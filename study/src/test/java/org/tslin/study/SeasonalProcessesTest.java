package org.tslin.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.Analysis;
import org.tslin.InputException;
import org.tslin.Registry;
import org.tslin.TimeSeries;
import org.tslin.internal.numerics.Streams;
import org.tslin.internal.processes.Parametric;
import org.tslin.testing.Data;
import org.tslin.testing.MonteCarlo;

@Tag("slow")
class SeasonalProcessesTest {
  private static final Registry REGISTRY = Registry.load();
  private static final int N = 120_000;

  private static DataProcess process(String spec) {
    return REGISTRY.create(DataProcess.class, spec);
  }

  private static TimeSeries draw(String spec, int length) {
    return process(spec).draw(length, Noise.normal(), Streams.of(1, 0));
  }

  /** What terms add to M7 on one stream, in its standard deviations. */
  private static double[] added(String terms, int length) {
    double[] x = draw("M7", length).values();
    double[] sum = draw("M7+" + terms, length).values();
    double mean = Data.mean(x);
    double sd = Math.sqrt(Arrays.stream(x).map(v -> (v - mean) * (v - mean)).sum() / length);
    return IntStream.range(0, length).mapToDouble(t -> (sum[t] - x[t]) / sd).toArray();
  }

  private static double[] difference(double[] x, int lag) {
    return IntStream.range(lag, x.length).mapToDouble(t -> x[t] - x[t - lag]).toArray();
  }

  /** E x_t y_{t-lag}, with a standard error from the means of 100 batches. */
  private static void assertProduct(double[] x, double[] y, int lag, double expected) {
    int size = (x.length - lag) / 100;
    double[] means = new double[100];
    for (int t = 0; t < 100 * size; t++) {
      means[t / size] += x[t + lag] * y[t] / size;
    }
    assertThat(Data.mean(means))
        .as("lag " + lag)
        .isCloseTo(expected, within(MonteCarlo.ERRORS * Data.sd(means) / 10));
  }

  /** A product of filters has the convolution of their autocovariances. */
  @ParameterizedTest
  @ValueSource(ints = {4, 12})
  void aSeasonalAutoregressionHasItsAutocovariances(int s) {
    double[] x = draw("arima(ar1=0.5,sar1=0.6,sigma2=2,period=" + s + ")", N).values();
    for (int lag : new int[] {0, 1, s - 1, s, s + 1, 2 * s}) {
      double sum =
          IntStream.rangeClosed(-60, 60)
              .mapToDouble(j -> Math.pow(0.6, Math.abs(j)) * Math.pow(0.5, Math.abs(lag - j * s)))
              .sum();
      assertProduct(x, x, lag, 2 * sum / (0.75 * 0.64));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 12})
  void theDifferencedAirlineModelHasItsAutocovariances(int s) {
    TimeSeries series = draw("airline(period=" + s + ")", N);
    double[] w = difference(difference(series.values(), 1), s);
    assertThat(series.period()).hasValue(s);
    assertProduct(w, w, 0, 1.16 * 1.36);
    assertProduct(w, w, 1, -0.4 * 1.36);
    assertProduct(w, w, 2, 0);
    assertProduct(w, w, s - 1, 0.24);
    assertProduct(w, w, s, -0.6 * 1.16);
    assertProduct(w, w, s + 1, 0.24);
  }

  @Test
  void theMeanOfAnIntegratedProcessIsItsDrift() {
    assertThat(Data.mean(difference(draw("arima(d=1,mean=2)", N).values(), 1)))
        .isCloseTo(2, within(MonteCarlo.ERRORS / Math.sqrt(N)));
  }

  @Test
  void aPatternRepeatsAndHasItsSize() {
    // 0, 1, 4, 9 has mean 3.5 and standard deviation 3.5.
    assertThat(added("pattern(period=4,size=7)", 8))
        .containsExactly(new double[] {-7, -5, 1, 11, -7, -5, 1, 11}, within(1e-9));
  }

  @Test
  void aTrendHasItsSlope() {
    double[] x = draw("iid", 50).values();
    assertThat(draw("trend(slope=0.25)", 50).values())
        .containsExactly(
            IntStream.range(0, 50).mapToDouble(t -> x[t] + t / 4.0).toArray(), within(1e-12));
  }

  @Test
  void sizesIgnoreTheOtherTerms() {
    assertThat(added("shift(at=0.25)+shift(at=0.75,size=-1)", 8))
        .containsExactly(new double[] {0, 0, 4, 4, 4, 4, 3, 3}, within(1e-9));
  }

  @Test
  void outliersFallOnDifferentRowsWithEitherSign() {
    double[] added = added("outliers(count=1000,size=5)", 2000);
    double[] hits = Arrays.stream(added).filter(v -> v != 0).toArray();
    assertThat(hits).hasSize(1000);
    assertThat(Arrays.stream(hits).allMatch(v -> Math.abs(Math.abs(v) - 5) < 1e-9)).isTrue();
    assertThat(Data.mean(hits)).isCloseTo(0, within(MonteCarlo.ERRORS * 5 / Math.sqrt(1000)));
    assertThat((double) Arrays.stream(added, 0, 1000).filter(v -> v != 0).count())
        .isCloseTo(500, within(MonteCarlo.ERRORS * Math.sqrt(125)));
  }

  @Test
  void theRegressorIsAnIndependentAutoregression() {
    TimeSeries series = draw("regressor(beta=3,ar1=0.6)", N);
    double[] x = series.values();
    double[] z = series.regressor("z");
    double[] e = IntStream.range(0, N).mapToDouble(t -> x[t] - 3 * z[t]).toArray();
    assertProduct(z, z, 0, 1 / 0.64);
    assertProduct(z, z, 1, 0.6 / 0.64);
    assertProduct(e, z, 0, 0);
    assertProduct(e, e, 0, 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"M7", "arima(ar1=0.5,d=1,seasonal-d=1,period=4,sigma2=4)", "A8"})
  void aVarianceBreakScalesTheInnovations(String spec) {
    double[] plain = errors(spec, draw(spec, 100).values());
    double[] broken = errors(spec, draw(spec + "+variance-break(at=0.3,ratio=3)", 100).values());
    for (int i = 0; i < plain.length; i++) {
      assertThat(broken[i]).isCloseTo((plain.length - i <= 70 ? 3 : 1) * plain[i], within(1e-8));
    }
  }

  private static double[] errors(String spec, double[] series) {
    double[] x = spec.startsWith("arima") ? difference(difference(series, 1), 4) : series;
    return IntStream.range(1, x.length)
        .mapToDouble(t -> x[t] - (!spec.equals("M7") ? 0.5 : x[t - 1] <= 1 ? -0.5 : 0.4) * x[t - 1])
        .toArray();
  }

  @Test
  void otherwiseAVarianceBreakScalesTheCentredSeries() {
    double[] x = draw("D4", 100).values();
    double mean = Data.mean(x);
    Arrays.setAll(x, t -> t < 50 ? x[t] : (x[t] + mean) / 2);
    assertThat(draw("D4+variance-break", 100).values()).containsExactly(x, within(1e-9));
  }

  @Test
  void measurementErrorKeepsThePeriodAndTheRegressor() {
    TimeSeries clean = draw("M7+pattern(period=4)+regressor", N);
    DataProcess measured =
        process("M7+pattern(period=4)+regressor").withMeasurementError(0.1, Noise.normal());
    TimeSeries noisy = measured.draw(N, Noise.normal(), Streams.of(1, 0));
    assertThat(measured.statedPeriod()).hasValue(4);
    assertThat(noisy.period()).hasValue(4);
    assertThat(noisy.regressor("z")).isEqualTo(clean.regressor("z"));
    double[] x = clean.values();
    double[] errors = noisy.values();
    Arrays.setAll(errors, t -> errors[t] - x[t]);
    assertProduct(errors, errors, 0, 0.1 * Math.pow(Data.sd(x), 2));
  }

  @Test
  void namesGiveEveryOptionAndReadBack() {
    String name =
        "M7+pattern(period=12,size=2)+trend(slope=0.1)+regressor(beta=1,ar1=0.5)"
            + "+shift(at=0.5,size=4)+outliers(count=1,size=4)+variance-break(at=0.5,ratio=0.5)";
    assertThat(process("m7+pattern+trend(0.1)+regressor+shift+outliers+variance-break").name())
        .isEqualTo(name);
    assertThat(process(name).name()).isEqualTo(name);
    assertThat(
            Parametric.airline(4)
                .plus(ProcessTerms.trend(1).plus(ProcessTerms.shift(0.2, 3)))
                .name())
        .isEqualTo("airline(period=4)+trend(slope=1)+shift(at=0.2,size=3)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "M7+M1|cannot add the process M1",
        "pattern+M7+trend(1)|one process first",
        "M7+patern|did you mean 'pattern'",
        "M7+pattern(sise=1)|did you mean 'size'",
        "airline(period=4)+pattern|one period",
        "regressor+regressor|one regressor",
        "regressor(ar1=1)|between -1 and 1",
        "arima(sar1=0.5)|needs a period",
        "arima(sar1=1,period=4)|stationary",
        "arima(d=0.5)|whole number",
        "arima(sma9=0.5,period=365)|look back",
        "airline(period=1)|from 2",
        "shift(at=50)|a share",
        "shift(at=0.001)|no row on one side",
        "variance-break(ratio=0)|positive",
        "outliers(count=101)|length of 101"
      })
  void badSpecsNameTheirCause(String spec, String message) {
    assertThatThrownBy(() -> draw(spec, 100))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachCellIsTestedInItsOwnShape(boolean warpSpeed) {
    Analysis analysis =
        Analysis.of(REGISTRY.model("ar(1)"))
            .withStatistics(REGISTRY.statistic("ljung-box"))
            .withThreads(1);
    // Without its regressor the last would be an AR(1) in noise, which ar(1) does not whiten.
    List<DataProcess> processes =
        List.of(
            process("M1"),
            process("pattern(period=4)"),
            process("airline"),
            process("M1+regressor(ar1=-0.9)"));
    Study study = Study.of(analysis, processes.toArray(DataProcess[]::new)).withRuns(100);
    List<StudyRow> rows =
        (warpSpeed ? study.withWarpSpeed() : study)
            .run().stream().filter(row -> row.lags() != null).toList();
    assertThat(rows).extracting(StudyRow::lags).containsExactly(5, 8, 24, 5);
    assertThat(rows.get(3).failed()).isZero();
    assertThat(rows.get(3).rejectionRate())
        .isCloseTo(0.05, within(MonteCarlo.ERRORS * Math.sqrt(0.05 * 0.95 / 100)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ar-gjr", "inar"})
  void aVarianceBreakScalesASeriesWhoseNoiseCannotBeScaled(String base) {
    double[] x =
        Study.series(
            Registry.load().create(DataProcess.class, base + "+variance-break(ratio=2)"),
            40_000,
            Noise.normal(),
            1,
            0);
    double ratio =
        Math.sqrt(StatUtils.variance(x, 20_000, 20_000) / StatUtils.variance(x, 0, 20_000));
    // Each half's standard deviation has a relative error of at most 2.5%.
    assertThat(ratio).isCloseTo(2, within(4 * 2 * 0.025 * Math.sqrt(2)));
  }
}
