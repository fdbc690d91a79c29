package org.tslin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LawTest {
  @Test
  void tailsDoNotUnderflowEarly() {
    // pchisq(299.6, 5, lower.tail = FALSE)
    assertThat(Law.chiSquare(5).survival(299.6)).isCloseTo(1.2e-62, withinPercentage(3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.5, 3, 12, 80, 900})
  void weightedChiSquareMatchesClosedForms(double x) {
    assertThat(Law.weightedChiSquare(2).survival(x))
        .isCloseTo(Law.scaledChiSquare(2, 1).survival(x), withinPercentage(1e-6));
    assertThat(Law.weightedChiSquare(1, 1, 1, 1, 1, 1, 1).survival(x))
        .isCloseTo(Law.chiSquare(7).survival(x), withinPercentage(1e-6));
    // Each pair of equal weights is an exponential variable.
    for (double small : new double[] {0.4, 1e-5}) {
      double exact = (Math.exp(-x / 2) - small * Math.exp(-x / 2 / small)) / (1 - small);
      assertThat(Law.weightedChiSquare(1, 1, small, small).survival(x))
          .isCloseTo(exact, withinPercentage(1e-6));
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/tails.csv")
  void aTextbookLawHoldsOnBothTails(String name, double a, double b, double x, double p) {
    Law law =
        switch (name) {
          case "chi-square" -> Law.scaledChiSquare(a, b);
          case "f" -> Law.f(a, b);
          case "normal" -> Law.normal(a, b);
          default -> Law.twoSidedNormal();
        };
    assertTail(law.survival(x), p);
  }

  /** Near 1 it is the other tail that must be right, as far as a double holds it. */
  private static void assertTail(double found, double right) {
    assertThat(found)
        .isCloseTo(
            right, within(1e-8 * Math.min(right, 1 - right) + (right > 0.5 ? 1e-14 : 1e-305)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 10, 100, 1000, 5000})
  void equalWeightsGiveAChiSquareOverItsWholeRange(int count) {
    double[] weights = new double[count];
    Arrays.fill(weights, 0.7);
    for (double share = 1e-9; share < 1e3; share *= share > 0.5 && share < 2 ? 1.02 : 1.7) {
      assertTail(
          Law.weightedChiSquare(weights).survival(0.7 * count * share),
          Law.chiSquare(count).survival(count * share));
    }
  }

  /** With a below 1, a chi2(k) + chi2(m) is a negative binomial mixture of a chi2(k + m + 2 j). */
  @ParameterizedTest
  @CsvSource({"0.5,1,1", "0.2,3,40", "0.9,997,3", "0.3,500,500", "0.05,2,998"})
  void twoWeightsGiveTheirMixture(double a, int k, int m) {
    Law law =
        Law.weightedChiSquare(IntStream.range(0, k + m).mapToDouble(i -> i < k ? a : 1).toArray());
    double sd = Math.sqrt(2 * (a * a * k + m));
    for (double z : new double[] {-20, -6, -3, -1, -0.01, 0.01, 1, 3, 8}) {
      double x = Math.max(0.01, a * k + m + z * sd);
      double upper = 0;
      double total = 0;
      double log = m / 2.0 * Math.log(a);
      for (int j = 0; j < 200 + 2 * (m + 20) / a; j++) {
        total += Math.exp(log);
        upper += Math.exp(log) * Law.chiSquare(k + m + 2.0 * j).survival(x / a);
        log += Math.log((m / 2.0 + j) / (j + 1) * (1 - a));
      }
      assertTail(law.survival(x), upper / total);
    }
  }
}
