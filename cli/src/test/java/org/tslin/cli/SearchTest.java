package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.tslin.Analysis;
import org.tslin.Calibration;
import org.tslin.Calibrator;
import org.tslin.Comparison;
import org.tslin.ComparisonResult;
import org.tslin.Departure;
import org.tslin.NullModel;
import org.tslin.Registry;
import org.tslin.TimeSeries;
import org.tslin.TslinModule;
import org.tslin.statistics.Portmanteau;
import org.tslin.testing.Altered;
import org.tslin.testing.Data;

/** The order of the search, on models m(0), m(1), ... whose likelihoods and faults are scripted. */
class SearchTest {
  private static final Departure MEAN = Departure.AUTOCORRELATION;
  private static final Departure VARIANCE = Departure.CHANGING_VARIANCE;
  private static final Departure LAW = Departure.NON_GAUSSIANITY;

  private final Map<Integer, Integer> fits = new ConcurrentHashMap<>();

  /** A model fails on each departure but the law for which it names a larger one. */
  private record Step(double logLikelihood, boolean passes, Map<Departure, Integer> larger) {}

  private NullModel model(int id, Step step) {
    return Altered.model(
        series -> {
          fits.merge(id, 1, Integer::sum);
          return new Altered(series) {
            @Override
            public OptionalDouble logLikelihood() {
              return OptionalDouble.of(step.logLikelihood);
            }

            @Override
            public boolean heteroscedastic() {
              return id > 0;
            }

            @Override
            public Optional<String> enlarged(Departure departure, int lag) {
              return Optional.ofNullable(step.larger.get(departure)).map(next -> "m(" + next + ")");
            }
          };
        });
  }

  private ComparisonResult search(IntFunction<Step> script) {
    Registry registry =
        Registry.load(
            new TslinModule() {
              @Override
              protected void configure() {
                add(
                    NullModel.class,
                    "m",
                    "",
                    "",
                    spec -> model(spec.integer(0), script.apply(spec.integer(0))));
              }
            });
    Calibrator scripted =
        Calibrator.of(
            "scripted",
            (statistic, observed) -> {
              Step step =
                  script.apply(Integer.parseInt(observed.model().name().replaceAll("\\D", "")));
              boolean found =
                  statistic.departure() == VARIANCE ? !step.passes : step.larger.containsKey(MEAN);
              return Calibration.of(found ? 0.001 : 0.5);
            });
    Analysis analysis =
        Analysis.of(registry.model("m(0)"))
            .withStatistics(Portmanteau.ljungBox(), Portmanteau.q(2, 2))
            .withCalibrators(scripted)
            .withChecks(List.of());
    return Comparison.search(analysis, registry).run(TimeSeries.of("x", Data.normal(100, 1)));
  }

  private ComparisonResult search(Step... steps) {
    return search(Arrays.asList(steps)::get);
  }

  private static List<String> tested(ComparisonResult result) {
    return result.models().stream()
        .filter(entry -> entry.verdict().isPresent())
        .map(ComparisonResult.Entry::name)
        .toList();
  }

  void itTestsByBicAndFitsNoModelTwice() {
    ComparisonResult result =
        search(
            new Step(-100, false, Map.of(MEAN, 1, VARIANCE, 3)),
            new Step(-90, false, Map.of(VARIANCE, 2)),
            new Step(-70, false, Map.of(VARIANCE, 1)),
            new Step(-80, true, Map.of(VARIANCE, 4)));
    // m(1) has a larger BIC than the model that passes, and no test asks for m(4).

    assertThat(tested(result)).containsExactly("m(0)", "m(2)", "m(3)");
    assertThat(fits).hasSize(4).allSatisfy((id, count) -> assertThat(count).isOne());
    assertThat(result.chosen().orElseThrow().name()).isEqualTo("m(3)");
    assertThat(result.reason())
        .contains(
            "m(2) failed on a changing variance",
            "m(3) passes (p = 0.5), though its BIC is 20.0 above that of m(2)",
            "optimistic");
  }

  @Test
  void onlyTheBestLawIsTested() {
    ComparisonResult result =
        search(
            new Step(-100, false, Map.of(VARIANCE, 1, LAW, 4)),
            new Step(-90, true, Map.of(LAW, 2)),
            new Step(-80, true, Map.of(LAW, 3)),
            new Step(-81, true, Map.of(LAW, 4)));
    assertThat(result.models()).hasSize(4).allMatch(entry -> entry.bic().isPresent());
    assertThat(tested(result)).containsExactly("m(0)", "m(2)");
    assertThat(result.reason()).contains("m(2) passes", "least BIC, 2.0 below that of m(3)");
  }

  @Test
  void itStopsAfterEightAndNamesTheBestByBic() {
    ComparisonResult result = search(id -> new Step(3 * id, false, Map.of(VARIANCE, id + 1)));
    assertThat(tested(result)).hasSize(8);
    assertThat(result.chosen()).isEmpty();
    assertThat(result.reason()).contains("No model passes", "after 8", "best by BIC is m(7)");
  }
}
