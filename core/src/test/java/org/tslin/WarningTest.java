package org.tslin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tslin.statistics.Bds;
import org.tslin.testing.Altered;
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
    Report report = BDS.withChecks(List.of()).run(X);
    Result copy = Copies.of(report.results().get(0));
    assertThat(copy.codedWarnings()).extracting(Warning::code).containsExactly("short-series");
    assertThat(copy.warnings()).isEqualTo(List.of(copy.codedWarnings().get(0).text()));
    assertThat(report.codedWarnings())
        .containsExactly(
            Warning.of("short-series", "about the p-value of bds: " + copy.warnings().get(0)));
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

  @ParameterizedTest
  @CsvSource({"1,0,false", "1.1,0.1,false", "3,0,true", "0.01,0,true", "1,2,true"})
  void residualsThatAreNotStandardisedAreWarnedOf(double sd, double mean, boolean warned) {
    NullModel model =
        Altered.model(
            x ->
                new Altered(x) {
                  @Override
                  public double[] residuals() {
                    return Data.affine(super.residuals(), sd, mean);
                  }
                });
    assertThat(
            Analysis.of(model).run(X).codedWarnings().stream()
                .anyMatch(warning -> warning.code().equals("residuals-not-standardised")))
        .isEqualTo(warned);
  }

  @Test
  void withoutTheLibraryOfModelsTheChecksSayThatTheyWereNotMade() {
    assertThat(BDS.run(X).warnings()).anyMatch(text -> text.contains("tslin-models"));
  }
}
