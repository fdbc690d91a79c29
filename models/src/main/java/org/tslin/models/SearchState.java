package org.tslin.models;

import java.util.Optional;
import java.util.OptionalInt;
import org.tslin.Departure;
import org.tslin.FittedModel;
import org.tslin.NullModel;
import org.tslin.TimeSeries;

/**
 * What a {@link ModelFamily} is told: a model that the search has fitted, and what the last test
 * found. Only the library implements it.
 *
 * @since 1.3
 */
public interface SearchState {
  /** Returns the series, on the scale that was chosen. */
  TimeSeries series();

  /** Returns the fit to go on from. */
  FittedModel fit();

  /**
   * Returns whether the findings are those of this fit, and not of the one that it was made from.
   */
  boolean tested();

  /** Returns whether the last test rejected. */
  boolean rejected();

  /**
   * Returns the lag at which a departure was found, or 0 if none stands out; empty if it was not
   * found.
   */
  OptionalInt found(Departure departure);

  /** Returns the next model for a departure, as the fit's {@link FittedModel#enlarged} names it. */
  Optional<NullModel> larger(Departure departure);

  /** Returns a model with the events, season and trend of the fit's regression. */
  NullModel withTerms(NullModel model);
}
