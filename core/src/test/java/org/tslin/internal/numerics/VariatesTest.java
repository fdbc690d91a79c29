package org.tslin.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The draws are those of Commons RNG on any generator, and leave it in the same state. */
class VariatesTest {
  private static void check(
      BiConsumer<UniformRandomProvider, double[]> fill,
      Function<UniformRandomProvider, ContinuousSampler> library) {
    for (UniformRandomProvider random :
        List.of(new Generator(3, -5), new XoRoShiRo128PlusPlus(3, -5))) {
      UniformRandomProvider twin = new XoRoShiRo128PlusPlus(3, -5);
      ContinuousSampler expected = library.apply(twin);
      for (int length = 0; length < 500; length++) {
        double[] out = new double[length];
        fill.accept(random, out);
        assertThat(out).isEqualTo(expected.samples(length).toArray());
        assertThat(random.nextInt()).isEqualTo(twin.nextInt());
      }
    }
  }

  @Test
  void normal() {
    check(Variates::normal, ZigguratSampler.NormalizedGaussian::of);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 1.25, 2.5, 5, 20, 1e4, 1e12})
  void gamma(double shape) {
    check(
        (random, out) -> Variates.gamma(random, shape, 0.3, out),
        random -> AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 0.3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2.1, 5, 30, 1e6})
  void studentT(double df) {
    check(
        (random, out) -> Variates.studentT(random, df, out),
        random -> {
          ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
          ContinuousSampler half = AhrensDieterMarsagliaTsangGammaSampler.of(random, df / 2, 1);
          return () -> normal.sample() * Math.sqrt((df / 2 - 1) / half.sample());
        });
  }

  @Test
  void resamplingScalesEachHalfOfAWordToAnIndex() {
    double[] pool = IntStream.range(0, 77).asDoubleStream().toArray();
    for (UniformRandomProvider random :
        List.of(new Generator(3, -5), new XoRoShiRo128PlusPlus(3, -5))) {
      UniformRandomProvider twin = new XoRoShiRo128PlusPlus(3, -5);
      for (int count = 0; count < 20; count++) {
        double[] out = new double[20];
        double[] expected = new double[20];
        Variates.resample(random, pool, out, count);
        for (int t = 0; t < count; t += 2) {
          long word = twin.nextLong();
          expected[t] = Math.floor((word >>> 32) / 0x1p32 * 77);
          expected[Math.min(t + 1, count - 1)] = Math.floor((word & 0xffffffffL) / 0x1p32 * 77);
        }
        assertThat(out).isEqualTo(expected);
      }
    }
  }
}
