package org.tslin.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.tslin.Analysis;
import org.tslin.Asymptotic;
import org.tslin.Derivatives;
import org.tslin.FittedModel;
import org.tslin.NullModel;
import org.tslin.Registry;
import org.tslin.Report;
import org.tslin.Sample;
import org.tslin.bootstrap.Bootstrap;
import org.tslin.statistics.MixedPortmanteau;
import org.tslin.statistics.Portmanteau;
import org.tslin.study.Noise;
import org.tslin.study.Processes;
import org.tslin.study.Study;
import org.tslin.study.StudyRow;
import org.tslin.testing.Data;
import org.tslin.testing.MonteCarlo;

class ExamplesTest {
  private interface Program {
    void run(String[] args) throws IOException;
  }

  private static String output(Program program, String data) throws IOException {
    PrintStream before = System.out;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    System.setOut(new PrintStream(bytes, true, UTF_8));
    try {
      program.run(new String[] {"data/" + data + ".csv"});
    } finally {
      System.setOut(before);
    }
    return bytes.toString(UTF_8);
  }

  private static double numberAfter(String label, String text) {
    return Double.parseDouble(
        Pattern.compile(label + " (\\S+)")
            .matcher(text)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1));
  }

  @Test
  void firstTest() throws IOException {
    assertThat(output(FirstTest::main, "sunspots"))
        .contains("tsay, bootstrap", "Linearity is rejected");
  }

  @Test
  void asymptoticAgainstBootstrap() throws IOException {
    String text = output(AsymptoticAgainstBootstrap::main, "dem-gbp-returns");
    // Estimating the variance model takes variance from the correlations, which shortens the tail.
    assertThat(numberAfter("corrected +p =", text)).isLessThan(numberAfter("asymptotic p =", text));
    assertThat(text).containsPattern("bootstrap +p = 0\\.\\d+").containsPattern("test: 0\\.\\d+");
  }

  @Test
  void choosingGarch() throws IOException {
    assertThat(output(ChoosingGarch::main, "dem-gbp-returns")).contains("choose garch(1,1)");
  }

  @Test
  void sizeAndPower() throws IOException {
    String rates = output(SizeAndPower::main, "");
    MonteCarlo.assertRate(numberAfter("M1 reversibility", rates), 0.05, 400);
    assertThat(numberAfter("kinked reversibility", rates)).isGreaterThan(0.5);
  }

  @Test
  void ownModule() throws IOException {
    String line = output(OwnModule::main, "sunspots").replace(",", "");
    assertThat(numberAfter(" p", line)).isCloseTo(5 / numberAfter("value", line), within(1e-12));
  }

  @Test
  void theNewModelGetsTheMixedTestsTheCorrectedLawAndTheBootstrap() {
    Registry registry = Registry.load();
    Analysis analysis =
        Analysis.of(registry.model("ar(1)+gjr-garch"))
            .withStatistics(MixedPortmanteau.c12(), Portmanteau.q(2, 1))
            .withCalibrators(Asymptotic.corrected());
    for (StudyRow row :
        Study.of(analysis, Processes.named("H6")).withLengths(1000).withRuns(300).run()) {
      MonteCarlo.assertRate(row.rejectionRate(), 0.05, 300);
    }
    Report report =
        analysis
            .withCalibrators(Bootstrap.fitted(), registry.calibrator("permutation"))
            .withReplicates(19)
            .run(Study.series(Processes.named("H6"), 3000, Noise.normal(), 1, 0));
    assertThat(report.results()).allMatch(result -> result.replicates().size() == 19);
    Derivatives derivatives = report.fit().derivatives().orElseThrow();
    assertThat(report.fit().parameters().get("fall"))
        .isCloseTo(0.32, within(MonteCarlo.ERRORS * derivatives.standardErrors().get("fall")));
    assertThat(Data.mean(derivatives.scores()[5])).isCloseTo(0, within(1e-3));
  }

  @Test
  void aPluginsMeanAndLawRecoverTheirParameters() {
    Random random = new Random(1);
    double[] x = new double[6000];
    double e = 0;
    double h = 1;
    for (int t = 1; t < x.length; t++) {
      h = 0.1 + 0.15 * e * e + 0.75 * h;
      e = Math.sqrt(h / 2) * Math.log(random.nextDouble()) * (random.nextBoolean() ? 1 : -1);
      x[t] = (0.3 - 1.1 * Math.exp(-0.8 * x[t - 1] * x[t - 1])) * x[t - 1] + e;
    }
    Registry registry = Registry.load();
    NullModel model = registry.model("expar+garch(1,1,dist=laplace)");
    FittedModel fit = Sample.of(model, x).fit();
    Map<String, Double> errors = fit.derivatives().orElseThrow().standardErrors();
    Map.of("a", 0.3, "b", -1.1, "gamma", 0.8, "omega", 0.1, "alpha1", 0.15, "beta1", 0.75)
        .forEach(
            (name, truth) -> {
              assertThat(errors.get(name)).isLessThan(0.25 * Math.abs(truth));
              assertThat(fit.parameters().get(name))
                  .isCloseTo(truth, within(MonteCarlo.ERRORS * errors.get(name)));
            });
    Report report =
        Analysis.of(model)
            .withStatistics(registry.statistic("c12"), registry.statistic("anderson-darling"))
            .withCalibrators(registry.calibrator("corrected"), registry.calibrator("bootstrap"))
            .withReplicates(39)
            .withChecks(List.of())
            .run(Arrays.copyOf(x, 600));
    assertThat(report.result("c12", "corrected").p()).isGreaterThan(0.001);
    assertThat(report.result("anderson-darling", "bootstrap").replicates()).hasSizeGreaterThan(35);
  }
}
