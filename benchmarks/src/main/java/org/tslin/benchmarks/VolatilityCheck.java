package org.tslin.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.tslin.NullModel;
import org.tslin.Registry;
import org.tslin.internal.fitting.Fit;
import org.tslin.internal.fitting.VariancePart;
import org.tslin.internal.numerics.Standardised;
import org.tslin.study.DataProcess;
import org.tslin.study.Noise;
import org.tslin.study.Study;

/**
 * Fits each variance model to its own process, and counts the fits that do not converge or end
 * below the likelihood of the true parameters. Takes the number of series, 2,000 by default.
 */
public final class VolatilityCheck {
  private static final Registry REGISTRY = Registry.load();

  private record Case(String model, String process, String noise, List<Double> truth) {}

  private VolatilityCheck() {}

  /** Prints a line for each model and length. */
  public static void main(String[] args) {
    int runs = args.length > 0 ? Integer.parseInt(args[0]) : 2000;
    String garch = "arma-garch(omega=0.05,alpha1=0.1,beta1=0.85)";
    for (Case one :
        List.of(
            new Case("gjr", "gjr", "normal", List.of(0.05, 0.03, 0.14, 0.85)),
            new Case("egarch", "egarch", "normal", List.of(0.0, 0.2, -0.1, 0.9)),
            new Case("aparch", "aparch", "normal", List.of(0.05, 0.1, 0.4, 0.85, 1.5)),
            new Case("garch(dist=t)", garch, "t(6)", List.of(0.05, 0.1, 0.85, 6.0)),
            new Case("garch(dist=ged)", garch, "ged(1.4)", List.of(0.05, 0.1, 0.85, 1.4)),
            new Case(
                "gjr(dist=skew-t)",
                "gjr",
                "skew-t(6,0.8)",
                List.of(0.05, 0.03, 0.14, 0.85, 6.0, 0.8)))) {
      for (int n : new int[] {250, 1000}) {
        check(one, n, runs);
      }
    }
  }

  private static void check(Case one, int n, int runs) {
    NullModel model = REGISTRY.model(one.model);
    DataProcess process = REGISTRY.create(DataProcess.class, one.process);
    Noise noise = REGISTRY.create(Noise.class, one.noise);
    int failed = 0;
    int below = 0;
    for (int run = 0; run < runs; run++) {
      double[] x = Study.series(process, n, noise, 1, run);
      Fit fit = (Fit) model.fit(x);
      failed += fit.converged() ? 0 : 1;
      below += n * (fit.estimate.loss() - lossAtTruth(fit, one.truth, x)) > 1e-6 ? 1 : 0;
    }
    System.out.printf(
        Locale.ROOT,
        "%-18s n=%-5d runs=%d not converged=%d below the truth=%d%n",
        one.model,
        n,
        runs,
        failed,
        below);
  }

  private static double lossAtTruth(Fit fit, List<Double> truth, double[] x) {
    Standardised series = new Standardised().load(x);
    VariancePart variance = Objects.requireNonNull(fit.fixed().variance());
    double[] theta =
        DoubleStream.concat(
                DoubleStream.of(-series.level / series.unit),
                truth.stream().mapToDouble(Double::doubleValue))
            .toArray();
    int size = variance.names().size();
    System.arraycopy(
        variance.inUnits(Arrays.copyOfRange(theta, 1, 1 + size), 1 / series.unit).values,
        0,
        theta,
        1,
        size);
    return fit.estimate.likelihood.loss(theta);
  }
}
