package org.tslin.bootstrap;

import java.util.stream.IntStream;
import org.tslin.FittedModel;
import org.tslin.NotApplicableException;
import org.tslin.Remarks;
import org.tslin.Resampler;
import org.tslin.internal.sample.Workbench;

/** The bootstrap of a vector model, which draws whole rows of residuals and gives each one sign. */
final class RowBootstrap {
  private RowBootstrap() {}

  static Resampler.Generator of(Workbench observed, Innovations source, Remarks remarks) {
    if (source == Innovations.GAUSSIAN || source == Innovations.MAMMEN) {
      throw new NotApplicableException(
          "normal and Mammen's innovations are for one series; use empirical, symmetric or wild"
              + " ones");
    }
    FittedModel fit = observed.fit();
    int rows = observed.residualCount();
    double[] z = fit.residuals();
    int total = fit.burnIn() + observed.length();
    remarks.note("burnIn", fit.burnIn());
    // Rows are drawn by their numbers from 1, which carry the signs too.
    double[] numbers = IntStream.rangeClosed(1, rows).asDoubleStream().toArray();
    return () -> {
      double[] drawn = new double[total];
      double[] innovations = new double[observed.width() * total];
      return (random, series) -> {
        source.draw(random, numbers, drawn);
        for (int i = 0; i < observed.width(); i++) {
          for (int t = 0; t < total; t++) {
            innovations[i * total + t] =
                Math.signum(drawn[t]) * z[i * rows + (int) Math.abs(drawn[t]) - 1];
          }
        }
        fit.simulate(innovations, series);
      };
    };
  }
}
