package org.tslin.bispectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.tslin.testing.Data;

class TripleProductsTest {
  private static final int L = 32;

  private static Complex transform(double[] x, int from, int k) {
    double mean = Arrays.stream(x, from, from + L).average().orElseThrow();
    Complex sum = Complex.ZERO;
    for (int t = 0; t < L; t++) {
      sum =
          sum.add(
              new Complex(0, -2 * Math.PI * k * t / L)
                  .exp()
                  .multiply((x[from + t] - mean) * (1 - Math.cos(2 * Math.PI * t / L)) / 2));
    }
    return sum;
  }

  @Test
  void equalsANaiveLoop() {
    double[] x = Data.named("sunspots");
    TripleProducts products = new TripleProducts(L, L / 2).load(x, x.length);
    for (int i = 2; i < L / 4; i++) {
      for (int j = i; i + j < L / 2; j++) {
        Complex triple = Complex.ZERO;
        double pair = 0;
        double sum = 0;
        for (int from = 0; from + L <= x.length; from += L / 2) {
          Complex both = transform(x, from, i).multiply(transform(x, from, j));
          Complex third = transform(x, from, i + j);
          triple = triple.add(both.multiply(third.conjugate()));
          pair += both.abs() * both.abs();
          sum += third.abs() * third.abs();
        }
        assertThat(products.bicoherence(i, j))
            .isCloseTo(triple.abs() / Math.sqrt(pair * sum), within(1e-10));
        assertThat(products.argument(i, j)).isCloseTo(triple.getArgument(), within(1e-9));
      }
    }
  }

  @Test
  void wavesThatCoupleExactlyReachOne() {
    double[] x =
        IntStream.range(0, 512)
            .mapToDouble(
                t ->
                    IntStream.of(3, 7, 10)
                        .mapToDouble(k -> Math.cos(2 * Math.PI * k * t / L))
                        .sum())
            .toArray();
    assertThat(new TripleProducts(L, L / 2).load(x, x.length).bicoherence(3, 7))
        .isBetween(1 - 1e-12, 1.0);
  }
}
