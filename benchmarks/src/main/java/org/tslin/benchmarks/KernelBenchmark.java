package org.tslin.benchmarks;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.tslin.Registry;
import org.tslin.internal.fitting.Recipe;
import org.tslin.internal.fitting.Workspace;
import org.tslin.internal.means.ArmaMean;
import org.tslin.internal.numerics.ArmaGarchRecursion;
import org.tslin.internal.numerics.Autoregression;
import org.tslin.internal.numerics.Filters;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.LaggedProducts;
import org.tslin.internal.numerics.Streams;
import org.tslin.internal.numerics.Variates;
import org.tslin.internal.numerics.VectorCode;
import org.tslin.internal.optimiser.Objective;
import org.tslin.study.Noise;
import org.tslin.study.Processes;
import org.tslin.study.Study;

/**
 * The kernels at n = 1000, the library or naive code that they replace, and four loops that show
 * the machine's limits.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgsAppend = "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class KernelBenchmark {
  private static final int N = 1000;

  private static final int ORDER = 14;

  private final double[] x = Study.series(Processes.named("iid"), N, Noise.normal(), 1, 0);
  private final double[] y = Study.series(Processes.named("iid"), N, Noise.normal(), 1, 1);
  private final double[] work = new double[N];
  private final double[][] columns = {x, y, work};
  private final double[] out = new double[N];
  private final double[] ar = {0.5};
  private final double[] twoLags = {0.6, -0.5};
  private final Autoregression regression = new Autoregression();
  private final ArmaGarchRecursion garch =
      new ArmaGarchRecursion(
          0, new double[0], new double[0], 0.1, new double[] {0.1}, new double[] {0.8}, 1);

  private double[] point = {0.01, 0.1, 0.1, 0.9};
  private @Nullable Objective likelihood;
  private int run;

  @Param({"false", "true"})
  public boolean vectors;

  @Setup
  public void choose() {
    if (vectors && !VectorCode.enable()) {
      throw new IllegalStateException("this machine has no vector code");
    }
  }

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

  /** 1,000 additions, each waiting for the last: the latency limit of a sum. */
  @Benchmark
  public double dependentSum() {
    double value = 0;
    for (int t = 0; t < N; t++) {
      value += x[t];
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
  public double[] threeDots() {
    Kernels.dots(x, columns, 3, N, out);
    return out;
  }

  @Benchmark
  public double sum() {
    return Kernels.sum(x, 0, N);
  }

  @Benchmark
  public double[] shiftedAdd() {
    Kernels.add(work, 1, ar[0], x, 0, N - 1);
    return work;
  }

  @Benchmark
  public int twelveLags() {
    return LaggedProducts.direct(x, y, N, 1, 12, out);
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

  @Benchmark
  public double[] secondOrderFilter() {
    System.arraycopy(x, 0, work, 0, N);
    Filters.forward(work, 2, N, twoLags);
    return work;
  }

  @Benchmark
  public double[] garchSimulation() {
    System.arraycopy(x, 0, work, 0, N);
    garch.simulate(work, 0, 1, out);
    return out;
  }

  /** 1,000 words of the generator, each waiting for the last: the limit of a draw. */
  @Benchmark
  public long words() {
    UniformRandomProvider fresh = Streams.of(1, run++);
    long all = 0;
    for (int t = 0; t < N; t++) {
      all ^= fresh.nextLong();
    }
    return all;
  }

  @Benchmark
  public double[] normalDraws() {
    Variates.normal(Streams.of(1, run++), out);
    return out;
  }

  @Benchmark
  public double[] gammaDraws() {
    Variates.gamma(Streams.of(1, run++), 10, 1, out);
    return out;
  }

  /** By the separate kernels, or by the fused passes. */
  @Benchmark
  public double[] garchLossAndGradient() {
    point = point.clone();
    point[0] = -point[0];
    likelihood().value(point);
    return likelihood().gradient();
  }

  @Benchmark
  public double[][] garchInformation() {
    likelihood().value(point);
    return likelihood().information();
  }

  private Objective likelihood() {
    if (likelihood == null) {
      likelihood =
          ((Recipe) Registry.load().model("garch(1,1)"))
              .likelihood(new ArmaMean(0, 0, false), new Workspace().load(x));
    }
    return likelihood;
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
