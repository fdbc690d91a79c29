package org.tslin.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tslin.Analysis;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.Progress;
import org.tslin.TimeSeries;
import org.tslin.diagnosis.Diagnosis;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.runs.Cell;
import org.tslin.internal.runs.CheckpointLock;
import org.tslin.internal.runs.Design;
import org.tslin.internal.runs.Wanted;

/**
 * A Monte Carlo study: an {@link Analysis} run on many series from every process, length and noise.
 * The numbers follow from the analysis' seed, whatever the threads, the engine or the
 * interruptions. Immutable.
 */
public final class Study {
  private static final int LONGEST = 50_000_000;

  private final Analysis analysis;
  private final Design design;
  private final @Nullable Path checkpoint;

  private final Wanted wanted;

  private Study(Analysis analysis, Design design, @Nullable Path checkpoint, Wanted wanted) {
    this.wanted = wanted;
    this.analysis = analysis;
    this.design = design;
    this.checkpoint = checkpoint;
  }

  /** Starts from 1,000 runs of length 200 with normal noise. */
  public static Study of(Analysis analysis, DataProcess... processes) {
    return new Study(
        analysis,
        new Design(
            distinct("process", List.of(processes), DataProcess::name),
            List.of(200),
            List.of(Noise.normal()),
            1000,
            false,
            null),
        null,
        Wanted.RATES);
  }

  /** Returns the series that a study with this seed draws in one run, counted from 0. */
  public static double[] series(DataProcess process, int length, Noise noise, long seed, int run) {
    return timeSeries(process, length, noise, seed, run).values();
  }

  /**
   * As {@link #series}, with the period and regressors.
   *
   * @since 1.1
   */
  public static TimeSeries timeSeries(
      DataProcess process, int length, Noise noise, long seed, int run) {
    Cell cell = new Cell(process, checked(length), noise);
    return cell.series(cell.key(seed), run);
  }

  /** Sets the lengths of the series. */
  public Study withLengths(int... lengths) {
    return crossing(
        distinct(
            "length", Arrays.stream(lengths).map(Study::checked).boxed().toList(), String::valueOf),
        design.noises());
  }

  /** Sets the laws of the innovations. */
  public Study withNoises(Noise... noises) {
    return crossing(design.lengths(), distinct("noise", List.of(noises), Noise::name));
  }

  /** Sets the number of series in each cell. */
  public Study withRuns(int runs) {
    if (runs < 1) {
      throw new InputException("runs must be 1 or more, not " + runs);
    }
    return running(runs, design.warpSpeed(), design.sizeReference());
  }

  /**
   * Draws one replicate for each series and pools up to 500 of them; see {@link
   * Analysis#runWarpSpeed}. It understates the power of a statistic that is not pivotal.
   */
  public Study withWarpSpeed() {
    return running(design.runs(), true, design.sizeReference());
  }

  /**
   * Measures {@link Diagnosis#diagnose} in place of the analysis' own verdict. Each cell then has
   * the verdict's row alone, and no model is sought after a rejection.
   *
   * @since 1.2
   */
  public Study withDiagnosis() {
    return new Study(
        Plan.of(analysis)
            .with(
                plan -> {
                  plan.question = Plan.Question.DIAGNOSIS;
                  plan.verdictOnly = true;
                })
            .analysis(),
        design,
        checkpoint,
        wanted);
  }

  /**
   * Keeps each run's statistic and p-value; see {@link Rate#pValues}. No bootstrap then ends early
   * where it cannot reject. Levels, a size adjustment and a checkpoint keep them too.
   *
   * @since 1.3
   */
  public Study withEachRun() {
    return new Study(
        analysis, design, checkpoint, new Wanted(wanted.levels(), true, wanted.models()));
  }

  /**
   * Reports the rates of the same runs at each of these levels. Firm rates are at the analysis'
   * own.
   *
   * @since 1.3
   */
  public Study withLevels(double... levels) {
    List<Double> all =
        distinct(
            "level",
            Arrays.stream(levels).mapToObj(level -> analysis.withAlpha(level).alpha()).toList(),
            String::valueOf);
    return new Study(analysis, design, checkpoint, new Wanted(all, true, wanted.models()));
  }

  /**
   * Tests the same series under each of these null models, in place of the analysis' own.
   *
   * @since 1.3
   */
  public Study withModels(NullModel... models) {
    return new Study(
        analysis.withModel(distinct("model", List.of(models), NullModel::name).get(0)),
        design,
        checkpoint,
        new Wanted(wanted.levels(), wanted.eachRun(), List.of(models)));
  }

  /**
   * Also reports size-adjusted power, with critical values from this process at the same length and
   * noise.
   */
  public Study withSizeAdjustment(DataProcess nullProcess) {
    return running(design.runs(), design.warpSpeed(), nullProcess);
  }

  /**
   * Stores each finished unit in a directory, and skips the units that it already holds. Parts are
   * recognised by their names alone. The directory is locked while the study runs.
   */
  public Study withCheckpoint(Path directory) {
    return new Study(analysis, design, directory, wanted);
  }

  /** Returns the number of series in the whole study. */
  public long size() {
    return (long) design.runs() * design.cells().size() * Math.max(1, wanted.models().size());
  }

  /**
   * Runs on the analysis' threads. Each cell gives a row for each statistic, lag and calibration,
   * and then one for the verdict.
   */
  public List<StudyRow> run() {
    return run(StudyEngine.local(analysis.threads()), Progress.NONE);
  }

  /**
   * Runs on an engine.
   *
   * @throws InputException if the analysis cannot run at one of the lengths, or the checkpoints are
   *     of another study or in use by one
   */
  public List<StudyRow> run(StudyEngine engine, Progress progress) {
    return rates(engine, progress).stream().map(Rate::released).toList();
  }

  /**
   * As {@link #run(StudyEngine, Progress)}, with all that an output needs.
   *
   * @since 1.2
   */
  public StudyResult measure(StudyEngine engine, Progress progress) {
    return new StudyResult(
        new StudyResult.Facts(
            rates(engine, progress),
            analysis,
            design.warpSpeed(),
            design.sizeReference() == null ? null : design.sizeReference().name()));
  }

  private List<Rate> rates(StudyEngine engine, Progress progress) {
    if (design.warpSpeed() && design.runs() * analysis.alpha() < 5) {
      throw new InputException(
          "warp speed pools one replicate a run, so it needs at least "
              + (int) Math.ceil(5 / analysis.alpha())
              + " runs at this level");
    }
    if (design.warpSpeed() && Plan.of(analysis).question == Plan.Question.DIAGNOSIS) {
      throw new InputException(
          "warp speed pools the replicates of one model, and a diagnosis chooses a model for each"
              + " series; drop one of the two");
    }
    List<Rate> rates = new ArrayList<>(rates(analysis, checkpoint, engine, progress));
    for (int i = 1; i < wanted.models().size(); i++) {
      rates.addAll(
          rates(
              analysis.withModel(wanted.models().get(i)),
              checkpoint == null ? null : checkpoint.resolve("model-" + (i + 1)),
              engine,
              progress));
    }
    return List.copyOf(rates);
  }

  private List<Rate> rates(
      Analysis own, @Nullable Path directory, StudyEngine engine, Progress progress) {
    if (directory == null) {
      return new StudyRun(own, design, wanted, null, false).run(engine, progress);
    }
    try (CheckpointLock lock = CheckpointLock.acquire(directory)) {
      return new StudyRun(own, design, wanted, directory, !lock.isEnforced()).run(engine, progress);
    }
  }

  private Study crossing(List<Integer> lengths, List<Noise> noises) {
    return new Study(
        analysis,
        new Design(
            design.processes(),
            lengths,
            noises,
            design.runs(),
            design.warpSpeed(),
            design.sizeReference()),
        checkpoint,
        wanted);
  }

  private Study running(int runs, boolean warpSpeed, @Nullable DataProcess reference) {
    return new Study(
        analysis,
        new Design(
            design.processes(), design.lengths(), design.noises(), runs, warpSpeed, reference),
        checkpoint,
        wanted);
  }

  private static int checked(int length) {
    if (length < 1 || length > LONGEST) {
      throw new InputException("a length must lie between 1 and " + LONGEST + ", not " + length);
    }
    return length;
  }

  private static <T> List<T> distinct(String what, List<T> items, Function<T, String> name) {
    if (items.isEmpty() || items.stream().map(name).distinct().count() < items.size()) {
      throw new InputException("give at least one " + what + ", and each only once");
    }
    return items;
  }
}
