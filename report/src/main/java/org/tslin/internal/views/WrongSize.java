package org.tslin.internal.views;

import java.util.List;
import org.tslin.diagnosis.TestRow;

/**
 * Whether an asymptotic test misses its level on the replicates, by half of it and by three
 * standard errors.
 */
final class WrongSize {
  private WrongSize() {}

  static boolean of(TestRow row, List<TestRow> table, double alpha) {
    Double size = row.actualSize();
    int replicates =
        table.stream()
            .filter(other -> other.statistic().equals(row.statistic()))
            .map(other -> other.conventions().get("replicates"))
            .filter(Number.class::isInstance)
            .mapToInt(count -> ((Number) count).intValue())
            .findFirst()
            .orElse(1);
    return size != null
        && Math.abs(size - alpha)
            > Math.max(alpha / 2, 3 * Math.sqrt(alpha * (1 - alpha) / replicates));
  }
}
