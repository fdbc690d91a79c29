package org.tslin.internal.account;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tslin.TimeSeries;
import org.tslin.internal.text.Names;

/**
 * Something about a series that a linear model can allow for.
 *
 * @param term the spec that allows for it
 * @param row where it happens, from 0, or -1 if it has no one row
 * @param size an event's t, or a ratio of standard deviations
 */
public record Blemish(Kind kind, String term, int row, double size, String description)
    implements Serializable {
  /** The names of the terms. */
  public enum Kind {
    PULSE,
    SHIFT,
    DECAY,
    TREND,
    TRADING_DAYS,
    EASTER,
    VARIANCE_SHIFT,
    VARIANCE_TREND,
    VARIANCE_SEASON;

    public boolean ofVariance() {
      return this == VARIANCE_SHIFT || this == VARIANCE_TREND || this == VARIANCE_SEASON;
    }

    /** Whether it is over soon, so that a heavy tail or a burst of volatility can pass for it. */
    public boolean passing() {
      return this == PULSE || this == DECAY;
    }

    public boolean isEvent() {
      return passing() || this == SHIFT;
    }
  }

  static Blemish at(Kind kind, TimeSeries frame, int row, double size) {
    String where = frame.where(row);
    return new Blemish(
        kind,
        Names.label(kind)
            + "(at="
            + (frame.dates().isEmpty() ? String.valueOf(row + 1) : frame.dates().get(row))
            + ")",
        row,
        size,
        switch (kind) {
          case PULSE -> "an outlier at " + where;
          case SHIFT -> "a level shift at " + where;
          case DECAY -> "a shock at " + where + " that fades";
          default ->
              String.format(
                  Locale.ROOT,
                  "a variance break at %s, where the errors' standard deviation becomes %.2f times"
                      + " what it was",
                  where,
                  size);
        });
  }

  /** Lists them in words, with the events of a kind together. */
  public static List<String> phrases(List<Blemish> all, TimeSeries frame, boolean brief) {
    return all.stream()
        .collect(Collectors.groupingBy(Blemish::kind, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .flatMap(
            group -> {
              List<Blemish> own = group.getValue();
              if (own.size() == 1 || own.get(0).row < 0) {
                return own.stream().map(one -> brief ? one.brief(frame) : one.description);
              }
              String rows =
                  own.stream()
                          .limit(4)
                          .map(one -> frame.where(one.row))
                          .collect(Collectors.joining(", "))
                      + (own.size() > 4 ? " and " + (own.size() - 4) + " more" : "");
              return Stream.of(
                  switch (group.getKey()) {
                        case PULSE -> "outliers at ";
                        case SHIFT -> "level shifts at ";
                        case DECAY -> "fading shocks at ";
                        default -> "variance breaks at ";
                      }
                      + rows);
            })
        .toList();
  }

  /** Leaves out how much a variance changes. */
  private String brief(TimeSeries frame) {
    return switch (kind) {
      case VARIANCE_SHIFT -> "a variance break at " + frame.where(row);
      case VARIANCE_TREND -> "a trend in the variance";
      case VARIANCE_SEASON -> "a seasonal variance";
      default -> description;
    };
  }

  public static String terms(List<Blemish> all) {
    return all.stream().map(Blemish::term).collect(Collectors.joining("+"));
  }
}
