package org.tslin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.tslin.statistics.Portmanteau;
import org.tslin.statistics.RegressionTest;
import org.tslin.testing.Altered;
import org.tslin.testing.Centring;
import org.tslin.testing.Data;
import org.tslin.testing.NormalNoise;
import org.tslin.testing.Setar;

class StructureTest {
  private static final double[] X = Data.normal(300, 1);

  /** A p-value of 1, so that the summary shows only what the model is taken for. */
  private static String summary(NullModel model, double[] x) {
    return Analysis.of(model)
        .withStatistics(sample -> 0)
        .withCalibrators(Calibrator.of("one", (statistic, observed) -> Calibration.of(1)))
        .run(x)
        .verdict()
        .summary();
  }

  @Test
  void onlyAnAffineSimulationIsTakenForLinear() {
    assertThat(summary(new Centring(), X)).contains("linearity");
    assertThat(summary(new Centring(), Data.affine(X, 1e-3, 1e9))).contains("linearity");
    assertThat(summary(new Setar(false, false), Setar.series(300, 1))).contains("adequacy");
    assertThat(
            summary(
                Altered.model(
                    x ->
                        new Altered(x) {
                          @Override
                          public void simulate(double[] innovations, double[] series) {
                            throw new UnsupportedOperationException();
                          }
                        }),
                X))
        .contains("adequacy");
  }

  @Test
  void aDeclaredStructureIsBelieved() {
    assertThat(
            summary(
                Altered.model(
                    x ->
                        new Altered(x) {
                          @Override
                          public Optional<Structure> structure() {
                            return Optional.of(Structure.linear().withNonlinearMean());
                          }
                        }),
                X))
        .contains("adequacy");
  }

  @Test
  void replicatesAreNotProbed() {
    AtomicInteger probed = new AtomicInteger();
    NullModel model =
        Altered.model(
            x ->
                new Altered(x) {
                  @Override
                  public Optional<Structure> structure() {
                    probed.incrementAndGet();
                    return Optional.empty();
                  }
                });
    Analysis.of(model)
        .withStatistics(RegressionTest.tsay())
        .withCalibrators(Asymptotic.published(), new NormalNoise())
        .withReplicates(19)
        .run(X);
    assertThat(probed).hasValue(1);
  }

  @Test
  void aNonlinearModelThatChoseItsOrderIsStillTestedForAutocorrelation() {
    Verdict verdict =
        Analysis.of(new Setar(false, true))
            .withCalibrators(new NormalNoise())
            .withReplicates(19)
            .run(Setar.series(300, 1))
            .verdict();
    assertThat(verdict.members())
        .anyMatch(member -> member.departure() == Departure.AUTOCORRELATION);
    assertThat(verdict.notes()).isEmpty();
  }

  @Test
  void adviceNamesOnlyTheModelThatTheFitOffers() {
    double[] x = Data.arma(0.6, 0, Data.normal(500, 1));
    NullModel offering =
        Altered.model(
            series ->
                new Altered(series) {
                  @Override
                  public Optional<String> enlarged(Departure departure, int lag) {
                    return Optional.of("larger(" + lag + ")");
                  }
                });
    Report offered =
        Analysis.of(offering).withStatistics(Portmanteau.ljungBox()).withChecks(List.of()).run(x);
    assertThat(offered.verdict().advice()).singleElement().asString().contains("larger(1)");
    assertThat(offered.warnings()).singleElement().asString().contains("larger(1)");
    Report plain = Analysis.of(new Centring()).withStatistics(Portmanteau.ljungBox()).run(x);
    assertThat(plain.verdict().advice() + " " + plain.warnings()).doesNotContain("(");
  }
}
