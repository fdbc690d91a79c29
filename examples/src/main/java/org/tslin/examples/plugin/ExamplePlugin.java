package org.tslin.examples.plugin;

import java.util.Arrays;
import org.tslin.Calibrator;
import org.tslin.Departure;
import org.tslin.Hypothesis;
import org.tslin.Law;
import org.tslin.NullModel;
import org.tslin.Statistic;
import org.tslin.TslinModule;
import org.tslin.models.ErrorLaw;
import org.tslin.models.ModelFamily;
import org.tslin.models.SearchTerm;
import org.tslin.study.DataProcess;

/**
 * Named in META-INF/services/org.tslin.TslinModule, so that {@code --plugin} and the class path
 * both find it.
 */
public final class ExamplePlugin extends TslinModule {
  @Override
  protected void configure() {
    add(
        NullModel.class,
        "gjr-garch",
        "dist=normal|t|skew-t|ged",
        "GARCH(1,1) in which falls and rises count differently",
        spec -> GjrGarch.variance().plus(ErrorLaw.of(spec)));
    add(NullModel.class, "expar", "", "an exponential AR(1)", spec -> Expar.mean());
    add(
        NullModel.class,
        "laplace",
        "",
        "Laplace errors, as in garch(1,1,dist=laplace)",
        spec -> Laplace.law());
    add(
        SearchTerm.class,
        "ramp",
        "at=DATE|ROW, length",
        "a level that moves in a straight line",
        spec -> new Ramp());
    add(ModelFamily.class, "inar", "", "a Poisson INAR(1), for counts", spec -> new Inar());
    add(
        Statistic.class,
        "skewness",
        "",
        "the absolute skewness of the residuals",
        spec -> skewness());
    add(
        Calibrator.class,
        "permutation",
        "",
        "simulates the fit from its shuffled residuals",
        spec -> new Permutation());
    add(
        DataProcess.class,
        "vee",
        "slope=0.6",
        "x = slope |x1| + e",
        spec -> vee(spec.number("slope", 0.6)));
    add(
        DataProcess.class,
        "thinned",
        "alpha=0.5, lambda=1",
        "counts from a Poisson INAR(1)",
        spec -> Inar.process(spec.number("alpha", 0.5), spec.number("lambda", 1)));
  }

  private static Statistic skewness() {
    return Statistic.of(
            "skewness",
            sample ->
                Math.abs(Arrays.stream(sample.residuals()).map(z -> z * z * z).sum())
                    / Math.sqrt(6.0 * sample.residualCount()))
        .withLaw(Law.twoSidedNormal())
        .withHypothesis(Hypothesis.GAUSSIAN)
        .withDeparture(Departure.NON_GAUSSIANITY);
  }

  private static DataProcess vee(double slope) {
    return DataProcess.of(
        "vee(slope=" + slope + ")", (t, x, e) -> slope * Math.abs(x[t - 1]) + e[t]);
  }
}
