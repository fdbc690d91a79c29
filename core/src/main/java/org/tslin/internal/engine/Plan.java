package org.tslin.internal.engine;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Adjustment;
import org.tslin.Asymptotic;
import org.tslin.Calibrator;
import org.tslin.Check;
import org.tslin.NullModel;
import org.tslin.Resampler;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.internal.checks.Artefact;
import org.tslin.internal.checks.TermCheck;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.series.TransformAdvice;
import org.tslin.statistics.Battery;
import org.tslin.statistics.Portmanteau;
import org.tslin.statistics.VectorPortmanteau;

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
  public @Nullable Battery battery;
  public List<Check> checks = Check.standard();

  /** Whether the rows that the verdict does not rest on are left out. */
  public boolean verdictOnly;

  /** Whether only decisions are wanted, and not what was found. */
  public boolean decisionsOnly;

  /** Whether a bootstrap may stop once no test can reject. */
  public boolean stopsEarly;

  /** Says whether the series needs a transform; without it, the series is taken as prepared. */
  public TransformAdvice.@Nullable Screen adviser;

  /** Those of the series before its transforms; null to look for them in the series as tested. */
  public @Nullable List<Artefact> artefacts;

  /** Whether the user has chosen the scale already. */
  public boolean transformed;

  /** Whether the user asks about one fit, and not about linearity. */
  public boolean adequacy;

  /** Whether a study runs the whole diagnosis on each series. */
  public boolean diagnoses;

  /** Whether a diagnosis follows a rejection with a search for a model. */
  public boolean searches = true;

  public List<Calibrator> calibrators = List.of(Asymptotic.published());
  public List<Integer> lags = List.of();
  public @Nullable Adjustment adjustment;

  /** The replicates that were asked for, or 0. A sequential test takes at most so many. */
  public int statedReplicates;

  /** Whether a resampler draws one replicate, to be pooled with those of other series. */
  public boolean pooled;

  public boolean sequential;

  /** Whether a sequential test also stops where p is plainly small. */
  public boolean stopsWhenSmall;

  public double alpha = 0.05;
  public long seed = 1;

  public Plan(NullModel model) {
    this.model = model;
  }

  /** Returns B, or for a sequential test the most that it takes. */
  public int replicates() {
    return statedReplicates > 0 ? statedReplicates : sequential ? Stopping.usual(alpha) : 999;
  }

  /** Returns the same as {@code --replicates} takes it. */
  public String replicatesOption() {
    return !sequential
        ? String.valueOf(replicates())
        : statedReplicates > 0 ? "auto(" + statedReplicates + ")" : "auto";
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

  List<Statistic> shownStatistics(Workbench observed) {
    if (!statistics.isEmpty()) {
      return statistics;
    }
    if (verdictOnly && firstResampler() != null) {
      return List.of();
    }
    return observed.width() > 1
        ? List.of(VectorPortmanteau.hosking(1), VectorPortmanteau.hosking(2))
        : DEFAULT_STATISTICS;
  }

  /** A changed battery gets a new name. */
  public String batteryName() {
    return battery().name()
        + extraMembers.stream().map(member -> "+" + member.name()).collect(Collectors.joining());
  }

  public Battery battery() {
    return battery == null ? Battery.standard2() : battery;
  }

  /** Whether the verdict takes its tests as they come, as in release 1.0. */
  public boolean judgesAsAtFirst() {
    return battery().equals(Battery.standard1());
  }

  /** Returns the first resampler's variant that leaves the variance free. */
  public Optional<Resampler> freeVariance() {
    return firstResampler() instanceof Resampler judge
        ? judge.withFreeVariance()
        : Optional.empty();
  }

  List<Statistic> members(Sample observed) {
    return usesBattery()
        ? Stream.concat(battery().members(observed, lags).stream(), extraMembers.stream()).toList()
        : List.of();
  }

  /** Returns the checks as they are run. */
  public List<Check> screens() {
    return TermCheck.joined(checks, transformed);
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
