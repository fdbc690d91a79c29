package org.tslin.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.tslin.FittedModel;
import org.tslin.NullModel;

class WholeModelTest {
  /** A normal law about a known multiple of the first regressor, or about half the last value. */
  private static final class Known extends WholeModel {
    @Override
    public String name() {
      return "known";
    }

    @Override
    public boolean takesRegressors() {
      return true;
    }

    @Override
    public Predictor estimate(double[] series, double[][] regressors) {
      return new About(0);
    }
  }

  private record About(double centre) implements Predictor, Predictor.Predictive {
    @Override
    public Map<String, Double> parameters() {
      return Map.of();
    }

    @Override
    public Predictive next(double[] regressors) {
      return regressors.length == 0 ? this : new About(10 * regressors[0]);
    }

    @Override
    public double cdf(double x) {
      return new NormalDistribution(null, centre, 1).cumulativeProbability(x);
    }

    @Override
    public double logDensity(double x) {
      return new NormalDistribution(null, centre, 1).logDensity(x);
    }

    @Override
    public double draw(UniformRandomProvider random) {
      return new NormalDistribution(null, centre, 1)
          .inverseCumulativeProbability(random.nextDouble());
    }

    @Override
    public Predictor after(double x) {
      return new About(x / 2);
    }
  }

  private static final double[] X = new Random(1).doubles(40, -2, 2).toArray();

  @Test
  void theQuantileResidualsOfANormalModelAreItsErrors() {
    double[] errors =
        IntStream.range(0, 40).mapToDouble(t -> X[t] - (t == 0 ? 0 : X[t - 1] / 2)).toArray();
    FittedModel fit = new Known().fit(X);
    assertThat(fit.residuals()).containsExactly(errors, within(1e-9));
    assertThat(fit.logLikelihood().orElseThrow())
        .isCloseTo(
            Arrays.stream(errors).map(e -> -(e * e + Math.log(2 * Math.PI)) / 2).sum(),
            within(1e-9));
  }

  @Test
  void itTakesEventsAsRegressorsAndSimulatesThem() {
    NullModel model = new Known().plus(Mean.shift("21"));
    assertThat(model.name()).isEqualTo("known+shift(at=21)");
    double[] x = IntStream.range(0, 40).mapToDouble(t -> X[t] + (t < 20 ? 0 : 10)).toArray();
    FittedModel fit = model.fit(x);
    assertThat(fit.residuals()).containsExactly(X, within(1e-9));
    double[] drawn = new double[40];
    fit.simulate(X.clone(), drawn);
    assertThat(Arrays.stream(drawn, 20, 40).average().orElseThrow())
        .isCloseTo(10, within(4 / Math.sqrt(20)));
  }

  @Test
  void itTakesNoVariance() {
    assertThatThrownBy(() -> new Known().plus(Variance.garch(1, 1)))
        .hasMessageContaining("whole model");
  }
}
