package org.tslin.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tslin.NullModel;
import org.tslin.Reading;
import org.tslin.TimeSeries;
import org.tslin.models.Ar;
import org.tslin.models.Arma;
import org.tslin.models.ErrorLaw;
import org.tslin.models.Mean;
import org.tslin.models.Variance;

class ForecastTest {
  private static final double Z = 1.959963984540054;

  private static SeriesResult fit(TimeSeries series, NullModel model, int horizon) {
    return Diagnosis.standard().withModel(model).withHorizon(horizon).fit(Reading.of(series));
  }

  /** A process as its own loop, from a state that it changes. */
  private interface Step {
    double next(double[] state, Random random);
  }

  private static double t6(Random random) {
    return random.nextGaussian()
        * Math.sqrt(4 / DoubleStream.generate(random::nextGaussian).limit(6).map(z -> z * z).sum());
  }

  private static final Step ARMA =
      (state, random) -> {
        double e = random.nextGaussian();
        state[0] = 0.7 * state[0] + e + 0.3 * state[1];
        state[1] = e;
        return 5 + state[0];
      };

  private static final Step GJR =
      (state, random) -> {
        state[1] = 0.05 + (state[0] < 0 ? 0.17 : 0.03) * state[0] * state[0] + 0.85 * state[1];
        state[0] = Math.sqrt(state[1]) * t6(random);
        return state[0];
      };

  private static final Step SETAR =
      (state, random) -> {
        state[0] =
            (state[0] <= 0 ? 1 + 0.7 * state[0] : -1 - 0.4 * state[0]) + random.nextGaussian();
        return state[0];
      };

  private static double[] drawn(Step step, double[] state, Random random, int n) {
    return DoubleStream.generate(() -> step.next(state, random)).limit(n + 200).skip(200).toArray();
  }

  static Stream<Arguments> processes() {
    return Stream.of(
        Arguments.of(ARMA, Mean.arima(1, 0, 1)),
        Arguments.of(GJR, Variance.gjr(1, 1).plus(ErrorLaw.t())),
        Arguments.of(SETAR, Mean.setar(1, 1)));
  }

  /** Each of 60 fits meets 500 true futures, which leaves a standard error of about 0.3 points. */
  @ParameterizedTest
  @MethodSource("processes")
  @Tag("slow")
  void intervalsCover(Step step, NullModel model) {
    Random random = new Random(1);
    double[] covered = new double[12];
    for (int run = 0; run < 60; run++) {
      double[] state = new double[2];
      List<Forecast> ahead =
          fit(TimeSeries.of("x", drawn(step, state, random, 500)), model, 12).forecast();
      for (int future = 0; future < 500; future++) {
        double[] own = state.clone();
        for (Forecast row : ahead) {
          double value = step.next(own, random);
          covered[row.step() - 1] +=
              value >= row.lower() && value <= row.upper() ? 1.0 / 30_000 : 0;
        }
      }
    }
    System.out.printf("%s covers %.3f and %.3f%n", model.name(), covered[0], covered[11]);
    assertThat(covered[0]).isBetween(0.92, 0.97);
    assertThat(covered[11]).isBetween(0.92, 0.97);
  }

  @Test
  void gjrVolatilityFollowsItsFormula() {
    SeriesResult result =
        fit(
            TimeSeries.of("x", drawn(GJR, new double[2], new Random(2), 800)),
            Variance.gjr(1, 1),
            20);
    Map<String, Double> theta = result.fit().orElseThrow().parameters();
    double[] errors = result.residuals().orElseThrow().errors("x");
    double e = errors[errors.length - 1];
    double h =
        theta.get("omega")
            + (theta.get("alpha1") + (e < 0 ? theta.get("gamma1") : 0)) * e * e
            + theta.get("beta1")
                * Math.pow(result.residuals().orElseThrow().volatility("x")[errors.length - 1], 2);
    assertThat(result.forecast().get(0).upper())
        .isCloseTo(theta.get("mean") + Z * Math.sqrt(h), within(1e-8));
    for (Forecast row : result.forecast()) {
      assertThat(row.volatility()).isCloseTo(Math.sqrt(h), within(1e-9));
      assertThat(row.mean()).isCloseTo(theta.get("mean"), within(1e-9));
      h =
          theta.get("omega")
              + (theta.get("alpha1") + theta.get("gamma1") / 2 + theta.get("beta1")) * h;
    }
  }

  static Stream<NullModel> models() {
    NullModel own =
        Mean.of(
            "own",
            1,
            (t, x, e, theta) -> theta[0] * Math.tanh(x[t - 1]) + 0.2 * e[t - 1],
            Variance.Parameter.of("a", -1, 0.1, 1));
    return Stream.of(
        Ar.of(2),
        Arma.of(1, 1).plus(Variance.egarch(1, 1)),
        Variance.aparch(1, 1),
        Variance.garch(2, 1).plus(Variance.trend()),
        Mean.lstar(1, 1),
        Mean.setar(2, 1).plus(Mean.trend()),
        own,
        Mean.arima(1, 1, 1).plus(Mean.trend()),
        Mean.arima(1, 0, 0).plus(Variance.season(4, 0)));
  }

  /** With the estimates held, the fit to one more value must expect there what the forecast did. */
  @ParameterizedTest
  @MethodSource("models")
  void theFirstStepIsTheNextFittedValue(NullModel model) {
    double[] x = drawn(GJR, new double[2], new Random(3), 601);
    SeriesResult first = fit(TimeSeries.of("x", Arrays.copyOf(x, 600)), model, 1);
    Residuals longer =
        fit(
                TimeSeries.of("x", x),
                model.plus(
                    Mean.fix(
                        first.fit().orElseThrow().parameters().entrySet().stream()
                            .filter(entry -> !entry.getKey().equals("sigma2"))
                            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)))),
                1)
            .residuals()
            .orElseThrow();
    double[] fitted = longer.fitted("x");
    assertThat(first.forecast().get(0).mean()).isCloseTo(fitted[fitted.length - 1], within(1e-5));
    // The constant variance is estimated again, and one value of 600 moves it a little.
    assertThat(first.forecast().get(0).volatility())
        .isCloseTo(longer.volatility("x")[fitted.length - 1], withinPercentage(1));
  }

  @Test
  void aVectorAutoregressionFollowsItsEquations() {
    double[] a = drawn(ARMA, new double[2], new Random(4), 300);
    double[] b = drawn(SETAR, new double[2], new Random(5), 300);
    Arrays.setAll(b, t -> b[t] + a[t] / 2);
    SeriesResult result = fit(TimeSeries.of("a", a).withColumn("b", b), Mean.var(1), 2);
    Map<String, Double> c = result.fit().orElseThrow().parameters();
    List<Forecast> rows = result.forecast();
    assertThat(rows.get(2).mean())
        .isCloseTo(
            c.get("b.intercept") + c.get("b.a.ar1") * a[299] + c.get("b.b.ar1") * b[299],
            within(1e-9));
    double variance =
        c.get("b.sigma2")
            + Math.pow(c.get("b.a.ar1"), 2) * c.get("a.sigma2")
            + Math.pow(c.get("b.b.ar1"), 2) * c.get("b.sigma2")
            + 2 * c.get("b.a.ar1") * c.get("b.b.ar1") * c.get("b.a.covariance");
    assertThat(rows.get(3).standardError()).isCloseTo(Math.sqrt(variance), within(1e-9));
  }

  @Test
  void aRegressorMustBeKnownAhead() {
    double[] w = drawn(SETAR, new double[2], new Random(6), 200);
    TimeSeries series =
        TimeSeries.of("x", drawn(ARMA, new double[2], new Random(7), 200)).withRegressor("w", w);
    Diagnosis two = Diagnosis.standard().withModel(Mean.arima(0, 0, 0)).withHorizon(2);
    assertThatThrownBy(() -> two.withFuture("w", new double[] {1}).fit(Reading.of(series)))
        .hasMessageContaining("needs the regressor 'w' in the 2 rows ahead");
    SeriesResult result = two.withFuture("w", new double[] {1, 7}).fit(Reading.of(series));
    Map<String, Double> c = result.fit().orElseThrow().parameters();
    assertThat(result.forecast().get(1).mean())
        .isCloseTo(c.get("mean") + 7 * c.get("w"), within(1e-9));
  }

  @Test
  void theCovarianceGivesTheTValuesOfEveryKindOfFit() {
    double[] x = drawn(ARMA, new double[2], new Random(8), 200);
    TimeSeries one = TimeSeries.of("x", x);
    TimeSeries two = one.withColumn("y", drawn(SETAR, new double[2], new Random(9), 200));
    for (SeriesResult result :
        List.of(
            fit(one, Mean.arima(1, 0, 1).plus(Mean.pulse("50")), 1),
            fit(two, Mean.var(1), 1),
            fit(two, Mean.var(1).plus(Mean.pulse("50")), 1))) {
      Estimates fit = result.fit().orElseThrow();
      assertThat(fit.tValues())
          .isNotEmpty()
          .containsOnlyKeys(result.covariance().keySet())
          .allSatisfy(
              (name, t) ->
                  assertThat(
                          fit.parameters().get(name)
                              / Math.sqrt(result.covariance().get(name).get(name)))
                      .isCloseTo(t, within(1e-8)));
    }
  }
}
