package org.tslin;

import java.io.Serializable;
import java.util.List;
import org.tslin.internal.series.Series;

/**
 * A series as it was read: its values, what they were before any transform, and what was done on
 * the way. Immutable.
 *
 * @since 1.2
 */
public final class Reading implements Serializable {
  final Series series;

  Reading(Series series) {
    this.series = series;
  }

  /** Takes a series as it is. Its gaps keep their places. */
  public static Reading of(TimeSeries series) {
    return new Reading(Series.of(series));
  }

  /** Returns the name of the series. */
  public String name() {
    return series.name;
  }

  /**
   * Returns the values after the transforms.
   *
   * @throws InputException if they could not be read
   */
  public TimeSeries series() {
    if (series.error != null) {
      throw InputException.of(series.error);
    }
    return series.data;
  }

  /** Returns what was skipped, sorted or dropped. */
  public List<Message> notes() {
    return series.notes;
  }
}
