package org.tslin.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.tslin.Analysis;
import org.tslin.Asymptotic;
import org.tslin.Derivatives;
import org.tslin.Registry;
import org.tslin.Report;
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
}
