package org.tslin.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.Analysis;
import org.tslin.Departure;
import org.tslin.Derivatives;
import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.NotApplicableException;
import org.tslin.NullModel;
import org.tslin.Registry;
import org.tslin.Remarks;
import org.tslin.Resampler;
import org.tslin.Result;
import org.tslin.Sample;
import org.tslin.Warning;
import org.tslin.internal.defaults.Recipes;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.fitting.Workspace;
import org.tslin.internal.optimiser.Objective;
import org.tslin.internal.regimes.RegimeModel;
import org.tslin.internal.variances.Garch;
import org.tslin.testing.Data;
import org.tslin.testing.LeastSquares;
import org.tslin.testing.MonteCarlo;

class RegimesTest {
  private static final Registry REGISTRY = Registry.load();
  private static final double[] LYNX = Data.named("log-lynx");
  private static final double STEP = 1e12;

  private static FittedModel fit(String spec, double[] x) {
    return REGISTRY.model(spec).fit(x);
  }

  private static double[] series(double slope, double[] e) {
    double[] x = e.clone();
    for (int t = 1; t < x.length; t++) {
      double share = 1 / (1 + Math.exp(-slope * x[t - 1]));
      x[t] += (1 - share) * (0.5 + 0.6 * x[t - 1]) + share * (-0.5 - 0.4 * x[t - 1]);
    }
    return x;
  }

  /** The sum of squares of rows from {@code first} on, at each threshold that leaves 15% a side. */
  private static NavigableMap<Double, Double> profile(double[] x, int first, int p, int delay) {
    double[] delayed = Arrays.copyOfRange(x, first - delay, x.length - delay);
    TreeMap<Double, Double> squares = new TreeMap<>();
    for (double threshold : delayed) {
      long below = Arrays.stream(delayed).filter(value -> value <= threshold).count();
      if (Math.min(below, delayed.length - below) >= 0.15 * delayed.length) {
        squares.put(
            threshold,
            LeastSquares.rss(
                x,
                first,
                t -> {
                  double[] row = Arrays.copyOf(LeastSquares.lags(x, t, p), 2 * p + 1);
                  if (x[t - delay] > threshold) {
                    System.arraycopy(row, 0, row, p, p);
                    row[2 * p] = 1;
                  }
                  return row;
                }));
      }
    }
    return squares;
  }

  @Test
  void setarMatchesROnTheLynx() {
    // stats::lm.fit at every threshold
    Map<String, Double> fit = Mean.setar(2, 2).fit(LYNX).parameters();
    assertThat(fit.keySet())
        .containsExactly(
            "low.intercept",
            "low.ar1",
            "low.ar2",
            "high.intercept",
            "high.ar1",
            "high.ar2",
            "threshold",
            "sigma2");
    assertThat(fit.values().stream().mapToDouble(value -> value).toArray())
        .containsExactly(
            new double[] {
              0.5884369292521,
              1.264279283918,
              -0.4284292116413,
              1.165691947904,
              1.599254070091,
              -1.011575490495,
              3.310055737751,
              0.03882313642143
            },
            within(1e-9));
    assertThat(LYNX).contains(fit.get("threshold"));
  }

  @Test
  void lstarReachesTheSumOfSquaresOfTsDyn() {
    Map<String, Double> fit = Mean.lstar(2, 2).fit(LYNX).parameters();
    assertThat(112 * fit.get("sigma2")).isBetween(4.3376, 4.337643);
    assertThat(fit.get("threshold")).isCloseTo(3.339, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"log-lynx", "sunspots", "lake-huron"})
  void theOrdersHaveTheLeastBicOnCommonRows(String name) {
    double[] x = Data.named(name);
    int rows = x.length - 5;
    TreeMap<Double, String> scores = new TreeMap<>();
    for (int p = 1; p <= 5; p++) {
      for (int d = 1; d <= p; d++) {
        scores.put(
            rows * Math.log(Collections.min(profile(x, 5, p, d).values())) + 2 * p * Math.log(rows),
            "(" + p + ",delay=" + d + ")");
      }
    }
    String best = scores.firstEntry().getValue();
    assertThat(Mean.setar().fit(x).selected().orElseThrow().name()).isEqualTo("setar" + best);
    assertThat(Mean.lstar().fit(x).selected().orElseThrow().name()).isEqualTo("lstar" + best);
  }

  @Test
  void theIntervalInvertsTheLikelihoodRatio() {
    NavigableMap<Double, Double> squares = profile(LYNX, 2, 2, 2);
    double least = Collections.min(squares.values());
    TreeMap<Double, Double> inside = new TreeMap<>(squares);
    inside.values().removeIf(sum -> 112 * (sum - least) / least > 7.35);
    double next = Arrays.stream(LYNX, 0, 112).filter(x -> x > inside.lastKey()).min().orElseThrow();
    assertThat(Mean.setar(2, 2).fit(LYNX).intervals().get("threshold"))
        .containsExactly(new double[] {inside.firstKey(), next}, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"setar(1)", "setar(1)+garch"})
  void theIntervalCoversTheThreshold(String spec) {
    double covered =
        MonteCarlo.rate(
            200,
            run -> {
              double[] e = Data.normal(350, run);
              double[] bounds =
                  fit(spec, series(STEP, spec.contains("+") ? Data.garch(0.1, 0.15, 0.75, e) : e))
                      .intervals()
                      .get("threshold");
              return bounds[0] <= 0 && 0 < bounds[1];
            });
    MonteCarlo.assertRateBetween(covered, 0.95, 1, 200);
  }

  /** Each row's log-likelihood for p = 2 and delay 1, written out. */
  private static double[] terms(double[] x, Map<String, Double> theta) {
    double[] e = new double[x.length - 2];
    for (int t = 2; t < x.length; t++) {
      double distance = x[t - 1] - theta.get("threshold");
      double share =
          theta.containsKey("slope")
              ? 1 / (1 + Math.exp(-theta.get("slope") * distance))
              : distance > 0 ? 1 : 0;
      e[t - 2] = x[t];
      for (String regime : List.of("low", "high")) {
        e[t - 2] -=
            (regime.equals("low") ? 1 - share : share)
                * (theta.get(regime + ".intercept")
                    + theta.get(regime + ".ar1") * x[t - 1]
                    + theta.get(regime + ".ar2") * x[t - 2]);
      }
    }
    double square = Arrays.stream(e).map(value -> value * value).average().orElseThrow();
    double h = square;
    double[] terms = new double[e.length];
    for (int t = 0; t < e.length; t++) {
      h =
          theta.containsKey("sigma2")
              ? theta.get("sigma2")
              : theta.get("omega") + theta.get("alpha1") * square + theta.get("beta1") * h;
      square = e[t] * e[t];
      terms[t] = -(Math.log(2 * Math.PI * h) + square / h) / 2;
    }
    return terms;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "setar(2,delay=1)",
        "lstar(2,delay=1)",
        "setar(2,delay=1)+garch",
        "lstar(2,delay=1)+garch"
      })
  void scoresAreTheNumericalDerivativesAndSumToZero(String spec) {
    double[] x = Data.affine(series(3, Data.garch(0.1, 0.2, 0.7, Data.skewed(1100, 4))), 3, 10);
    FittedModel fit = fit(spec, x);
    assertThat(fit.logLikelihood().orElseThrow())
        .isCloseTo(Arrays.stream(terms(x, fit.parameters())).sum(), within(1e-8));
    Derivatives derivatives = fit.derivatives().orElseThrow();
    assertThat(derivatives.names()).hasSize(fit.parameters().size() - fit.intervals().size());
    for (int k = 0; k < derivatives.names().size(); k++) {
      String name = derivatives.names().get(k);
      Map<String, Double> theta = new HashMap<>(fit.parameters());
      theta.merge(name, 1e-7, Double::sum);
      double[] up = terms(x, theta);
      theta.merge(name, -2e-7, Double::sum);
      double[] down = terms(x, theta);
      double[] scores = derivatives.scores()[k];
      assertThat(scores)
          .as(name)
          .containsExactly(
              IntStream.range(0, up.length).mapToDouble(t -> (up[t] - down[t]) / 2e-7).toArray(),
              within(1e-6));
      assertThat(Data.mean(scores) / Data.sd(scores)).as(name).isCloseTo(0, within(1e-6));
    }
  }

  @Test
  void theAdjointGradientIsTheNumericalOneAwayFromTheOptimum() {
    Workspace work = new Workspace().load(LYNX);
    Recipe recipe = Recipes.EMPTY.with(new RegimeModel(true, 1, 2)).with(new Garch(1, 1));
    Objective objective = recipe.likelihood(recipe.fitOn(work, null).estimate.mean(), work);
    double[] point = {0.1, 0.4, -0.2, 0.7, 1.1, 0.2, 0.1, 0.15, 0.4};
    objective.value(point);
    double[] gradient = objective.gradient();
    for (int k = 0; k < point.length; k++) {
      double[] up = point.clone();
      double[] down = point.clone();
      up[k] += 1e-6;
      down[k] -= 1e-6;
      assertThat(gradient[k])
          .isCloseTo((objective.value(up) - objective.value(down)) / 2e-6, within(1e-7));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"setar", "lstar(1)", "setar(1)+garch", "lstar(1)+garch"})
  void aReplicateIsSearchedAsTheDataAre(String spec) {
    NullModel model = REGISTRY.model(spec);
    NullModel.Refitter refitter =
        model.refitter(model.fit(series(3, Data.garch(0.1, 0.2, 0.7, Data.normal(700, 1)))));
    double[] other = Data.affine(series(3, Data.garch(0.1, 0.2, 0.7, Data.normal(700, 2))), 2, 5);
    assertThat(refitter.refit(other).logLikelihood().orElseThrow())
        .isCloseTo(model.fit(other).logLikelihood().orElseThrow(), within(1e-3));
  }

  private static List<String> codes(String spec, double[] x) {
    return Analysis.of(REGISTRY.model(spec))
        .withStatistics(REGISTRY.statistic("ljung-box"))
        .withCalibrators(REGISTRY.calibrator("asymptotic"))
        .run(x)
        .codedWarnings()
        .stream()
        .map(Warning::code)
        .toList();
  }

  @Test
  void aDoubtfulFitSaysWhy() {
    // The lynx's high regime is explosive alone, but always hands back to the low one.
    assertThat(Mean.setar(2, 2).fit(LYNX).warnings()).isEmpty();
    assertThat(codes("setar(5,delay=2)", Arrays.copyOf(LYNX, 60))).contains("thin-regime");
    double[] clipped = Arrays.stream(Data.normal(300, 1)).map(x -> x > 0 ? 1 : 0).toArray();
    assertThat(codes("setar(1)", clipped)).contains("thin-regime");

    double[] rare = Data.normal(600, 1);
    double[] abrupt = Data.normal(600, 1);
    for (int t = 1; t < rare.length; t++) {
      rare[t] += rare[t - 1] > 1.2 ? -8 : 0;
      abrupt[t] += abrupt[t - 1] > 0 ? -1.5 : 1.5;
    }
    assertThat(codes("setar(0)", rare)).contains("threshold-at-edge");
    assertThat(codes("lstar(0)", rare)).contains("threshold-at-edge");
    assertThat(codes("lstar(0)", abrupt)).contains("on-bound");
  }

  @Test
  void anExplodingReplicateIsCountedAsFailed() {
    double[] x = Data.arma(1.05, 0, Data.normal(200, 1));
    assertThat(codes("setar(1)", x)).contains("not-stationary");
    FittedModel fit = fit("setar(1)", x);
    assertThatThrownBy(() -> fit.simulate(Data.normal(fit.burnIn() + 500, 1), new double[500]))
        .isInstanceOf(NotApplicableException.class)
        .hasMessageContaining("explodes");
    Result row =
        Analysis.of(Mean.setar(1))
            .withStatistics(REGISTRY.statistic("ljung-box"))
            .withCalibrators(new Simulation())
            .withReplicates(19)
            .run(x)
            .results()
            .get(0);
    assertThat(Integer.parseInt(row.conventions().get("failedReplicates"))).isPositive();
  }

  /** Simulates the fit from normal innovations. */
  private record Simulation() implements Resampler {
    @Override
    public String name() {
      return "simulation";
    }

    @Override
    public Generator prepare(Sample observed, Remarks remarks) {
      FittedModel fit = observed.fit();
      return () ->
          (random, series) ->
              fit.simulate(Data.normal(fit.burnIn() + series.length, random.nextLong()), series);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mean|NONLINEAR_MEAN|0|setar(1)",
        "ar(2)|NONLINEAR_MEAN|1|setar(2,delay=1)",
        "arma(1,1)+garch|NONLINEAR_MEAN|3|setar(3,delay=3)+garch(1,1)",
        "arima(2,0,1)|NONLINEAR_MEAN|2|setar(2,delay=2)",
        "arima(1,1,0)|NONLINEAR_MEAN|1|",
        "ar(2)+trend|NONLINEAR_MEAN|1|setar(2,delay=1)+trend",
        "ar(11)|NONLINEAR_MEAN|1|",
        "setar|NONLINEAR_MEAN|1|lstar(2,delay=2)",
        "lstar(2)|NONLINEAR_MEAN|1|",
        "setar|AUTOCORRELATION|0|setar(3,delay=2)",
        "lstar(2)|AUTOCORRELATION|4|lstar(4,delay=2)"
      })
  void aFindingLeadsToTheNextModel(
      String spec, Departure departure, int lag, @Nullable String next) {
    assertThat(fit(spec, LYNX).enlarged(departure, lag)).isEqualTo(Optional.ofNullable(next));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lstar(2,delay=0)|delay must lie",
        "setar(-1)|orders must lie",
        "setar(30)|too few values"
      })
  void badSpecsAreRefused(String spec, String cause) {
    assertThatThrownBy(() -> Analysis.of(REGISTRY.model(spec)).run(LYNX))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
