package org.tslin.internal.dictionary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tslin.Departure;
import org.tslin.NullModel;
import org.tslin.Statistic;
import org.tslin.TimeSeries;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.scores.KernelTest;
import org.tslin.internal.scores.LeverageTest;
import org.tslin.internal.scores.SlopeTest;
import org.tslin.testing.Altered;
import org.tslin.testing.Data;

/**
 * Each part of standard-3, and the general members of standard-2, against loops that share no code
 * with them.
 */
class AverageTestTest {
  private static final int N = 160;
  private static final int DEPTH = 5;
  private static final double[] SERIES = series();
  private final Workbench bench = Workbench.fitted(centring(), SERIES);
  private final double[] x = Arrays.copyOf(bench.x(), N);
  private final double[] z = bench.residuals();

  private static double[] series() {
    double[] e = Data.garch(0.3, 0.3, 0.4, Data.normal(N, 7));
    for (int t = 2; t < N; t++) {
      e[t] += (e[t - 2] > 0 ? -0.5 : 0.5) * e[t - 1];
    }
    return e;
  }

  private static NullModel centring() {
    return Altered.model(series -> new Altered(series) {});
  }

  private static double bend(Bend bend, double s) {
    double u = s - bend.knot();
    return switch (bend.kind()) {
      case LINE -> u;
      case KINK -> Math.abs(u);
      case SQUARE -> u * u;
      case STEP -> 3 * u / Math.hypot(3 * u, 1);
      case BUMP -> Math.pow(1 + u * u / 4, -4);
      case WAVE -> u * Math.pow(1 + u * u / 4, -4);
      case SWELL -> u * Math.pow(1 + u * u / 8, -2);
      case FALL -> Math.max(-u, 0);
      case RISE -> Math.max(u, 0);
    };
  }

  private static double[] each(int n, IntToDoubleFunction value) {
    return IntStream.range(0, n).mapToDouble(value).toArray();
  }

  private static double dot(double[] a, double[] b) {
    return Arrays.stream(each(a.length, t -> a[t] * b[t])).sum();
  }

  private static double[] centred(double[] y) {
    double mean = Arrays.stream(y).average().orElseThrow();
    return each(y.length, t -> y[t] - mean);
  }

  /** What least squares on a constant and the first lags leaves of the last rows. */
  private double[] cleared(double[] y) {
    OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
    regression.newSampleData(
        Arrays.copyOfRange(y, DEPTH, N),
        IntStream.range(DEPTH, N)
            .mapToObj(t -> each(DEPTH, k -> x[t - 1 - k]))
            .toArray(double[][]::new));
    return regression.estimateResiduals();
  }

  private double[] curve(Curve curve) {
    double[] raw =
        curve.source() == Source.VALUE
            ? x
            : curve.source() == Source.RESIDUAL
                ? z
                : each(
                    N,
                    t -> x[t] + (t == 0 ? 0 : curve.source() == Source.SUM ? x[t - 1] : -x[t - 1]));
    double size = raw == x || raw == z ? 1 : Math.sqrt(dot(raw, raw) / N);
    double[] s = each(N, t -> raw[t] / size);
    double[] y = centred(each(N, t -> bend(curve.bend(), s[t])));
    double slope = curve.straightened() ? dot(y, s) / dot(s, s) : 0;
    return each(
        N,
        t ->
            Arrays.stream(
                    each(t + 1, k -> Math.pow(curve.memory(), k) * (y[t - k] - slope * s[t - k])))
                .sum());
  }

  @ParameterizedTest
  @EnumSource(names = {"NONLINEAR_MEAN", "CHANGING_VARIANCE", "ASYMMETRY", "AUTOCORRELATION"})
  void aPartIsTheAverageOfItsLikelihoodRatios(Departure departure) {
    Dictionary dictionary = new Dictionary(bench, 10, List.of());
    double[] e =
        departure == Departure.AUTOCORRELATION
            ? centred(z)
            : departure == Departure.NONLINEAR_MEAN
                ? cleared(z)
                : centred(Arrays.stream(cleared(z)).map(Math::abs).toArray());
    double sum = 0;
    for (Heading heading : dictionary.group(departure)) {
      double[] y = curve(dictionary.curves.get(heading.curve()));
      double[] a =
          heading.slope() < 0 ? each(N, t -> 1) : curve(dictionary.curves.get(heading.slope()));
      double[] all =
          each(
              N,
              t ->
                  t < Math.max(heading.lag(), heading.slopeLag())
                      ? 0
                      : y[t - heading.lag()] * a[t - heading.slopeLag()]);
      double[] c =
          departure == Departure.NONLINEAR_MEAN
              ? cleared(all)
              : centred(Arrays.copyOfRange(all, N - e.length, N));
      double r = dot(c, e) / Math.sqrt(dot(c, c) * dot(e, e));
      double ratio = heading.oneSided() && r < 0 ? 0 : -e.length * Math.log(1 - r * r);
      double[] u = each(e.length, t -> c[t] * e[t]);
      double guarded = ratio * Math.min(1, 1.5 * dot(c, c) * dot(e, e) / e.length / dot(u, u));
      sum +=
          heading.weight()
              * Math.exp(
                  0.4
                      * (departure == Departure.CHANGING_VARIANCE
                          ? ratio
                          : Math.max(Math.min(ratio, 4), guarded)));
    }
    assertThat(Evidence.of(bench, dictionary, departure).average)
        .isCloseTo(Math.log(sum), within(1e-8));
  }

  @Test
  void theWeightsSumToOneAndTheWholeJoinsTheParts() {
    assertThat(
            new Dictionary(bench, 0, List.of())
                .groups.values().stream().flatMap(List::stream).mapToDouble(Heading::weight).sum())
        .isCloseTo(1, within(1e-12));
    List<Statistic> members = AverageTest.members(bench, 10, List.of());
    assertThat(Math.exp(members.get(0).value(bench)))
        .isCloseTo(
            members.stream().skip(1).mapToDouble(part -> Math.exp(part.value(bench))).sum(),
            withinPercentage(1e-8));
  }

  @Test
  void theDictionaryReachesThePeriod() {
    assertThat(
            new Dictionary(
                    Workbench.fitted(centring(), TimeSeries.of("x", SERIES).withPeriod(24)),
                    0,
                    List.of())
                .reach(Departure.NONLINEAR_MEAN))
        .isEqualTo(24);
  }

  @Test
  void theKernelMemberIsAQuadraticFormInTheResiduals() {
    double[] e = cleared(z);
    double sum = 0;
    for (int s = DEPTH; s < N; s++) {
      for (int t = DEPTH; t < N; t++) {
        double product = (x[s - 1] * x[t - 1] + x[s - 2] * x[t - 2]) / 1.44;
        double bells =
            Arrays.stream(new double[] {x[s - 1], x[t - 1], x[s - 2], x[t - 2]})
                .map(u -> Math.pow(1 + u * u / 46.08, -16))
                .reduce(1, (a, b) -> a * b);
        sum +=
            e[s - DEPTH]
                * e[t - DEPTH]
                * bells
                * (1
                    + product
                    + Math.pow(product, 2) / 2
                    + Math.pow(product, 3) / 6
                    + Math.pow(product, 4) / 24);
      }
    }
    assertThat(new KernelTest(DEPTH).value(bench)).isCloseTo(sum / dot(e, e), within(1e-8));
  }

  private double score(IntToDoubleFunction term) {
    double[] e = cleared(z);
    double[] c = cleared(each(N, t -> t < DEPTH ? 0 : term.applyAsDouble(t)));
    double[] u = each(e.length, t -> c[t] * e[t]);
    return Math.pow(dot(c, e), 2) / Math.max(dot(c, c) * dot(e, e) / e.length, dot(u, u) / 1.5);
  }

  @Test
  void theSlopeMemberIsTheBestPenalisedScore() {
    double best = 0;
    for (int i = 0; i < 12; i++) {
      int lag = 1 + i / 4;
      int other = 1 + i % 4;
      if (lag != other) {
        best =
            Math.max(
                best,
                Math.max(
                        score(t -> x[t - lag] * x[t - other] / Math.hypot(1, x[t - other])),
                        score(t -> x[t - lag] / (1 + x[t - other] * x[t - other])))
                    - 3 * Math.log(lag * other / 2.0));
      }
      if (lag < 3 && other < 3) {
        best =
            Math.max(
                best,
                score(t -> x[t - lag] * Math.sin(Math.atan(3 * (x[t - other] - x[t - other - 1]))))
                    - 3 * Math.log(lag * other));
      }
    }
    assertThat(best).isPositive();
    assertThat(new SlopeTest(DEPTH).value(bench)).isCloseTo(best, within(1e-8));
  }

  @Test
  void theLeverageMemberIsAWeightedSumOfCorrelations() {
    double[] size = centred(each(N, t -> Math.abs(z[t])));
    double[] e = centred(z);
    double sum = 0;
    for (int k = 1; k <= 4; k++) {
      sum += (5 - k) / 4.0 * dot(Arrays.copyOfRange(size, k, N), e);
    }
    assertThat(new LeverageTest(4).value(bench))
        .isCloseTo(Math.sqrt(N) * sum / Math.sqrt(dot(size, size) * dot(e, e)), within(1e-8));
  }
}
