package com.example.own;

import java.util.Random;
import java.util.stream.Stream;
import org.tslin.Analysis;
import org.tslin.Calibrator;
import org.tslin.Registry;
import org.tslin.Result;
import org.tslin.Statistic;

/** Runs its own statistic beside built-in ones, all found by name on the module path. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Random random = new Random(1);
    double[] series =
        Stream.generate(random::nextGaussian).limit(300).mapToDouble(x -> x).toArray();
    Registry registry = Registry.load();
    Analysis analysis =
        Analysis.of(registry.model("arma(1,1)"))
            .withStatistics(
                Stream.of("peak", "c12", "hinich-linearity")
                    .map(registry::statistic)
                    .toArray(Statistic[]::new))
            .withCalibrators(
                Stream.of("asymptotic", "corrected", "bootstrap", "surrogate")
                    .map(registry::calibrator)
                    .toArray(Calibrator[]::new))
            .withReplicates(39);
    for (Result result : analysis.run(series).results()) {
      System.out.println(result.statistic() + " " + result.calibration() + " p=" + result.p());
      result.warnings().forEach(System.out::println);
    }
  }
}
