package org.tslin.internal.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tslin.TimeSeries;
import org.tslin.internal.numerics.Passband;
import org.tslin.internal.series.Series;
import org.tslin.internal.series.Transform;

/** Whether a series is band-limited, and what is then said of it. */
public final class BandLimit {
  public static final String REMEDY = "a floor of white noise with 5% of its standard deviation";

  private BandLimit() {}

  /** Returns the band of a series that still needs a noise floor. */
  public static Optional<Passband> of(Series series) {
    return series.transforms.stream().anyMatch(Transform::addsNoise)
        ? Optional.empty()
        : Passband.of(series.values);
  }

  /** Names a band, as in "1 to 38 Hz". */
  public static String words(Passband band, TimeSeries series) {
    double unit = series.rate().orElse(1);
    return Stream.of(band.low(), band.high())
            .map(
                end ->
                    new BigDecimal(end * unit)
                        .round(new MathContext(2))
                        .stripTrailingZeros()
                        .toPlainString())
            .collect(Collectors.joining(" to "))
        + (series.rate().isPresent() ? " Hz" : " cycles a row");
  }
}
