package org.tslin.internal.results;

import java.util.List;
import java.util.stream.IntStream;
import org.tslin.internal.engine.Plan;
import org.tslin.internal.engine.Stopping;

/**
 * Finds the series of a batch that need more replicates. Of m series, k at the least p-value 1 / (B
 * + 1) are discoveries only if B + 1 is at least m / (k alpha). So the further replicates number
 * about m / alpha in all.
 */
public final class Discoveries {
  private static final int MOST_REPLICATES = 999_999;

  private final List<SeriesFacts> batch;
  private final int usual;
  private final int needed;

  public Discoveries(List<SeriesFacts> batch) {
    this.batch = batch;
    List<SeriesFacts> tested = batch.stream().filter(one -> one.p() != null).toList();
    Plan plan = tested.isEmpty() ? null : Plan.of(tested.get(0).analysis());
    usual = plan == null ? 0 : plan.replicates();
    // Failed replicates raise the least p-value a little.
    long least = tested.stream().filter(one -> reaches(one, 1.5)).count();
    if (plan == null
        || !plan.sequential()
        || plan.statedReplicates > 0
        || least == 0
        || least * plan.alpha * (usual + 1) >= tested.size()) {
      needed = 0;
    } else {
      needed =
          (int)
              Math.min(
                  MOST_REPLICATES,
                  1000 * Math.ceil(2.0 * tested.size() / (least * plan.alpha) / 1000) - 1);
    }
  }

  private boolean reaches(SeriesFacts one, double count) {
    Double p = one.p();
    return p != null && p * (usual + 1) <= count;
  }

  /** Returns the limit at which the smallest p-values can count. */
  public int replicatesNeeded() {
    return needed;
  }

  /** Returns the places of the series whose tests would go on under that limit. */
  public List<Integer> unsettled() {
    return IntStream.range(0, batch.size())
        .filter(i -> needed > 0 && reaches(batch.get(i), Stopping.REACHED + 0.5))
        .boxed()
        .toList();
  }
}
