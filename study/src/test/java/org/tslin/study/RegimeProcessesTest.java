package org.tslin.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tslin.InputException;
import org.tslin.Registry;
import org.tslin.internal.numerics.Streams;

class RegimeProcessesTest {
  private static final Registry REGISTRY = Registry.load();

  private static double[] sample(String spec) {
    return REGISTRY.create(DataProcess.class, spec).sample(100, Noise.normal(), Streams.of(1, 0));
  }

  @Test
  void theyFollowTheirEquations() {
    double[] e = sample("setar(low.ar1=0)");
    double[] bare = sample("setar");
    double[] smooth =
        sample(
            "lstar(low.ar2=0.5,high.intercept=1,high.ar1=-0.3,threshold=0.4,delay=2,slope=2,sigma2=9)");
    for (int t = 2; t < e.length; t++) {
      double mean = bare[t - 1] <= 0 ? 0.5 + 0.6 * bare[t - 1] : -0.5 - 0.4 * bare[t - 1];
      assertThat(bare[t]).isCloseTo(mean + e[t], within(1e-12));
      double share = 1 / (1 + Math.exp(-2 * (smooth[t - 2] - 0.4)));
      assertThat(smooth[t])
          .isCloseTo(
              (1 - share) * 0.5 * smooth[t - 2] + share * (1 - 0.3 * smooth[t - 1]) + 3 * e[t],
              within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "setar(slope=2),slope",
    "lstar(slope=0),slope",
    "setar(delay=1.5),delay",
    "setar(sigma2=-1),sigma2"
  })
  void badParametersAreNamed(String spec, String cause) {
    assertThatThrownBy(() -> sample(spec))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
