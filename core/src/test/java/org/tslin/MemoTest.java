package org.tslin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.tslin.testing.Centring;
import org.tslin.testing.Copies;
import org.tslin.testing.Data;
import org.tslin.testing.NormalNoise;

class MemoTest {
  @Test
  void statisticsShareOneComputationForEachSample() {
    AtomicInteger computed = new AtomicInteger();
    Memo<double[]> sorted =
        Memo.of(
            double[].class,
            sample -> {
              computed.incrementAndGet();
              return Arrays.stream(sample.series()).sorted().toArray();
            });
    Analysis analysis =
        Analysis.of(new Centring())
            .withCalibrators(new NormalNoise())
            .withReplicates(19)
            .withStatistics(
                sample -> sample.memo(sorted)[0],
                sample -> sample.memo(sorted)[1],
                sample -> Arrays.stream(sample.series()).min().orElseThrow());
    List<Result> results = analysis.run(Data.normal(50, 1)).results();
    assertThat(computed).hasValue(20);
    assertThat(results.get(0).replicates()).isEqualTo(results.get(2).replicates());
    assertThat(Copies.of(analysis).run(Data.normal(50, 1)).results()).isEqualTo(results);
  }
}
