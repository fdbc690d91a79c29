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
 * How often cold fits converge and reach the likelihood of the true parameters: Mahdi's A1-A8, and
 * five hard cases.
 */
public final class FitCheck {
  private static final Registry REGISTRY = Registry.load();
  private static final double[] NONE = {};

  private record Case(
      String name, String model, ArmaGarchRecursion truth, UnaryOperator<double[]> spoil) {}

  private FitCheck() {}

  /** Takes the number of series in each cell, 2,000 by default. */
  public static void main(String[] args) {
    int runs = args.length > 0 ? Integer.parseInt(args[0]) : 2000;
    System.out.println("case                     n  converged  refused  below the truth");
    for (Case one : cases()) {
      for (int n : new int[] {100, 300}) {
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
    return List.of(
        arma("A1", new double[] {-0.9}),
        arma("A2", new double[] {0.6, -0.5}),
        arma("A3", NONE, 0.8),
        arma("A4", new double[] {0.8, 0.15}, 0.3),
        arma("A5", new double[] {0.6}, 0.4),
        new Case("A6", "garch(1,1)", garch(NONE, 0.1, 0.3, 0.5), x -> x),
        new Case("A7", "ar(1)+garch(1,0)", garch(new double[] {0.5}, 0.1, 0.4), x -> x),
        new Case("A8", "ar(1)+garch(1,1)", garch(new double[] {0.5}, 0.1, 0.3, 0.5), x -> x),
        arma("near-cancelling roots", new double[] {0.9}, -0.88),
        new Case("GARCH on white noise", "garch(1,1)", garch(NONE, 1, 0, 0), x -> x),
        new Case("alpha + beta = 0.999", "garch(1,1)", garch(NONE, 0.001, 0.1, 0.899), x -> x),
        new Case(
            "a 30-sd outlier",
            "garch(1,1)",
            garch,
            x ->
                IntStream.range(0, x.length)
                    .mapToDouble(t -> t == x.length / 2 ? 30 : x[t])
                    .toArray()),
        new Case(
            "mostly zero",
            "garch(1,1)",
            garch,
            x -> Arrays.stream(x).map(value -> Math.abs(value) > 1.3 ? value : 0).toArray()));
  }

  private static Case arma(String name, double[] ar, double... ma) {
    return new Case(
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
    double[] drawn = new double[n];
    Noise.normal().fill(Streams.of(n, run), innovations);
    one.truth.simulate(innovations, 0, 1, drawn);
    double[] x = one.spoil.apply(drawn);
    try {
      FittedModel fit = REGISTRY.model(one.model).fit(x);
      return (fit.converged() ? 1 : 0)
          + (fit.logLikelihood().orElseThrow() < logLikelihood(x, one.truth) - 1e-6 ? 4 : 0);
    } catch (InputException e) {
      return 2;
    }
  }

  /** For at most one MA, ARCH and GARCH term. */
  private static double logLikelihood(double[] x, ArmaGarchRecursion truth) {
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
