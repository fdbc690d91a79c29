package org.tslin.internal.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tslin.Analysis;
import org.tslin.internal.formulas.FormulaProcess;
import org.tslin.internal.processes.MeasuredProcess;
import org.tslin.internal.processes.SumProcess;
import org.tslin.study.DataProcess;
import org.tslin.study.Noise;

/**
 * What a study crosses, and how its runs are cut into units. The cut depends on the runs alone, so
 * that checkpoints fit any machine.
 */
public record Design(
    List<DataProcess> processes,
    List<Integer> lengths,
    List<Noise> noises,
    int runs,
    boolean warpSpeed,
    @Nullable DataProcess sizeReference) {
  private static final int LARGEST_UNIT = 500;
  private static final int UNITS_WANTED = 40;

  /** The processes, led by the size reference if it is not among them. */
  public List<Cell> cells() {
    List<DataProcess> all = new ArrayList<>(processes);
    if (sizeReference != null
        && all.stream().noneMatch(process -> process.name().equals(sizeReference.name()))) {
      all.add(0, sizeReference);
    }
    return all.stream()
        .flatMap(
            process ->
                lengths.stream()
                    .flatMap(
                        length -> noises.stream().map(noise -> new Cell(process, length, noise))))
        .toList();
  }

  /** At warp speed a unit pools its replicates, so it is as large as allowed. */
  public int unitsPerCell() {
    return Math.max((runs - 1) / LARGEST_UNIT + 1, warpSpeed ? 1 : Math.min(runs, UNITS_WANTED));
  }

  public int firstRun(int unitInCell) {
    return (int) ((long) runs * unitInCell / unitsPerCell());
  }

  public String describe(Analysis analysis) {
    return "processes="
        + processes.stream().map(DataProcess::name).toList()
        + " lengths="
        + lengths
        + " noises="
        + noises.stream().map(Noise::name).toList()
        + " runs="
        + runs
        + " warp-speed="
        + warpSpeed
        + " size-adjust="
        + (sizeReference == null ? "none" : sizeReference.name())
        + formulas()
        + " "
        + analysis;
  }

  /** A name does not identify a user's formula. Empty for other processes, as in release 1.0. */
  private String formulas() {
    return Stream.concat(processes.stream(), Stream.ofNullable(sizeReference))
        .map(Design::formula)
        .distinct()
        .collect(Collectors.joining());
  }

  private static String formula(DataProcess process) {
    if (process instanceof SumProcess sum) {
      return formula(sum.base());
    }
    if (process instanceof MeasuredProcess measured) {
      return formula(measured.signal());
    }
    return process instanceof FormulaProcess own
        ? " " + own.name() + "={" + own.formula() + "}"
        : "";
  }
}
