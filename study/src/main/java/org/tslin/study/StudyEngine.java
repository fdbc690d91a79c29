package org.tslin.study;

import java.util.List;
import java.util.function.Consumer;
import org.tslin.Progress;
import org.tslin.internal.numerics.Parallel;

/**
 * Runs the units of a study, in any order and anywhere. The study's numbers do not depend on the
 * engine.
 */
@FunctionalInterface
public interface StudyEngine {
  /** Returns the engine that runs on this machine. */
  static StudyEngine local(int threads) {
    return (units, progress, finished) ->
        Parallel.forEach(
            units.size(), threads, () -> i -> finished.accept(units.get(i).run(progress)));
  }

  /**
   * Runs every unit.
   *
   * @param progress to be advanced by the runs of each unit
   * @param finished takes each unit's tally once, from any thread
   */
  void run(List<StudyUnit> units, Progress progress, Consumer<StudyTally> finished);
}
