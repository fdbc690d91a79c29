package org.tslin.internal.processes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.internal.numerics.Streams;
import org.tslin.study.DataProcess;
import org.tslin.study.Noise;

class PaperLoopsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 100, 2001})
  void stretchesGiveThePlainRecursionEvenWhenItNeverForgets(int length) {
    for (double slope : new double[] {-0.5, 0.8, 1}) {
      double change = slope == 1 ? 0 : -1.6 * slope;
      DataProcess plain =
          DataProcess.of(
              "plain",
              (t, x, e) -> (slope + change * (1 / (1 + Math.exp(-x[t - 1])))) * x[t - 1] + e[t]);
      DataProcess stretched = new Recursion("stretched", PaperLoops.transition(slope, change));
      assertThat(stretched.sample(length, Noise.normal(), Streams.of(1, 1)))
          .isEqualTo(plain.sample(length, Noise.normal(), Streams.of(1, 1)));
    }
  }
}
