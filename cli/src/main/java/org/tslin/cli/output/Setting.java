package org.tslin.cli.output;

import java.io.Serializable;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.tslin.internal.input.Series;

/**
 * A series' first and last dates, its period and transforms, and why the default model became
 * seasonal.
 */
public record Setting(
    @Nullable String from,
    @Nullable String to,
    @Nullable Integer period,
    @Nullable String modelChoice,
    List<String> transforms)
    implements Serializable {
  public static Setting of(Series series) {
    List<Temporal> dates = series.data.dates();
    OptionalInt period = series.data.period();
    return new Setting(
        dates.isEmpty() ? null : dates.get(0).toString(),
        dates.isEmpty() ? null : dates.get(dates.size() - 1).toString(),
        period.isPresent() ? Integer.valueOf(period.getAsInt()) : null,
        null,
        series.transforms);
  }

  /** Takes the period of a seasonal model, which may have been typed in it or found in the data. */
  public Setting withSeason(int modelPeriod, @Nullable String why) {
    return new Setting(from, to, modelPeriod, why, transforms);
  }
}
