package org.tslin.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.tslin.Reading;
import org.tslin.Registry;
import org.tslin.Sample;
import org.tslin.TimeSeries;
import org.tslin.models.Ar;
import org.tslin.models.Variance;
import org.tslin.testing.Data;

class InterruptTest {
  private static final double[] X = Data.normal(300, 1);

  private static void assertEnds(Runnable work) {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(work::run).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void aFitEnds() {
    assertEnds(() -> Variance.garch(1, 1).fit(X));
    assertEnds(() -> Diagnosis.standard().fit(Reading.of(TimeSeries.of("x", X))));
  }

  @Test
  void anAsymptoticBdsEnds() {
    Sample sample = Sample.of(Ar.of(1), X);
    assertEnds(() -> Registry.load().statistic("bds").value(sample));
  }
}
