package org.tslin.study;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Analysis;
import org.tslin.Check;
import org.tslin.InputException;
import org.tslin.NullModel;
import org.tslin.Progress;
import org.tslin.Report;
import org.tslin.TimeSeries;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.processes.Shapes;
import org.tslin.internal.runs.Cell;
import org.tslin.internal.runs.Checkpoint;
import org.tslin.internal.runs.Counts;
import org.tslin.internal.runs.Design;
import org.tslin.internal.runs.Wanted;
import org.tslin.internal.sample.QuickFits;
import org.tslin.internal.sample.VectorModel;
import org.tslin.internal.text.NamedModel;
import org.tslin.statistics.Battery;

/**
 * One execution of a study. Tallies are added in the order of their units, so that sums do not
 * depend on which came first.
 */
final class StudyRun {
  private static final int MOST_TRIALS = 20;

  private final Analysis analysis;
  private final Design design;
  private final List<Cell> cells;
  private final StudyUnit.Method method;
  private final @Nullable Checkpoint checkpoint;
  private final BitSet stored;

  /** The stored units whose checks or diagnoses come from an earlier search. */
  private final BitSet stale;

  /** The cells that ran again for that. */
  private final BitSet restarted = new BitSet();

  /** For each cell, the verdicts of its units that are not stale. */
  private final List<Counts> current = new ArrayList<>();

  private final List<Report> layouts = new ArrayList<>();
  private final Map<Integer, StudyTally> early = new HashMap<>();
  private final List<List<Counts>> totals = new ArrayList<>();
  private final boolean resumedAsBegun;
  private final boolean unlocked;
  private final List<Double> levels;
  private int next;

  StudyRun(
      Analysis asked, Design design, Wanted wanted, @Nullable Path directory, boolean unlocked) {
    this.unlocked = unlocked;
    levels = wanted.levels().isEmpty() ? List.of(asked.alpha()) : wanted.levels();
    Analysis begun = directory == null ? asked : asBegun(asked, levels, design, directory);
    resumedAsBegun = !begun.withAlpha(asked.alpha()).toString().equals(asked.toString());
    boolean eachRun = wanted.eachRun() || directory != null || design.sizeReference() != null;
    Plan plan =
        Plan.of(begun)
            .with(
                own -> {
                  own.decisionsOnly = true;
                  // A p-value that is kept must be whole, and warp speed needs each replicate.
                  own.drawing =
                      own.sequential() || design.warpSpeed() || eachRun
                          ? own.drawing
                          : Plan.Drawing.CURTAILED;
                });
    analysis = plan.analysis();
    this.design = design;
    cells = design.cells();
    Map<List<Object>, Report> trials = new HashMap<>();
    for (Cell cell : cells) {
      layouts.add(layout(analysis, cell, trials));
    }
    int rows = layouts.get(0).results().size() + 1;
    method =
        new StudyUnit.Method(
            analysis.withThreads(1),
            rows,
            design.warpSpeed(),
            design.sizeReference() != null,
            eachRun);
    boolean diagnoses = plan.question == Plan.Question.DIAGNOSIS;
    checkpoint =
        directory == null
            ? null
            : new Checkpoint(
                directory,
                design.describe(analysis),
                diagnoses || plan.checks.stream().anyMatch(Check.standard()::contains));
    stored = checkpoint == null ? new BitSet() : checkpoint.finished();
    stale = checkpoint == null ? new BitSet() : checkpoint.stale(stored);
    // Every answer of a diagnosis rests on the search, so a cell that the old one only began starts
    // again.
    int size = design.unitsPerCell();
    for (int from = 0;
        checkpoint != null && diagnoses && from < cells.size() * size;
        from += size) {
      if (stale.get(from, from + size).cardinality() < size) {
        for (int unit = stale.nextSetBit(from);
            unit >= 0 && unit < from + size;
            unit = stale.nextSetBit(unit + 1)) {
          checkpoint.setAside(unit);
          stored.clear(unit);
          stale.clear(unit);
          restarted.set(from / size);
        }
      }
    }
  }

  /**
   * A trial names the rows, and turns a wrong option into an error before any run fails on it. A
   * built-in model is tried on white noise of the cell's shape. A user's may take only values of
   * its own kind, and is tried on the cell's first series.
   */
  private static Report layout(Analysis analysis, Cell cell, Map<List<Object>, Report> known) {
    TimeSeries white = cell.trial();
    NullModel bound = NamedModel.unwrapped(analysis.model().forSeries(white));
    Analysis once = analysis.withReplicates(1);
    if (bound instanceof QuickFits || VectorModel.is(bound)) {
      return known.computeIfAbsent(Shapes.key(white), key -> once.run(white));
    }
    for (int run = 0; ; run++) {
      try {
        return once.run(cell.series(cell.key(analysis.seed()), run));
      } catch (InputException e) {
        if (run == MOST_TRIALS) {
          throw e;
        }
      }
    }
  }

  /**
   * A study finishes at the level at which it began, if that is among those asked for. One that
   * release 1.0 began, when there was one battery and no check, finishes that way.
   */
  private static Analysis asBegun(
      Analysis asked, List<Double> levels, Design design, Path directory) {
    Plan plan = Plan.of(asked);
    boolean open =
        (plan.battery == null || plan.judgesAsAtFirst())
            && Check.standard().containsAll(plan.checks);
    return Stream.concat(Stream.of(asked.alpha()), levels.stream())
        .distinct()
        .map(asked::withAlpha)
        .flatMap(
            own ->
                open
                    ? Stream.of(own.withBattery(Battery.standard1()).withChecks(List.of()), own)
                    : Stream.of(own))
        .filter(own -> new Checkpoint(directory, design.describe(own), false).isBegun())
        .findFirst()
        .orElse(asked);
  }

  List<Rate> run(StudyEngine engine, Progress progress) {
    int count = Math.multiplyExact(cells.size(), design.unitsPerCell());
    int[] open = IntStream.range(0, count).filter(unit -> !stored.get(unit)).toArray();
    List<StudyUnit> units =
        new AbstractList<>() {
          @Override
          public StudyUnit get(int i) {
            return unit(open[i]);
          }

          @Override
          public int size() {
            return open.length;
          }
        };
    progress.expect(units.stream().mapToLong(StudyUnit::runs).sum());
    advance();
    engine.run(
        units,
        progress,
        tally -> {
          if (checkpoint != null) {
            checkpoint.save(tally.unit, tally.rows);
          }
          accept(tally);
        });
    if (next < count) {
      throw new IllegalStateException("the engine did not return unit " + next);
    }
    List<CellRates> rates = IntStream.range(0, cells.size()).mapToObj(this::rates).toList();
    return levels.stream()
        .flatMap(
            level ->
                IntStream.range(0, cells.size() * method.rows())
                    .mapToObj(i -> rates.get(i / method.rows()).row(i % method.rows(), level)))
        .toList();
  }

  private StudyUnit unit(int index) {
    int inCell = index % design.unitsPerCell();
    int first = design.firstRun(inCell);
    return new StudyUnit(
        index,
        cells.get(index / design.unitsPerCell()),
        first,
        design.firstRun(inCell + 1) - first,
        method);
  }

  private synchronized void accept(StudyTally tally) {
    early.put(tally.unit, tally);
    advance();
  }

  private synchronized void advance() {
    while (true) {
      StudyTally tally =
          checkpoint != null && stored.get(next)
              ? new StudyTally(next, checkpoint.load(next))
              : early.remove(next);
      if (tally == null) {
        return;
      }
      if (next++ % design.unitsPerCell() == 0) {
        totals.add(
            Stream.generate(() -> new Counts().reserving(method.eachRun() ? design.runs() : 0))
                .limit(method.rows())
                .toList());
        current.add(new Counts());
      }
      if (!stale.get(tally.unit)) {
        current.get(current.size() - 1).addAll(tally.rows.get(method.rows() - 1));
      }
      for (int row = 0; row < method.rows(); row++) {
        totals.get(totals.size() - 1).get(row).addAll(tally.rows.get(row));
      }
    }
  }

  private CellRates rates(int at) {
    return new CellRates(
        Plan.of(analysis),
        design,
        cells.get(at),
        layouts.get(at),
        totals.get(at),
        current.get(at),
        referenceTotals(cells.get(at)),
        checkpointWarnings(at));
  }

  private List<String> checkpointWarnings(int at) {
    List<String> warnings = new ArrayList<>();
    if (restarted.get(at)) {
      warnings.add(
          "the search has changed since some checkpoints were stored, so their runs were made"
              + " again; their files now end in .old");
    } else if (current.get(at).answered < totals.get(at).get(method.rows() - 1).answered) {
      warnings.add(
          "the search has changed since the checkpoints were stored, so the firm rate is that of "
              + (current.get(at).answered > 0
                  ? "the " + current.get(at).answered + " new runs alone"
                  : "the earlier search")
              + (Plan.of(analysis).question == Plan.Question.DIAGNOSIS ? ", as is the rate" : ""));
    }
    if (unlocked) {
      warnings.add(
          "the checkpoints' file system has no locks, so keep other studies out of their"
              + " directory");
    }
    if (resumedAsBegun) {
      warnings.add(
          "the checkpoints began under the battery standard-1 without checks, and so it finished");
    }
    return warnings;
  }

  private @Nullable List<Counts> referenceTotals(Cell cell) {
    DataProcess reference = design.sizeReference();
    if (reference == null) {
      return null;
    }
    String label = new Cell(reference, cell.length(), cell.noise()).label();
    int at =
        IntStream.range(0, cells.size())
            .filter(i -> cells.get(i).label().equals(label))
            .findFirst()
            .orElseThrow();
    return totals.get(at);
  }
}
