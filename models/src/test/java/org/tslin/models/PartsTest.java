package org.tslin.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tslin.Departure;
import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.Registry;
import org.tslin.models.Variance.Parameter;
import org.tslin.testing.Centring;
import org.tslin.testing.Copies;
import org.tslin.testing.Data;
import org.tslin.testing.MonteCarlo;

class PartsTest {
  private static final Registry REGISTRY = Registry.load();
  private static final double[] X =
      Data.affine(Data.arma(0.5, 0.3, Data.garch(0.1, 0.2, 0.7, Data.normal(2100, 4))), 30, 10);

  /** GARCH(1,1) as a user would write it. */
  private static final NullModel OWN =
      Variance.of(
          "own",
          1,
          (t, e, h, theta) -> theta[0] + theta[1] * e[t - 1] * e[t - 1] + theta[2] * h[t - 1],
          Parameter.of("omega", 1e-8, 0.1, 10).withUnitPower(2),
          Parameter.of("alpha1", 0, 0.1, 1),
          Parameter.of("beta1", 0, 0.8, 1));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mean+garch(1,1)|garch(1,1)",
        "garch(1,1)+ar(1)|arma(1,0)+garch(1,1)",
        "arma(max=1)+garch|arma(1,1)+garch(1,1)"
      })
  void termsAddUpInAnyOrder(String spec, String same) {
    assertThat(REGISTRY.model(spec).fit(X).residuals())
        .containsExactly(REGISTRY.model(same).fit(X).residuals(), within(1e-9));
  }

  @Test
  void noCombinationIsRegistered() {
    assertThat(REGISTRY.parts(NullModel.class)).noneMatch(part -> part.name().contains("+"));
  }

  @Test
  void aChosenMeanKeepsItsVariance() {
    FittedModel fit = Ar.selected().plus(Variance.garch(1, 1)).fit(X);
    assertThat(fit.selected().orElseThrow().name())
        .isEqualTo("ar(" + Ar.selected().fit(X).arOrder() + ")+garch(1,1)");
    assertThat(fit.structure().orElseThrow().standsForAllLinear()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ar(1)+arma(1,1)|two means",
        "garch+garch|two variances",
        "arma(1,1,method=ml)+garch|drop method=ml",
        "ar(1)+garhc|did you mean 'garch'"
      })
  void termsThatClashAreNamed(String spec, String message) {
    assertThatThrownBy(() -> REGISTRY.model(spec).fit(X))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aWholeModelTakesNoTerm() {
    assertThatThrownBy(() -> Ar.of(1).plus(new Centring()))
        .hasMessageContaining("centring is a whole model");
  }

  @Test
  void anEquationGetsTheFitAndErrorsOfTheBuiltInKernel() {
    FittedModel own = Arma.of(1, 1).plus(OWN).fit(X);
    FittedModel builtIn = ArmaGarch.of(1, 1, 1, 1).fit(X);
    Map<String, Double> errors = builtIn.derivatives().orElseThrow().standardErrors();
    // They differ only in the squared error before the sample.
    assertThat(own.parameters())
        .hasSize(6)
        .allSatisfy(
            (name, value) -> {
              assertThat(value)
                  .isCloseTo(builtIn.parameters().get(name), within(0.1 * errors.get(name)));
              assertThat(own.derivatives().orElseThrow().standardErrors().get(name))
                  .isCloseTo(errors.get(name), withinPercentage(2));
            });
    assertThat(List.of(own.derivatives().orElseThrow().scores()))
        .allSatisfy(
            scores -> assertThat(Data.mean(scores) / Data.sd(scores)).isCloseTo(0, within(1e-6)));
  }

  @Test
  void anEquationSimulatesItself() {
    FittedModel fit = Copies.of(OWN).fit(X);
    double[] series = new double[30_000];
    fit.simulate(Data.normal(fit.burnIn() + series.length, 3), series);
    FittedModel again = OWN.fit(series);
    again
        .derivatives()
        .orElseThrow()
        .standardErrors()
        .forEach(
            (name, error) ->
                assertThat(again.parameters().get(name))
                    .isCloseTo(fit.parameters().get(name), within(MonteCarlo.ERRORS * error)));
  }

  @Test
  void anEnlargedModelIsLarger() {
    FittedModel fit = Ar.of(11).fit(X);
    assertThat(
            REGISTRY
                .model(fit.enlarged(Departure.AUTOCORRELATION, 4).orElseThrow())
                .fit(X)
                .arOrder())
        .isGreaterThan(11);
    assertThat(fit.enlarged(Departure.CHANGING_VARIANCE, 0)).contains("ar(11)+garch(1,1)");
  }
}
