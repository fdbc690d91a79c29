package org.tslin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tslin.testing.Centring;
import org.tslin.testing.Data;
import org.tslin.testing.NormalNoise;

class OverridingResamplerTest {
  private static final double[] X = Data.normal(80, 1);
  private static final Analysis BASE = Analysis.of(new Centring()).withReplicates(39);

  private static final class Fixed extends NormalNoise {
    @Override
    public List<Calibration> calibrate(
        List<Statistic> statistics, Sample observed, Execution execution) {
      return Collections.nCopies(statistics.size(), Calibration.of(0.25));
    }
  }

  private static final class Noting extends NormalNoise {
    @Override
    public List<Calibration> calibrate(
        List<Statistic> statistics, Sample observed, Execution execution) {
      Remarks remarks = new Remarks();
      remarks.note("seen", "yes");
      return statistics.stream()
          .map(
              one -> super.calibrate(List.of(one), observed, execution).get(0).withRemarks(remarks))
          .toList();
    }
  }

  @Test
  void itsOwnPValuesAreUsedAlsoThroughTheRegistry() {
    Registry registry =
        Registry.load(
            new TslinModule() {
              @Override
              protected void configure() {
                add(Calibrator.class, "fixed", "", "", spec -> new Fixed());
              }
            });
    for (Calibrator calibrator : List.of(new Fixed(), registry.calibrator("fixed"))) {
      Report report = BASE.withCalibrators(calibrator).run(X);
      assertThat(report.results()).extracting(Result::p).containsOnly(0.25);
      assertThat(report.verdict().method()).isEqualTo("simes");
      assertThat(report.verdict().p()).isEqualTo(0.25);
    }
  }

  @Test
  void callingTheDefaultKeepsMinPAndTheActualSize() {
    Report plain = BASE.withCalibrators(Asymptotic.published(), new NormalNoise()).run(X);
    Report noted = BASE.withCalibrators(Asymptotic.published(), new Noting()).run(X);
    assertThat(noted.result("q12", "normal").conventions()).containsEntry("seen", "yes");
    assertThat(noted.verdict()).isEqualTo(plain.verdict());
    assertThat(noted.result("q12", "asymptotic").actualSize())
        .isNotNull()
        .isEqualTo(plain.result("q12", "asymptotic").actualSize());
  }
}
