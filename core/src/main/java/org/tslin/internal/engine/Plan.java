package org.tslin.internal.engine;

import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Adjustment;
import org.tslin.Asymptotic;
import org.tslin.Calibrator;
import org.tslin.NullModel;
import org.tslin.Resampler;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.statistics.Battery;
import org.tslin.statistics.Portmanteau;

/**
 * The choices of an analysis, with their defaults. Empty statistics or lags, and a null adjustment,
 * are settled by the data. Fields are set only inside {@link #with}, and hold immutable values.
 */
public final class Plan implements Serializable, Cloneable {
  private static final List<Statistic> DEFAULT_STATISTICS =
      List.of(
          Portmanteau.ljungBox(), Portmanteau.q(1, 2), Portmanteau.q(2, 1), Portmanteau.q(2, 2));

  public NullModel model;
  public List<Statistic> statistics = List.of();
  public List<Statistic> extraMembers = List.of();
  public List<Calibrator> calibrators = List.of(Asymptotic.published());
  public List<Integer> lags = List.of();
  public @Nullable Adjustment adjustment;
  public int replicates = 999;
  public double alpha = 0.05;
  public long seed = 1;

  public Plan(NullModel model) {
    this.model = model;
  }

  /** Returns a changed copy. */
  public Plan with(Consumer<Plan> change) {
    try {
      Plan copy = (Plan) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  List<Statistic> shownStatistics() {
    return statistics.isEmpty() ? DEFAULT_STATISTICS : statistics;
  }

  /** A changed battery gets a new name. */
  public String batteryName() {
    return Battery.NAME
        + extraMembers.stream().map(member -> "+" + member.name()).collect(Collectors.joining());
  }

  List<Statistic> battery(Sample observed) {
    return usesBattery()
        ? Stream.concat(Battery.members(observed).stream(), extraMembers.stream()).toList()
        : List.of();
  }

  public boolean usesBattery() {
    return statistics.isEmpty();
  }

  public @Nullable Calibrator firstResampler() {
    for (Calibrator calibrator : calibrators) {
      if (calibrator instanceof Resampler) {
        return calibrator;
      }
    }
    return null;
  }
}
