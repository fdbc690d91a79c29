package org.tslin.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tslin.Analysis;
import org.tslin.Asymptotic;
import org.tslin.Hypothesis;
import org.tslin.NullModel;
import org.tslin.Registry;
import org.tslin.Report;
import org.tslin.Result;
import org.tslin.Statistic;
import org.tslin.models.Ar;
import org.tslin.models.ArmaGarch;
import org.tslin.models.Criterion;
import org.tslin.models.WhiteNoise;
import org.tslin.statistics.Portmanteau;
import org.tslin.statistics.RegressionTest;
import org.tslin.testing.Data;
import org.tslin.testing.MonteCarlo;

class BootstrapTest {
  private static Analysis of(NullModel model, Statistic... statistics) {
    return Analysis.of(model)
        .withStatistics(statistics)
        .withCalibrators(Bootstrap.fitted())
        .withThreads(1);
  }

  @Test
  @Tag("slow")
  void holdsItsLevelOnAnAutoregressionWithSkewedNoise() {
    int runs = 1500;
    Analysis analysis =
        of(Ar.selected(), Portmanteau.q(1, 2), Portmanteau.q(2, 1), Portmanteau.q(2, 2))
            .withReplicates(59);
    List<Report> reports =
        IntStream.range(0, runs)
            .parallel()
            .mapToObj(run -> analysis.withSeed(run).run(Data.arma(0.6, 0, Data.skewed(300, run))))
            .toList();
    for (String name : List.of("q12", "q21", "q22")) {
      MonteCarlo.assertRate(
          MonteCarlo.rate(runs, run -> reports.get(run).result(name, "bootstrap").p() <= 0.05),
          0.05,
          runs);
    }
    MonteCarlo.assertRate(
        MonteCarlo.rate(runs, run -> reports.get(run).verdict().rejected()), 0.05, runs);
  }

  @Test
  @Tag("slow")
  void holdsItsLevelAfterAGarchFit() {
    int runs = 600;
    Analysis analysis = of(ArmaGarch.garch(1, 1), Portmanteau.liMak()).withReplicates(39);
    MonteCarlo.assertRate(
        MonteCarlo.rate(
            runs,
            run ->
                analysis
                    .withSeed(run)
                    .run(Data.garch(0.1, 0.3, 0.5, Data.normal(300, run)))
                    .verdict()
                    .rejected()),
        0.05,
        runs);
  }

  @Test
  @Tag("slow")
  void wildInnovationsLeaveTheVarianceFree() {
    int runs = 600;
    Analysis analysis =
        of(Ar.of(1), RegressionTest.tsay())
            .withCalibrators(
                Asymptotic.published(), Bootstrap.fitted().withInnovations(Innovations.WILD))
            .withReplicates(59);
    List<Report> reports =
        IntStream.range(0, runs)
            .parallel()
            .mapToObj(
                run -> analysis.withSeed(run).run(Data.garch(0.5, 0.5, 0, Data.normal(300, run))))
            .toList();
    assertThat(MonteCarlo.rate(runs, run -> reports.get(run).results().get(0).p() <= 0.05))
        .isGreaterThan(0.2);
    MonteCarlo.assertRate(
        MonteCarlo.rate(runs, run -> reports.get(run).results().get(1).p() <= 0.05), 0.05, runs);
  }

  @Test
  void anExplosiveFitIsSimulatedFromYuleWalker() {
    double[] x = Data.normal(200, 1);
    x[197] = 8;
    x[198] = -30;
    x[199] = 90;
    Report report = of(Ar.of(1), Portmanteau.q(2, 2)).run(x);
    assertThat(report.fit().parameters().get("ar1")).isLessThan(-1);
    assertThat(report.results().get(0).replicates()).hasSize(999).allMatch(Double::isFinite);
    assertThat(report.warnings()).anyMatch(warning -> warning.contains("Yule-Walker"));
  }

  @Test
  void theOrderIsChosenAgainInEachReplicate() {
    Result orders =
        of(Ar.selected().withCriterion(Criterion.AIC), sample -> sample.fit().arOrder())
            .run(Data.named("lake-huron"))
            .results()
            .get(0);
    assertThat(Set.copyOf(orders.replicates())).hasSizeGreaterThan(3);
  }

  @Test
  void eachNullHasItsSkewnessAndAGaussianityStatisticGetsTheGaussianOne() {
    Statistic skewness =
        sample -> Arrays.stream(sample.residuals()).map(z -> z * z * z).average().orElseThrow();
    Analysis analysis =
        of(
            WhiteNoise.mean(),
            Statistic.of("linear", skewness),
            Statistic.of("gaussian", skewness).withHypothesis(Hypothesis.GAUSSIAN));
    List<Result> results =
        analysis
            .withCalibrators(
                Bootstrap.fitted(), Bootstrap.fitted().withInnovations(Innovations.SYMMETRIC))
            .run(Data.skewed(2000, 1))
            .results();
    double[][] draws =
        results.stream()
            .map(result -> result.replicates().stream().mapToDouble(x -> x).toArray())
            .toArray(double[][]::new);
    assertThat(Data.mean(draws[0])).isGreaterThan(1.5);
    assertThat(Data.mean(draws[1]))
        .isCloseTo(0, within(MonteCarlo.ERRORS * Data.sd(draws[1]) / Math.sqrt(999)));
    // The skewness of n normal values has variance 6 / n.
    assertThat(Data.sd(draws[2]))
        .isCloseTo(
            Math.sqrt(6 / 2000.0), withinPercentage(100 * MonteCarlo.ERRORS / Math.sqrt(2 * 999)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ar", "arma(1,1)", "garch(1,1)"})
  @Tag("slow")
  void aReplicateAllocatesNothingThatGrowsWithTheLength(String spec) {
    int n = 40_000;
    Analysis analysis =
        // At this level neither run rejects, so neither goes on to confirm a finding.
        Analysis.of(Registry.load().model(spec))
            .withCalibrators(Bootstrap.fitted())
            .withAlpha(0.001)
            .withThreads(1);
    double[] x = Data.arma(0.3, 0.2, Data.garch(0.1, 0.1, 0.8, Data.normal(n + 100, 1)));
    allocated(analysis.withReplicates(1), x);
    long perReplicate =
        (allocated(analysis.withReplicates(41), x) - allocated(analysis.withReplicates(1), x)) / 40;
    // One array of n doubles would be eight times this.
    assertThat(perReplicate).isLessThan(n);
  }

  private static long allocated(Analysis analysis, double[] x) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    analysis.run(x);
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
