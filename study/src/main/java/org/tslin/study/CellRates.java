package org.tslin.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tslin.Report;
import org.tslin.Result;
import org.tslin.Verdict;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.runs.Cell;
import org.tslin.internal.runs.Counts;
import org.tslin.internal.runs.Design;
import org.tslin.internal.runs.RateFacts;
import org.tslin.internal.runs.RunValues;

/**
 * Turns the counts of a finished cell into its rates.
 *
 * @param layout a trial that names the rows
 * @param totals the counts of each row, with the verdict last
 * @param current the verdicts of the runs that today's search made
 * @param reference the totals of the cell that sets the size, if there is one
 * @param checkpointWarnings those that the verdict's row carries
 */
record CellRates(
    Plan plan,
    Design design,
    Cell cell,
    Report layout,
    List<Counts> totals,
    Counts current,
    @Nullable List<Counts> reference,
    List<String> checkpointWarnings) {

  /**
   * A checkpoint from before release 1.3 has the count at its own level, and bins if it was
   * size-adjusted.
   */
  private double rate(Counts counts, double level, List<String> warnings) {
    if (level == plan.alpha || counts.answered == 0) {
      return counts.rejected / (double) counts.answered;
    }
    if (counts.runs.size() == design.runs()) {
      return Arrays.stream(counts.runs.p()).filter(p -> p <= level).count()
          / (double) counts.answered;
    }
    double rate = counts.binnedRate(level);
    warnings.add(
        "an earlier release stored the checkpoints without each run's p-value, so "
            + (Double.isNaN(rate)
                ? "only the level " + plan.alpha + " has a rate; give another directory"
                : "the other levels may be up to 2.5% too wide"));
    return rate;
  }

  Rate row(int row, double level) {
    Counts counts = totals.get(row);
    Result test = row < layout.results().size() ? layout.results().get(row) : null;
    // A statistic that white noise gives a value and no p-value cannot take this calibrator.
    boolean lacksLaw =
        counts.answered == 0
            && test != null
            && test.value() != null
            && test.p() == null
            && test.replicates().isEmpty();
    List<String> warnings = new ArrayList<>(counts.warnings);
    if (test == null) {
      warnings.addAll(checkpointWarnings);
    }
    if (!design.warpSpeed()
        && level * (plan.replicates() + 1.0) < 1
        && (test == null ? plan.firstResampler() != null : !test.replicates().isEmpty())) {
      warnings.add(
          "with "
              + plan.replicates()
              + " replicates no p-value can reach the level "
              + level
              + ", so the rate is 0; use at least "
              + (int) Math.ceil(1 / level - 1));
    }
    double n = counts.answered;
    double rate = rate(counts, level, warnings);
    boolean own = level == plan.alpha;
    String judge =
        layout.verdict().members().stream()
            .map(Verdict.Member::calibration)
            .distinct()
            .collect(Collectors.joining("+"));
    StudyRow plain =
        new StudyRow(
            cell.process().name(),
            cell.length(),
            cell.noise().name(),
            test == null ? "verdict" : test.statistic(),
            test == null ? null : test.lags(),
            test == null ? judge : test.calibration(),
            design.runs(),
            lacksLaw ? 0 : design.runs() - counts.answered,
            finite(rate),
            finite(
                Math.sqrt(
                    (design.warpSpeed() && (test == null || !test.replicates().isEmpty()) ? 2 : 1)
                        * rate
                        * (1 - rate)
                        / n)),
            reference == null ? null : counts.rateAtSizeOf(reference.get(row), level),
            test == null && own ? finite(counts.anyRejected / n) : null,
            test == null ? null : finite(counts.sum / n),
            test == null ? null : finite((counts.squares - counts.sum * counts.sum / n) / (n - 1)),
            counts.reason.isEmpty() ? null : counts.reason,
            warnings);
    boolean checked = test == null && own && !plan.checks.isEmpty();
    Counts firm = current.answered > 0 ? current : counts;
    return new Rate(
        new RateFacts(
            plain,
            checked ? finite(firm.sum / firm.answered) : null,
            plan.model.name(),
            level,
            test != null
                && plan.statistics.stream()
                    .anyMatch(one -> one.twoSided() && one.name().equals(test.statistic()))),
        counts.runs.size() == design.runs() ? counts.runs : new RunValues());
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? Double.valueOf(value) : null;
  }
}
