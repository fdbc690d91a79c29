package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.Analysis;
import org.tslin.Asymptotic;
import org.tslin.Calibrator;
import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.Part;
import org.tslin.Registry;
import org.tslin.Report;
import org.tslin.Result;
import org.tslin.Statistic;
import org.tslin.TimeSeries;
import org.tslin.bootstrap.Bootstrap;
import org.tslin.internal.numerics.Streams;
import org.tslin.internal.sample.FittedLaw;
import org.tslin.internal.sample.ShortFits;
import org.tslin.models.Ar;
import org.tslin.testing.Copies;
import org.tslin.testing.Data;
import org.tslin.testing.MonteCarlo;

/** What every registered model, statistic and calibrator must do. */
class ContractTest {
  private static final Registry REGISTRY = Registry.load();
  private static final double[] X =
      Data.arma(0.4, 0.3, Data.garch(0.2, 0.25, 0.55, Data.normal(400, 1)));

  private static final Map<String, String> ARGUMENTS =
      Map.ofEntries(
          Map.entry("shift", "(at=5)"),
          Map.entry("pulse", "(at=5)"),
          Map.entry("decay", "(at=5)"),
          Map.entry("bend", "(at=10)"),
          Map.entry("fourier", "(1,period=6)"),
          Map.entry("seasonal", "(period=4)"),
          Map.entry("seasonal-means", "(period=4)"),
          Map.entry("variance-shift", "(at=12)"),
          Map.entry("variance-season", "(period=2)"),
          Map.entry("spline", "(3)"),
          Map.entry("ar-shift", "(at=12)"),
          Map.entry("ar-season", "(period=2)"),
          Map.entry("arfima", "(0,0)"));

  /** The only reasons allowed for a missing p-value. */
  private static final Pattern NO_LAW =
      Pattern.compile(
          "the (corrected|robust) distribution exists only for|no asymptotic distribution is"
              + " known|the distribution of the largest F depends on the process|no degrees of"
              + " freedom are left");

  private static Stream<String> names(Class<?> kind) {
    // Models of several series or of counts, and the parts that need a regressor, have their own
    // tests.
    return REGISTRY.parts(kind).stream()
        .map(Part::name)
        .filter(name -> !name.matches("var|ingarch|reset|lags"))
        .map(
            name ->
                name.equals("cross")
                    ? "cross(1,2)"
                    : name.replace("likelihood-ratio", "likelihood-ratio(against=ar(3))"));
  }

  static Stream<String> models() {
    return Stream.concat(
        names(NullModel.class)
            // Terms that need dates, or a name of the rest of the model, are in TermsTest.
            .filter(name -> !name.matches("trading-days|leap-year|easter|fix"))
            .map(name -> name + ARGUMENTS.getOrDefault(name, "")),
        Stream.of(
            "gjr(dist=t)",
            "garch(dist=ged)",
            "egarch(dist=skew-t)",
            "arima(1,1,0)+seasonal(1,0,1,period=4)",
            "ar(1)+trend+garch",
            "ar(1)+garch",
            "arma(1,1)+garch",
            "ar+garch",
            "setar(2)+garch",
            "mean+garch(1,1)",
            "given(df=1)",
            "ar(2,method=yule-walker)",
            "arma(1,1,method=ml)"));
  }

  /**
   * A trend in the variance, or a spline, cannot be carried on over a hundred times the rows.
   * KindsTest draws the models that this series does not determine.
   */
  static Stream<String> steadyModels() {
    return models().filter(spec -> !spec.matches("variance-trend|spline.*|estar|markov|in-mean"));
  }

  static Stream<String> calibrators() {
    return Stream.concat(
        names(Calibrator.class),
        Stream.of(
            "bootstrap(innovations=wild)",
            "subsampling(centered=true)",
            "surrogate(kind=aaft)",
            "surrogate(kind=iaaft)"));
  }

  private static Analysis everything(String model, Stream<String> calibrators) {
    return Analysis.of(REGISTRY.model(model))
        .withStatistics(names(Statistic.class).map(REGISTRY::statistic).toArray(Statistic[]::new))
        .withCalibrators(calibrators.map(REGISTRY::calibrator).toArray(Calibrator[]::new))
        .withReplicates(19);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ar",
        "arma(1,1)",
        "arma(1,0)+garch(1,1)",
        "arima(1,1,0)+seasonal(0,1,1,period=4)"
      })
  @Tag("slow")
  void everyStatisticMeetsEveryCalibrator(String model) {
    List<Result> results = everything(model, calibrators()).run(X).results();
    assertThat(results).hasSize((int) (names(Statistic.class).count() * calibrators().count()));
    for (Result result : results) {
      assertThat(result.value()).as(result.toString()).isFinite();
      if (result.p() == null && result.calibration().startsWith("subsampling")) {
        assertThat(result.statistic())
            .matches(
                "distance-correlation|generalized-spectral|entropy|reversibility|bispectral-peak|likelihood-ratio.*");
        assertThat(result.reason()).contains("needs a rate of convergence");
      } else if (result.p() == null) {
        assertThat(result.calibration())
            .as(result.toString())
            .isIn("asymptotic", "corrected", "robust");
        assertThat(result.reason()).containsPattern(NO_LAW);
      } else {
        assertThat(result.adjustedP()).as(result.toString()).isBetween(result.p() - 1e-12, 1.0);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("calibrators")
  void resultsAreTheSameBitForBitOnAnyThreadsAndAfterSerialisation(String calibrator) {
    Analysis analysis = everything("garch(1,1)", Stream.of("asymptotic", calibrator).distinct());
    assertThat(numbers(Copies.of(analysis).withThreads(3).run(X)))
        .isEqualTo(numbers(analysis.withThreads(1).run(X)));
  }

  private static List<List<Object>> numbers(Report report) {
    return report.results().stream()
        .map(
            result ->
                Arrays.<Object>asList(
                    result.value(),
                    result.p(),
                    result.adjustedP(),
                    result.actualSize(),
                    report.verdict(),
                    result.replicates()))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("models")
  @Tag("slow")
  void nothingDependsOnUnitsOrLevel(String model) {
    assertInvariant(everything(model, Stream.of("asymptotic", "corrected", "bootstrap")));
  }

  @ParameterizedTest
  @MethodSource("calibrators")
  void noCalibratorDependsOnUnitsOrLevel(String calibrator) {
    assertInvariant(
        Analysis.of(Ar.selected())
            .withCalibrators(REGISTRY.calibrator(calibrator))
            .withReplicates(39));
  }

  private static void assertInvariant(Analysis analysis) {
    Report base = analysis.run(X);
    for (double[] moved :
        List.of(
            Data.affine(X, 1e-8, 0), Data.affine(X, 1e8, 0), Data.affine(X, 1, 1e6 * Data.sd(X)))) {
      Report report = analysis.run(moved);
      base.fit()
          .parameters()
          .forEach(
              (name, value) -> {
                if (name.matches("(ar|ma|alpha|beta)\\d")) {
                  assertThat(report.fit().parameters().get(name)).isCloseTo(value, within(1e-6));
                }
              });
      for (int i = 0; i < base.results().size(); i++) {
        Result expected = base.results().get(i);
        if (expected.p() != null) {
          assertThat(report.results().get(i).value())
              .as(expected.toString())
              .isCloseTo(expected.value(), within(1e-5 * (1 + Math.abs(expected.value()))));
          assertThat(report.results().get(i).p())
              .as(expected.toString())
              .isCloseTo(expected.p(), within(1e-5));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void aModelKeepsNothingAndLeaksNothing(String spec) {
    NullModel model = REGISTRY.create(NullModel.class, spec);
    double[] x = X.clone();
    FittedModel fit = model.fit(x);
    assertThat(x).isEqualTo(X);
    double[] z = fit.residuals().clone();
    Arrays.fill(x, 0);
    Arrays.fill(fit.residuals(), 0);
    model.refitter(fit).refit(Data.normal(X.length, 2));
    fit.derivatives();
    assertThat(fit.residuals()).isEqualTo(z);
    assertThat(Data.sd(z)).isCloseTo(1, within(0.02));
    assertThat(REGISTRY.model(model.name()).fit(X).residuals()).isEqualTo(z);
  }

  @ParameterizedTest
  @MethodSource("steadyModels")
  @Tag("slow")
  void aModelRecoversItselfFromItsOwnSimulation(String spec) {
    FittedModel fit = REGISTRY.model(spec).fit(Data.affine(X, 5, 100));
    // The likelihood of an ARFIMA takes n^2 steps.
    double[] series = new double[spec.startsWith("arfima") ? 3000 : 40_000];
    double[] innovations = Data.normal(fit.burnIn() + series.length, 3);
    Optional.ofNullable(FittedLaw.of(fit))
        .ifPresent(law -> law.fill(Streams.of(3, 0), innovations));
    fit.simulate(innovations, series);
    NullModel fixed =
        fit.selected().orElse(REGISTRY.model(spec.startsWith("given") ? "mean" : spec));
    FittedModel again = fixed.fit(series);
    assertThat(again.derivatives().orElseThrow().iidStandardErrors())
        .hasSize(fit.parameters().size() - fit.intervals().size())
        .allSatisfy(
            (name, error) ->
                assertThat(again.parameters().get(name))
                    .as(name)
                    .isCloseTo(fit.parameters().get(name), within(MonteCarlo.ERRORS * error)));
  }

  @ParameterizedTest
  @MethodSource("models")
  void aModelRefusesWhatCannotBeTested(String spec) {
    NullModel model = REGISTRY.model(spec);
    assertThatThrownBy(() -> model.fit(Data.affine(new double[200], 1, 0.1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("constant");
    assertThatThrownBy(
            () -> model.fit(IntStream.range(0, 200).mapToDouble(t -> 3 + 0.1 * t).toArray()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("perfectly predictable");
    NullModel bound = model.forSeries(TimeSeries.of("x", X));
    int least = ShortFits.of(bound);
    assertThatThrownBy(() -> model.fit(Arrays.copyOf(X, least - 1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at least " + least);
    assertThat(
            Analysis.of(model)
                .withCalibrators(Asymptotic.corrected(), Bootstrap.fitted())
                .withReplicates(19)
                .run(Arrays.copyOf(X, bound.minimumLength()))
                .verdict()
                .p())
        .isBetween(0.05, 1.0);
  }

  @Test
  void awkwardSeriesGiveNumbersOrReasons() {
    List<double[]> awkward =
        List.of(
            Arrays.stream(X).map(Math::signum).toArray(),
            Arrays.stream(X).map(x -> x > 3 ? 1 : 0).toArray(),
            Arrays.stream(X).map(x -> Math.exp(6 * x)).toArray(),
            Arrays.copyOf(X, 25));
    for (double[] series : awkward) {
      for (String model : List.of("ar", "garch")) {
        assertThat(everything(model, names(Calibrator.class)).run(series).results())
            .allSatisfy(
                result ->
                    assertThat(
                            result.p() != null
                                ? result.p() >= 0 && result.p() <= 1
                                : !result.reason().isBlank())
                        .isTrue());
      }
    }
  }
}
