package org.tslin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class PaceTest {
  /** Returns each time that the run is said to end, given its steps as a function of time. */
  private static List<Double> ends(long total, DoubleUnaryOperator steps) {
    Pace pace = new Pace();
    List<Double> ends = new ArrayList<>();
    for (int tick = 8; steps.applyAsDouble(tick / 4.0) < total; tick++) {
      double now = tick / 4.0;
      pace.news(now, (long) steps.applyAsDouble(now), total)
          .ifPresent(left -> ends.add(now + left));
    }
    return ends;
  }

  @Test
  void aSlowStartIsNotTakenForThePace() {
    assertThat(ends(1000, t -> t < 4.5 ? 5 * t : 22 + 2000 * (t - 4.5))).isEmpty();
    assertThat(ends(1000, t -> t < 9 ? t : 9 + 50 * (t - 9))).isEmpty();
  }

  @Test
  void aSteadyRunIsAnnouncedOnceAndRightly() {
    assertThat(ends(12_000, t -> 20 * t)).containsExactly(600.0);
  }

  @Test
  void stepsThatComeInLumpsAreAnnouncedOnce() {
    // The run ends at 600. The later half may hold every step, which at most doubles the pace.
    assertThat(ends(3000, t -> 100 * Math.floor(t / 20)))
        .singleElement()
        .matches(end -> end >= 300 && end <= 600);
  }

  @Test
  void anEstimateThatProvesTooLongIsTakenBack() {
    List<Double> ends = ends(3000, t -> t < 40 ? t : 40 + 20 * (t - 40));
    assertThat(ends.get(0)).isEqualTo(3000);
    assertThat(ends.get(ends.size() - 1)).isBetween(188.0, 3 * 188.0);
  }
}
