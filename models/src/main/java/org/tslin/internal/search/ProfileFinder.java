package org.tslin.internal.search;

import java.util.List;
import java.util.function.Function;
import org.tslin.TimeSeries;
import org.tslin.models.SearchTerm;
import org.tslin.models.Term;

/** A term of the variance that places itself from the errors. */
public interface ProfileFinder extends SearchTerm {
  /**
   * No stretch or season may have less than this share of the variance, or a run of equal values
   * would win everything.
   */
  double FLOOR = 1e-3;

  /**
   * Returns what gives its profiles from squared errors of mean 1.
   *
   * @param rows the rows of the series that the squares belong to
   */
  Function<double[], List<FixedVariance>> on(TimeSeries frame, int period, int[] rows);

  /** Whether it repeats, so that it multiplies a slow profile and is no rival to it. */
  default boolean repeats() {
    return false;
  }

  @Override
  default SearchTerm.Kind kind() {
    return SearchTerm.Kind.VARIANCE;
  }

  @Override
  default List<Term> candidates(TimeSeries series, int period, int differences) {
    return List.of();
  }
}
