package org.tslin.internal.engine;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Adjustment;
import org.tslin.Analysis;
import org.tslin.Asymptotic;
import org.tslin.Calibrator;
import org.tslin.Check;
import org.tslin.Effort;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.Progress;
import org.tslin.Resampler;
import org.tslin.Sample;
import org.tslin.Statistic;
import org.tslin.internal.checks.Artefact;
import org.tslin.internal.checks.SearchParts;
import org.tslin.internal.checks.TermCheck;
import org.tslin.internal.numerics.Parallel;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.series.Advice;
import org.tslin.internal.series.Transform;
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

  /** Says whether the series needs a transform; without it, the series is taken as prepared. */
  public @Nullable Adviser adviser;

  /** Those of the series before its transforms; null to look for them in the series as tested. */
  public @Nullable List<Artefact> artefacts;

  /** Those that the series has had. With any, the user has chosen its scale. */
  public List<Transform> transforms = List.of();

  public Question question = Question.LINEARITY;
  public SearchParts parts = SearchParts.USUAL;
  public Effort effort = Effort.NORMAL;
  public List<Calibrator> calibrators = List.of(Asymptotic.published());
  public List<Integer> lags = List.of();
  public @Nullable Adjustment adjustment;

  /** The replicates that were asked for, or 0. A sequential test takes at most so many. */
  public int statedReplicates;

  public Drawing drawing = Drawing.FIXED;
  public int threads = Parallel.cores();

  public double alpha = 0.05;
  public long seed = 1;

  /** What the user asks. */
  public enum Question {
    LINEARITY,
    /** Whether one fit describes the series. */
    ADEQUACY,
    /** For a comparison of forecasts: the best models of each family, whatever the verdict. */
    RIVALS,
    /** In a study: what a diagnosis answers, without its search for a better model. */
    DIAGNOSIS
  }

  /** How many replicates a resampler draws. */
  public enum Drawing {
    FIXED,
    /** No more once no test can reject. */
    CURTAILED,
    /** One, to be pooled with those of other series. */
    POOLED,
    /** No more once p is plainly large. */
    SEQUENTIAL,
    /** No more once p is plainly large or plainly small. */
    DECIDING
  }

  /** Finds what a series needs before its fit means anything. */
  @FunctionalInterface
  public interface Adviser extends Serializable {
    Advice of(Workbench observed, Standing standing);
  }

  /** How a fit has fared. */
  public enum Standing {
    UNTESTED,
    PASSES,
    REJECTED
  }

  public Plan(NullModel model) {
    this.model = model;
  }

  /** The one way from a public analysis to its choices. */
  public static Plan of(Analysis analysis) {
    return Access.get().plan(analysis);
  }

  /** The one way back. */
  public Analysis analysis() {
    return Access.get().analysis(this);
  }

  public boolean sequential() {
    return drawing == Drawing.SEQUENTIAL || drawing == Drawing.DECIDING;
  }

  /** Refuses choices that cannot go together. */
  Resources resources(Progress progress) {
    if (adjustment == Adjustment.MIN_P && firstResampler() == null) {
      throw new InputException(
          "min-p needs joint replicates; add bootstrap to the calibrators, or adjust by holm");
    }
    if (!extraMembers.isEmpty() && !usesBattery()) {
      throw new InputException(
          "withStatistics replaces the battery; give the extra members there too, or drop it");
    }
    if (!extraMembers.isEmpty() && firstResampler() == null) {
      throw new InputException(
          "extra members join the battery, which needs replicates; add bootstrap to the"
              + " calibrators");
    }
    return new Resources(seed, replicates(), alpha, threads, progress, Map.of(), List.of());
  }

  /** Returns B, or for a sequential test the most that it takes. */
  public int replicates() {
    return statedReplicates > 0 ? statedReplicates : sequential() ? Stopping.usual(alpha) : 999;
  }

  /** Returns the same as {@code --replicates} takes it. */
  public String replicatesOption() {
    return !sequential()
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
    return TermCheck.joined(checks, !transforms.isEmpty(), parts);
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
