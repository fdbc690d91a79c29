package org.tslin.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.Derivatives;
import org.tslin.FittedModel;
import org.tslin.Registry;
import org.tslin.internal.defaults.Recipes;
import org.tslin.internal.fitting.Workspace;
import org.tslin.internal.means.ArmaMean;
import org.tslin.internal.optimiser.Objective;
import org.tslin.internal.variances.Garch;
import org.tslin.testing.Data;
import org.tslin.testing.MonteCarlo;

class DerivativesTest {
  private static final double[] X =
      Data.affine(Data.arma(0.5, 0.3, Data.garch(0.1, 0.2, 0.7, Data.skewed(1600, 4))), 3, 10);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mean",
        "ar(3)",
        "arma(2,2)",
        "garch(1,1)",
        "arma(1,1)+garch(1,1)",
        "arma(2,1)+garch(2,2)",
        "ar(1)+garch(3,0)"
      })
  void scoresAreTheNumericalDerivativesAndSumToZero(String spec) {
    FittedModel fit = Registry.load().model(spec).fit(X);
    assertThat(fit.logLikelihood().orElseThrow())
        .isCloseTo(NaiveLikelihood.total(X, fit.parameters()), within(1e-7));
    Derivatives derivatives = fit.derivatives().orElseThrow();
    for (int k = 0; k < derivatives.names().size(); k++) {
      double[] up = moved(fit, derivatives.names().get(k), 1e-6);
      double[] down = moved(fit, derivatives.names().get(k), -1e-6);
      double[] scores = derivatives.scores()[k];
      assertThat(scores)
          .as(derivatives.names().get(k))
          .containsExactly(
              IntStream.range(0, up.length).mapToDouble(t -> (up[t] - down[t]) / 2e-6).toArray(),
              within(1e-6));
      assertThat(Arrays.stream(scores).sum() / Data.sd(scores) / Math.sqrt(scores.length))
          .isCloseTo(0, within(1e-5));
    }
  }

  private static double[] moved(FittedModel fit, String name, double step) {
    Map<String, Double> theta = new HashMap<>(fit.parameters());
    theta.merge(name, step, Double::sum);
    return NaiveLikelihood.terms(X, theta);
  }

  @Test
  void theAdjointGradientIsTheNumericalOneAwayFromTheOptimum() {
    Objective objective =
        Recipes.EMPTY
            .with(new Garch(2, 2))
            .likelihood(new ArmaMean(2, 2, false), new Workspace().load(X));
    double[] point = {0.1, 0.4, -0.2, 0.3, 0.1, 0.2, 0.1, 0.15, 0.4, 0.3};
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

  @Test
  void robustIntervalsCoverUnderSkewedInnovations() {
    int runs = 600;
    double covered =
        MonteCarlo.rate(
            runs,
            run -> {
              FittedModel fit =
                  ArmaGarch.of(1, 0, 1, 0)
                      .fit(Data.arma(0.5, 0, Data.garch(0.5, 0.3, 0, Data.skewed(5100, run))));
              return Math.abs(fit.parameters().get("omega") - 0.5)
                  < 1.96 * fit.derivatives().orElseThrow().standardErrors().get("omega");
            });
    MonteCarlo.assertRate(covered, 0.95, runs);
  }
}
