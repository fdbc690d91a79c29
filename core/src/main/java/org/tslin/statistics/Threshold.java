package org.tslin.statistics;

import java.util.List;
import org.tslin.Law;
import org.tslin.NotApplicableException;
import org.tslin.Remarks;
import org.tslin.internal.sample.Workbench;
import org.tslin.internal.scores.LagBasis;

/** A second autoregression where x_{t-delay} lies below an unknown threshold. */
record Threshold(int delay) implements Alternative {
  @Override
  public String label() {
    return "threshold";
  }

  @Override
  public long terms(long p) {
    return p + 1;
  }

  @Override
  public double value(Workbench bench, int order) {
    return split(bench, order).f();
  }

  @Override
  public void remark(Workbench bench, int order, Remarks remarks) {
    remarks.note("threshold", bench.xInUnits()[split(bench, order).index()]);
  }

  private ThresholdSearch.Split split(Workbench bench, int order) {
    LagBasis basis = LagBasis.underTheNull(bench, order);
    return bench.memo(
        List.of(this, order),
        ThresholdSearch.Split.class,
        () ->
            bench
                .workspace(ThresholdSearch.class, ThresholdSearch.class, ThresholdSearch::new)
                .largestF(basis, bench.x(), bench.xLength() - basis.rows - delay));
  }

  @Override
  public Law law(Workbench bench, int order, Remarks remarks) {
    throw new NotApplicableException(
        "the distribution of the largest F depends on the process, so it has no table; use"
            + " bootstrap");
  }
}
