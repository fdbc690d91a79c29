package org.tslin.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tslin.Analysis;
import org.tslin.Reading;
import org.tslin.Registry;
import org.tslin.TimeSeries;
import org.tslin.bootstrap.Bootstrap;
import org.tslin.diagnosis.Answer;
import org.tslin.diagnosis.Diagnosis;
import org.tslin.diagnosis.Forecast;
import org.tslin.diagnosis.RankedModel;
import org.tslin.diagnosis.SeriesResult;
import org.tslin.examples.plugin.Inar;
import org.tslin.statistics.Portmanteau;
import org.tslin.study.DataProcess;
import org.tslin.study.Noise;
import org.tslin.study.Study;
import org.tslin.study.StudyRow;

/** The plug-in's term and whole model, through the commands that a user calls. */
class OpenSearchTest {
  private static final Diagnosis DIAGNOSIS =
      Diagnosis.standard().withAnalysis(analysis -> analysis.withSequentialReplicates(199));

  private static final DataProcess COUNTS = Registry.load().create(DataProcess.class, "thinned");

  private static Reading counts(int run) {
    return Reading.of(Study.timeSeries(COUNTS, 400, Noise.normal(), 1, run));
  }

  private static Answer answer(Diagnosis diagnosis, Reading reading) {
    return diagnosis.diagnose(reading).answer().orElseThrow();
  }

  @Test
  void theSearchFindsARampUnlessItIsSwitchedOff() {
    double[] x = new Random(1).doubles(300).map(u -> 3.46 * u).toArray();
    Arrays.setAll(x, t -> x[t] - 20 + 10 * Math.max(0, Math.min(1, (t - 139) / 20.0)));
    Reading reading = Reading.of(TimeSeries.of("x", x));
    Answer answer = answer(DIAGNOSIS, reading);
    assertThat(answer.allowances())
        .singleElement()
        .satisfies(
            term -> {
              // An earlier start and a longer ramp make up for each other, so only its middle is
              // well determined.
              assertThat(term.term()).matches("ramp\\(at=\\d+,length=(16|20|24)\\)");
              int length = Integer.parseInt(term.term().replaceAll(".*length=|\\)", ""));
              assertThat(term.rows().get(0) + length / 2).isCloseTo(151, within(2));
            });
    assertThat(Registry.load().model(answer.linearModel()).name()).isEqualTo(answer.linearModel());
    assertThat(
            answer(DIAGNOSIS.withAnalysis(analysis -> analysis.withoutSearchParts("ramp")), reading)
                .linearModel())
        .doesNotContain("ramp");
  }

  /**
   * The true model fails its own test in 5% of series, and three of ten then have a chance of 1%.
   */
  @Test
  void theSearchNamesTheInarForItsData() {
    assertThat(IntStream.range(0, 10).mapToObj(run -> answer(DIAGNOSIS, counts(run)).model()))
        .filteredOn("inar"::equals)
        .hasSizeGreaterThan(7);
    assertThat(
            answer(DIAGNOSIS.withAnalysis(analysis -> analysis.withFamilies("garch")), counts(0))
                .model())
        .isNotEqualTo("inar");
    assertThat(answer(DIAGNOSIS.withModel(new Inar()), counts(0)).ranking())
        .extracting(RankedModel::name)
        .contains("inar");
  }

  /** E x(t+1) = alpha x(t) + lambda. */
  @Test
  void itsForecastsAreWholeNumbersAboutTheKnownMean() {
    SeriesResult result = DIAGNOSIS.withModel(new Inar()).withHorizon(3).fit(counts(0));
    Map<String, Double> estimates = new Inar().fit(result.series().values()).parameters();
    assertThat(result.forecast())
        .hasSize(3)
        .allSatisfy(
            row ->
                assertThat(List.of(row.median(), row.lower(), row.upper()))
                    .allMatch(value -> value == Math.rint(value)));
    Forecast next = result.forecast().get(0);
    assertThat(result.warnings()).isEmpty();
    assertThat(next.mean())
        .isCloseTo(
            estimates.get("alpha") * result.series().values()[399] + estimates.get("lambda"),
            within(4 * next.standardError() / Math.sqrt(20_000)));
  }

  @Test
  void itsBootstrapHoldsItsSize() {
    Analysis analysis =
        Analysis.of(new Inar())
            .withStatistics(Portmanteau.ljungBox())
            .withCalibrators(Bootstrap.fitted())
            .withReplicates(19)
            .withChecks(List.of());
    StudyRow row = Study.of(analysis, COUNTS).withLengths(100).withRuns(2000).run().get(0);
    assertThat(row.failed()).isZero();
    assertThat(row.rejectionRate()).isCloseTo(0.05, within(3 * Math.sqrt(0.05 * 0.95 / 2000)));
  }
}
