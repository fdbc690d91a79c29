package org.tslin.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tslin.testing.Data;

/** Plain code against a naive loop, and vector code against plain code to the bit. */
class LoopsTest {
  private static final Loops VECTORS = VectorCode.load();
  private final double[] x = Data.normal(140, 1);
  private final double[] y = Data.skewed(140, 2);

  private interface Kernel {
    void run(Loops loops, int n, double[] out);
  }

  private interface Naive {
    double at(int n, int index, double before);
  }

  /** Runs a kernel at lengths that leave every remainder, on an output that starts as noise. */
  private static void check(int compared, Kernel kernel, Naive naive) {
    double[] before = Data.normal(140, 3);
    for (int n = 90; n < 107; n++) {
      double[] plain = before.clone();
      kernel.run(VectorCode.PLAIN, n, plain);
      for (int i = 0; i < compared; i++) {
        assertThat(plain[i])
            .as("%d of %d", i, n)
            .isCloseTo(naive.at(n, i, before[i]), within(1e-11));
      }
      if (VECTORS != null) {
        double[] vector = before.clone();
        kernel.run(VECTORS, n, vector);
        assertThat(Arrays.copyOf(vector, compared)).isEqualTo(Arrays.copyOf(plain, compared));
      }
    }
  }

  private static double total(int from, int to, IntToDoubleFunction term) {
    return IntStream.range(from, to).mapToDouble(term).sum();
  }

  @Test
  void vectorCodeLoadsOnAProcessorWithAvx2() throws IOException {
    Path processor = Path.of("/proc/cpuinfo");
    assumeTrue(Files.exists(processor) && Files.readString(processor).contains(" avx2"));
    assertThat(VECTORS).isNotNull();
  }

  @Test
  void dotAndSum() {
    check(
        1,
        (loops, n, out) -> out[0] = loops.dot(x, 3, y, 1, n),
        (n, i, before) -> total(0, n, t -> x[3 + t] * y[1 + t]));
    check(
        1,
        (loops, n, out) -> out[0] = loops.sum(x, 3, n),
        (n, i, before) -> total(3, n, t -> x[t]));
  }

  @Test
  void severalDots() {
    double[][] columns =
        IntStream.range(0, 8).mapToObj(j -> Data.normal(140, 10 + j)).toArray(double[][]::new);
    check(
        9,
        (loops, n, out) -> loops.dots(x, columns, n % 9, n, out),
        (n, j, before) -> j < n % 9 ? total(0, n, t -> x[t] * columns[j][t]) : before);
    check(
        3,
        (loops, n, out) -> loops.sumAndDots(x, 2, y, 1, x, 5, n, out),
        (n, j, before) -> total(0, n, t -> x[2 + t] * (j == 0 ? 1 : j == 1 ? y[1 + t] : x[5 + t])));
  }

  @Test
  void laggedProducts() {
    for (int lags = 2; lags < 40; lags++) {
      int last = lags;
      check(
          last + 1,
          (loops, n, out) -> loops.laggedProducts(x, y, n, n % 3, last, out),
          (n, k, before) -> k < n % 3 ? before : total(k, n, t -> x[t] * y[t - k]));
    }
  }

  @Test
  void elementByElement() {
    check(
        140,
        (loops, n, out) -> loops.add(out, 2, 0.3, x, 5, n),
        (n, t, before) -> t < 2 || t >= n + 2 ? before : before + 0.3 * x[t + 3]);
    check(
        140,
        (loops, n, out) -> loops.affine(out, 2, 1.5, 0.3, x, 5, n),
        (n, t, before) -> t < 2 || t >= n + 2 ? before : 1.5 + 0.3 * x[t + 3]);
    check(
        140,
        (loops, n, out) -> loops.multiply(x, 2, y, 5, out, n),
        (n, t, before) -> t >= n ? before : x[t + 2] * y[t + 5]);
  }

  @Test
  void theRehearsalRefusesSlowCodeAndTakesCodeThatKeepsUp() {
    Loops slow =
        (Loops)
            Proxy.newProxyInstance(
                Loops.class.getClassLoader(),
                new Class<?>[] {Loops.class},
                (proxy, method, arguments) -> {
                  for (int repeat = 0; repeat < 5; repeat++) {
                    method.invoke(VectorCode.PLAIN, arguments);
                  }
                  return method.invoke(VectorCode.PLAIN, arguments);
                });
    assertThat(Rehearsal.keepsUp(VectorCode.PLAIN, slow, Duration.ofSeconds(30))).isTrue();
    assertThat(Rehearsal.keepsUp(slow, VectorCode.PLAIN, Duration.ofSeconds(1))).isFalse();
  }
}
