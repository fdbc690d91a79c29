package org.tslin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.tslin.statistics.Bds;
import org.tslin.testing.Centring;
import org.tslin.testing.Copies;
import org.tslin.testing.Data;
import org.tslin.testing.NormalNoise;

class WarningTest {
  private static final double[] X = Data.normal(80, 1);
  private static final Analysis BDS =
      Analysis.of(new Centring()).withStatistics(Bds.of(2, 1)).withReplicates(19);

  @Test
  void codesReachTheReportAndSurviveSerialisation() {
    Report report = BDS.run(X);
    Result copy = Copies.of(report.results().get(0));
    assertThat(copy.codedWarnings()).extracting(Warning::code).containsExactly("short-series");
    assertThat(copy.warnings()).isEqualTo(List.of(copy.codedWarnings().get(0).text()));
    assertThat(report.codedWarnings())
        .containsExactly(
            Warning.of("short-series", "bds under asymptotic: " + copy.warnings().get(0)));
  }

  @Test
  void plainTextsHaveTheCodeOther() {
    Report run = BDS.run(X);
    assertThat(
            new Report(run.n(), run.fit(), run.results(), run.verdict(), List.of("mine"))
                .codedWarnings())
        .containsExactly(Warning.of("other", "mine"));
  }

  @Test
  void swappedArgumentsAreRefused() {
    assertThatThrownBy(() -> new Remarks().warn("the series is short", "short"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the series is short");
  }

  @Test
  void onlyAnotherNullWithholdsTheActualSize() {
    assertThat(sized(remarks -> remarks.warn("slow", "this is slow")).actualSize()).isNotNull();
    assertThat(sized(remarks -> remarks.warnOfOtherNull("white", "white noise")).actualSize())
        .isNull();
    assertThat(sized(remarks -> remarks.warn("white noise")).actualSize()).isNull();
  }

  private static Result sized(Consumer<Remarks> remark) {
    Resampler resampler =
        new NormalNoise() {
          @Override
          public void remark(Statistic statistic, Sample observed, Remarks remarks) {
            remark.accept(remarks);
          }
        };
    return BDS.withCalibrators(Asymptotic.published(), resampler).run(X).results().get(0);
  }
}
