package org.tslin.models;

import java.util.List;
import org.tslin.SearchPart;
import org.tslin.TimeSeries;

/**
 * A term that the search may add to a linear model. Register it with {@code add(SearchTerm.class,
 * ...)}. For an event that may fall in any row, extend {@link Intervention}.
 *
 * @since 1.3
 */
public interface SearchTerm extends SearchPart {
  /** What a term describes. The standard checks are named after these. */
  enum Kind {
    /** A slow change of the level. */
    TREND,
    /** An effect of the dates. */
    CALENDAR,
    /** Any other column of the regression. */
    REGRESSOR,
    /**
     * An event that is over soon, so that a heavy tail or a burst of volatility can pass for it.
     */
    OUTLIER,
    /** An event that lasts. */
    BREAK,
    /** A variance that depends on time alone. */
    VARIANCE
  }

  /** Returns what it describes. */
  Kind kind();

  /**
   * Returns the forms that the term might take in this series. The search keeps at most one.
   *
   * @param series on the scale that is being tried
   * @param period that of the model's season, or 0
   * @param differences how many the model takes, seasonal ones included
   */
  List<Term> candidates(TimeSeries series, int period, int differences);
}
