package org.tslin.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tslin.FittedModel;
import org.tslin.InputException;
import org.tslin.Registry;
import org.tslin.internal.numerics.ArmaGarchRecursion;
import org.tslin.internal.numerics.Filters;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.numerics.Streams;
import org.tslin.study.Noise;

/**
 * How often cold fits converge and reach the likelihood of the true parameters: Mahdi's A1-A8, five
 * hard cases, and two regimes.
 */
public final class FitCheck {
  private static final Registry REGISTRY = Registry.load();
  private static final double[] NONE = {};

  /** The process behind a case. */
  interface Truth {
    /** Returns n values, from innovations that include a burn-in. */
    double[] draw(double[] innovations, int n);

    double logLikelihood(double[] x);
  }

  private record Case(String name, String model, Truth truth, List<Integer> lengths) {}

  private FitCheck() {}

  /**
   * Takes the number of series in each cell, 2,000 by default, and a pattern of the models to run.
   */
  public static void main(String[] args) {
    int runs = args.length > 0 ? Integer.parseInt(args[0]) : 2000;
    System.out.println("case                     n  converged  refused  below the truth");
    for (Case one : cases()) {
      for (int n :
          args.length < 2 || one.model.matches(args[1]) ? one.lengths : List.<Integer>of()) {
        int[] outcomes =
            IntStream.range(0, runs).parallel().map(run -> outcome(one, n, run)).toArray();
        IntUnaryOperator count =
            flag -> (int) Arrays.stream(outcomes).filter(outcome -> (outcome & flag) != 0).count();
        System.out.printf(
            Locale.ROOT,
            "%-22s %4d %10d %8d %16d%n",
            one.name,
            n,
            count.applyAsInt(1),
            count.applyAsInt(2),
            count.applyAsInt(4));
      }
    }
  }

  private static List<Case> cases() {
    ArmaGarchRecursion garch = garch(NONE, 0.1, 0.1, 0.8);
    double step = Double.POSITIVE_INFINITY;
    return List.of(
        arma("A1", new double[] {-0.9}),
        arma("A2", new double[] {0.6, -0.5}),
        arma("A3", NONE, 0.8),
        arma("A4", new double[] {0.8, 0.15}, 0.3),
        arma("A5", new double[] {0.6}, 0.4),
        linear("A6", "garch(1,1)", garch(NONE, 0.1, 0.3, 0.5), x -> x),
        linear("A7", "ar(1)+garch(1,0)", garch(new double[] {0.5}, 0.1, 0.4), x -> x),
        linear("A8", "ar(1)+garch(1,1)", garch(new double[] {0.5}, 0.1, 0.3, 0.5), x -> x),
        arma("near-cancelling roots", new double[] {0.9}, -0.88),
        linear("GARCH on white noise", "garch(1,1)", garch(NONE, 1, 0, 0), x -> x),
        linear("alpha + beta = 0.999", "garch(1,1)", garch(NONE, 0.001, 0.1, 0.899), x -> x),
        linear(
            "a 30-sd outlier",
            "garch(1,1)",
            garch,
            x ->
                IntStream.range(0, x.length)
                    .mapToDouble(t -> t == x.length / 2 ? 30 : x[t])
                    .toArray()),
        linear(
            "mostly zero",
            "garch(1,1)",
            garch,
            x -> Arrays.stream(x).map(value -> Math.abs(value) > 1.3 ? value : 0).toArray()),
        regimes("SETAR(1)", "setar(1,delay=1)", RegimeTruth.first(step, false)),
        regimes("SETAR(2), delay 2", "setar(2,delay=2)", RegimeTruth.second(step)),
        regimes("SETAR(1)-GARCH", "setar(1,delay=1)+garch(1,1)", RegimeTruth.first(step, true)),
        regimes("LSTAR(1)", "lstar(1,delay=1)", RegimeTruth.first(3, false)),
        regimes("LSTAR(2), delay 2", "lstar(2,delay=2)", RegimeTruth.second(3)),
        regimes("LSTAR(1)-GARCH", "lstar(1,delay=1)+garch(1,1)", RegimeTruth.first(3, true)));
  }

  private static Case regimes(String name, String model, Truth truth) {
    return new Case(name, model, truth, List.of(250, 1000));
  }

  private static Case linear(
      String name, String model, ArmaGarchRecursion recursion, UnaryOperator<double[]> spoil) {
    Truth truth =
        new Truth() {
          @Override
          public double[] draw(double[] innovations, int n) {
            double[] drawn = new double[n];
            recursion.simulate(innovations, 0, 1, drawn);
            return spoil.apply(drawn);
          }

          @Override
          public double logLikelihood(double[] x) {
            return FitCheck.logLikelihood(x, recursion);
          }
        };
    return new Case(name, model, truth, List.of(100, 300));
  }

  private static Case arma(String name, double[] ar, double... ma) {
    return linear(
        name,
        "arma(" + ar.length + "," + ma.length + ")",
        ArmaGarchRecursion.linear(0, ar, ma, 1),
        x -> x);
  }

  private static ArmaGarchRecursion garch(double[] ar, double omega, double alpha, double... beta) {
    return new ArmaGarchRecursion(0, ar, NONE, omega, new double[] {alpha}, beta, 1);
  }

  /** Flags: 1 converged, 2 refused, 4 below the truth. */
  private static int outcome(Case one, int n, int run) {
    double[] innovations = new double[500 + n];
    Noise.normal().fill(Streams.of(n, run), innovations);
    double[] x = one.truth.draw(innovations, n);
    try {
      FittedModel fit = REGISTRY.model(one.model).fit(x);
      return (fit.converged() ? 1 : 0)
          + (fit.logLikelihood().orElseThrow() < one.truth.logLikelihood(x) - 1e-6 ? 4 : 0);
    } catch (InputException e) {
      return 2;
    }
  }

  /** For at most one MA, ARCH and GARCH term. */
  static double logLikelihood(double[] x, ArmaGarchRecursion truth) {
    int rows = x.length - truth.ar.length;
    double[] e = new double[rows + 1];
    Filters.residuals(x, x.length, 0, truth.ar, e, 1);
    Filters.forward(e, 1, e.length, Arrays.stream(truth.ma).map(c -> -c).toArray());
    double square = Kernels.dot(e, e, e.length) / rows;
    double h = square;
    double sum = 0;
    for (int t = 1; t <= rows; t++) {
      h =
          truth.omega
              + Arrays.stream(truth.alpha).sum() * square
              + Arrays.stream(truth.beta).sum() * h;
      square = e[t] * e[t];
      sum -= (Math.log(2 * Math.PI * h) + square / h) / 2;
    }
    return sum;
  }
}
