package org.tslin.internal.optimiser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MinimiserTest {
  /** No descent succeeds, and no two values agree: what rounding does near a unit root. */
  private static final class Restless implements Objective {
    int values;

    @Override
    public Box box() {
      return new Box(2);
    }

    @Override
    public int rows() {
      return 100;
    }

    @Override
    public double value(double[] point) {
      assertThat(++values).as("values taken").isLessThan(100_000);
      return 1e-9 * values;
    }

    @Override
    public double[] gradient() {
      return new double[] {1, 1};
    }

    @Override
    public double[][] information() {
      return new double[][] {{1, 0}, {0, 1}};
    }

    @Override
    public int kinked() {
      return 0;
    }
  }

  @Test
  void theSimplexGivesUpWhereTheValuesNeverSettle() {
    Restless objective = new Restless();
    assertThat(Minimiser.best(objective, List.of(new double[2]), Minimiser.PRECISE).converged)
        .isFalse();
    assertThat(objective.values).isGreaterThan(5_000);
  }
}
