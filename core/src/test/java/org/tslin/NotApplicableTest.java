package org.tslin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tslin.statistics.Portmanteau;
import org.tslin.testing.Centring;
import org.tslin.testing.Data;
import org.tslin.testing.MonteCarlo;
import org.tslin.testing.NormalNoise;

/** Wherever a part finds that it does not apply, its rows get the reason and the others run. */
class NotApplicableTest {
  private static final double[] X = Data.normal(80, 1);
  private static final Analysis BASE = Analysis.of(new Centring()).withReplicates(199);

  private static NotApplicableException refusal() {
    return new NotApplicableException("not here");
  }

  private static Resampler drawing(Resampler.Generator generator) {
    return new NormalNoise() {
      @Override
      public Generator prepare(Sample observed, Remarks remarks) {
        return generator;
      }
    };
  }

  private static final class RefusesAutocorrelation implements Calibrator {
    @Override
    public String name() {
      return "choosy";
    }

    @Override
    public List<Calibration> calibrate(
        List<Statistic> statistics, Sample observed, Execution execution) {
      if (statistics.stream().anyMatch(one -> one.hypothesis() == Hypothesis.UNCORRELATED)) {
        throw refusal();
      }
      return Collections.nCopies(statistics.size(), Calibration.of(0.5));
    }
  }

  static Stream<Calibrator> refusingOne() {
    return Stream.of(
        new RefusesAutocorrelation(),
        new NormalNoise() {
          @Override
          public void remark(Statistic statistic, Sample observed, Remarks remarks) {
            if (statistic.hypothesis() == Hypothesis.UNCORRELATED) {
              throw refusal();
            }
          }
        },
        new NormalNoise() {
          @Override
          public Resampler forHypothesis(Hypothesis hypothesis) {
            if (hypothesis == Hypothesis.UNCORRELATED) {
              throw refusal();
            }
            return this;
          }
        });
  }

  @ParameterizedTest
  @MethodSource("refusingOne")
  void aCalibratorMayRefuseOneStatistic(Calibrator calibrator) {
    Report report = BASE.withCalibrators(calibrator).run(X);
    assertThat(report.results())
        .extracting(Result::reason)
        .containsExactly("not here", null, null, null);
    assertThat(report.verdict().p()).isNotNull();
  }

  static Stream<Calibrator> refusingAll() {
    return Stream.of(
        drawing(
            () -> {
              throw refusal();
            }),
        drawing(
            () ->
                (random, series) -> {
                  throw refusal();
                }));
  }

  @ParameterizedTest
  @MethodSource("refusingAll")
  void aWorkerMayRefuseEverything(Calibrator calibrator) {
    Report report = BASE.withCalibrators(Asymptotic.published(), calibrator).run(X);
    assertThat(report.result("q12", "normal").reason()).isEqualTo("not here");
    assertThat(report.verdict().p()).isEqualTo(BASE.run(X).verdict().p());
  }

  @Test
  void aRefusedDrawIsAFailedReplicate() {
    Resampler half =
        drawing(
            () ->
                (random, series) -> {
                  Arrays.setAll(series, t -> random.nextDouble());
                  if (series[0] < 0.5) {
                    throw refusal();
                  }
                });
    Result result =
        BASE.withStatistics(sample -> sample.series()[0])
            .withCalibrators(half)
            .run(X)
            .results()
            .get(0);
    assertThat(result.replicates()).allMatch(first -> first >= 0.5);
    MonteCarlo.assertRate(result.replicates().size() / 199.0, 0.5, 199);
    assertThat(result.codedWarnings())
        .extracting(Warning::code)
        .containsExactly("failed-replicates");
  }

  @Test
  void aStatisticMayRefuseInItsRemark() {
    Statistic late =
        new Statistic() {
          @Override
          public double value(Sample sample) {
            return 0;
          }

          @Override
          public void remark(Sample sample, Remarks remarks) {
            throw refusal();
          }
        };
    assertThat(
            BASE.withStatistics(late, Portmanteau.ljungBox())
                .withCalibrators(new NormalNoise())
                .run(X)
                .results())
        .extracting(Result::reason)
        .containsExactly("not here", null);
  }
}
