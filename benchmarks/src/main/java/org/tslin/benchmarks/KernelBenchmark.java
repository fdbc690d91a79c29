package org.tslin.benchmarks;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.tslin.internal.numerics.ArmaGarchRecursion;
import org.tslin.internal.numerics.Autoregression;
import org.tslin.internal.numerics.Filters;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LaggedProducts;
import org.tslin.study.Noise;
import org.tslin.study.Processes;
import org.tslin.study.Study;

/**
 * The kernels at n = 1000, the library or naive code that they replace, and two loops that show the
 * machine's limits.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class KernelBenchmark {
  private static final int N = 1000;
  private static final int LANES = 8;
  private static final int ORDER = 14;

  private final double[] x = Study.series(Processes.named("iid"), N, Noise.normal(), 1, 0);
  private final double[] y = Study.series(Processes.named("iid"), N, Noise.normal(), 1, 1);
  private final double[] work = new double[N];
  private final double[] interleaved =
      Study.series(Processes.named("iid"), LANES * N, Noise.normal(), 1, 2);
  private final double[] lanes = new double[LANES * N];
  private final double[] out = new double[N];
  private final double[] ar = {0.5};
  private final Autoregression regression = new Autoregression();
  private final ArmaGarchRecursion garch =
      new ArmaGarchRecursion(
          0, new double[0], new double[0], 0.1, new double[] {0.1}, new double[] {0.8}, 1);

  /** 1,000 multiply-adds, each waiting for the last: the latency limit of a recursion. */
  @Benchmark
  public double dependentChain() {
    double value = x[0];
    double c = ar[0];
    for (int t = 0; t < N; t++) {
      value = value * c + c;
    }
    return value;
  }

  /** 1,000 multiply-adds that the JIT vectorises: the throughput limit. */
  @Benchmark
  public double[] vectorisedAdd() {
    Kernels.add(work, ar[0], x, N);
    return work;
  }

  @Benchmark
  public double naiveDot() {
    double sum = 0;
    for (int t = 0; t < N; t++) {
      sum += x[t] * y[t];
    }
    return sum;
  }

  @Benchmark
  public double dot() {
    return Kernels.dot(x, y, N);
  }

  @Benchmark
  public int sixLags() {
    return LaggedProducts.direct(x, y, N, 1, 6, out);
  }

  @Benchmark
  public double[] firstOrderFilter() {
    System.arraycopy(x, 0, work, 0, N);
    Filters.forward(work, 1, N, ar);
    return work;
  }

  /** The same filter on eight interleaved replicates, timed for one of them. */
  @Benchmark
  @OperationsPerInvocation(LANES)
  public double[] firstOrderFilterInLanes() {
    System.arraycopy(interleaved, 0, lanes, 0, lanes.length);
    double c = ar[0];
    for (int t = LANES; t < lanes.length; t++) {
      lanes[t] += c * lanes[t - LANES];
    }
    return lanes;
  }

  @Benchmark
  public double[] garchSimulation() {
    System.arraycopy(x, 0, work, 0, N);
    garch.simulate(work, 0, 1, out);
    return out;
  }

  @Benchmark
  public double everyArOrder() {
    regression.load(x, N, ORDER);
    regression.factor(ORDER);
    return regression.rss(1);
  }

  /** The highest order alone, by Commons Math. */
  @Benchmark
  public double libraryRegression() {
    OLSMultipleLinearRegression library = new OLSMultipleLinearRegression();
    library.newSampleData(
        Arrays.copyOfRange(x, ORDER, N),
        IntStream.range(0, N - ORDER)
            .mapToObj(t -> Arrays.copyOfRange(x, t, t + ORDER))
            .toArray(double[][]::new));
    return library.calculateResidualSumOfSquares();
  }
}
