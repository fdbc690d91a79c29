package org.tslin.internal.search;

import org.tslin.Comparison;
import org.tslin.Progress;
import org.tslin.Registry;
import org.tslin.TimeSeries;
import org.tslin.internal.comparison.ModelFinder;
import org.tslin.internal.comparison.Standings;
import org.tslin.internal.engine.Plan;

/** Gives {@link Comparison} the search over the registered families. */
public final class FamilyFinder implements ModelFinder {
  @Override
  public Standings search(Plan plan, Registry registry, TimeSeries series, Progress progress) {
    return FamilySearch.run(plan, registry, series, progress);
  }
}
