package org.tslin.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tslin.Analysis;
import org.tslin.Registry;
import org.tslin.bootstrap.Bootstrap;
import org.tslin.statistics.Portmanteau;

/**
 * Where a likelihood is flat, other rounding sends one refit in thousands to another optimum, which
 * the fixtures' few replicates would miss. So the replicates are held to those of release 1.0.0 in
 * every bit, on the processors whose logarithm made them.
 */
@EnabledOnOs(architectures = {"amd64", "x86_64"})
class ReleasedBitsTest {
  @ParameterizedTest
  @CsvSource({
    "'garch(1,1)', iid, -121320158",
    "'arma(1,1)', iid, -1533792060",
    "'ar(2)+garch(2,1)', A8, 1105815244",
    "'arma(0,2)', M3, 2118387902",
    "'arma(1,1,method=ml)', iid, 1167656348",
  })
  void iterativeRefitsAreThoseOfTheFirstRelease(String model, String process, int hash) {
    Analysis analysis =
        Analysis.of(Registry.load().model(model))
            .withStatistics(Portmanteau.q(2, 2))
            .withCalibrators(Bootstrap.fitted())
            .withReplicates(199);
    double[] series = Study.series(Processes.named(process), 300, Noise.normal(), 3, 0);
    assertThat(analysis.run(series).results().get(0).replicates().hashCode()).isEqualTo(hash);
  }
}
