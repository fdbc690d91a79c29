package org.tslin.internal.processes;

import static org.tslin.internal.processes.StandardNoise.plain;

import java.io.Serializable;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tslin.DatedBy;
import org.tslin.InputException;
import org.tslin.Spec;
import org.tslin.internal.calendar.CalendarDays;
import org.tslin.internal.calendar.CalendarSeason;
import org.tslin.internal.calendar.Spacing;
import org.tslin.internal.numerics.Kernels;
import org.tslin.internal.text.Names;

/** The terms of the null models, as terms of a process. A date is a share of the rows. */
public final class ModelTerms {
  private ModelTerms() {}

  private static double[] each(int length, IntToDoubleFunction value) {
    return IntStream.range(0, length).mapToDouble(value).toArray();
  }

  private static double[] withSpread(double[] values, double size) {
    Kernels.centre(values, values, values.length);
    double squares = Kernels.dot(values, values, values.length);
    Kernels.scale(
        values, squares == 0 ? 0 : size * Math.sqrt(values.length / squares), values.length);
    return values;
  }

  private static double share(Spec spec) {
    double at = spec.number("at", 0.5);
    if (!(at > 0 && at < 1)) {
      throw new InputException("at must be a share between 0 and 1, such as 0.5, not " + at);
    }
    return at;
  }

  private static int row(double at, int length) {
    return (int) Math.round(at * length);
  }

  private static double positive(Spec spec, String key, double fallback) {
    double value = spec.number(key, fallback);
    if (!(value > 0)) {
      throw new InputException(key + " must be positive, not " + value);
    }
    return value;
  }

  private static String name(String term, Object... options) {
    return Names.spec(
        term,
        IntStream.range(0, options.length / 2)
            .mapToObj(
                i ->
                    options[2 * i]
                        + "="
                        + (options[2 * i + 1] instanceof Double number
                            ? plain(number)
                            : options[2 * i + 1]))
            .toArray(String[]::new));
  }

  public static AddedTerm pulse(Spec spec) {
    double at = share(spec);
    double size = spec.number("size", 6);
    return new AddedTerm.Fixed(
        name("pulse", "at", at, "size", size), n -> each(n, t -> t == row(at, n) ? size : 0), null);
  }

  public static AddedTerm decay(Spec spec) {
    double at = share(spec);
    double size = spec.number("size", 6);
    double rate = positive(spec, "rate", 0.7);
    return new AddedTerm.Fixed(
        name("decay", "at", at, "size", size, "rate", rate),
        n -> each(n, t -> t < row(at, n) ? 0 : size * Math.pow(rate, t - row(at, n))),
        null);
  }

  public static AddedTerm bend(Spec spec) {
    double at = share(spec);
    double slope = spec.number("slope", 0.05);
    return new AddedTerm.Fixed(
        name("bend", "at", at, "slope", slope),
        n -> each(n, t -> slope * Math.max(0, t - row(at, n))),
        null);
  }

  public static AddedTerm fourier(Spec spec) {
    int pairs = spec.argumentCount() > 0 ? spec.integer(0) : 1;
    double period = positive(spec, "period", 12);
    double size = positive(spec, "size", 2);
    if (pairs < 1 || 2.0 * pairs > period) {
      throw new InputException("fourier takes at least one pair, and at most half its period");
    }
    return new AddedTerm.Fixed(
        Names.spec(
            "fourier", String.valueOf(pairs), "period=" + plain(period), "size=" + plain(size)),
        n ->
            withSpread(
                each(
                    n,
                    t ->
                        IntStream.rangeClosed(1, pairs)
                            .mapToDouble(k -> Math.cos(2 * Math.PI * k * t / period + k) / k)
                            .sum()),
                size),
        null);
  }

  /** A function of a month's days. */
  public interface OfMonth extends Serializable {
    double of(CalendarDays days);
  }

  public static AddedTerm monthly(String term, Spec spec, OfMonth value) {
    double size = positive(spec, "size", 1);
    return new AddedTerm.Fixed(
        name(term, "size", size),
        n ->
            withSpread(
                Timeline.MONTHS.dates(n).stream()
                    .mapToDouble(
                        date ->
                            value.of(
                                CalendarDays.of(
                                    Spacing.start(date), Spacing.Unit.MONTHLY, DatedBy.START)))
                    .toArray(),
                size),
        Timeline.MONTHS);
  }

  /** The levels rise as the season squared. */
  public static AddedTerm seasonalMeans(Spec spec) {
    CalendarSeason by = spec.choice("by", CalendarSeason.MONTH);
    double size = positive(spec, "size", 2);
    return new AddedTerm.Fixed(
        name("seasonal-means", "by", Names.label(by), "size", size),
        n ->
            withSpread(
                Timeline.of(by).dates(n).stream()
                    .mapToDouble(date -> Math.pow(by.of(Spacing.start(date)), 2))
                    .toArray(),
                size),
        Timeline.of(by));
  }

  public static AddedTerm varianceShift(Spec spec) {
    double at = share(spec);
    double ratio = positive(spec, "ratio", 0.5);
    return new AddedTerm.Scaling(
        name("variance-shift", "at", at, "ratio", ratio),
        n -> each(n, t -> t < row(at, n) ? 1 : ratio),
        null,
        0);
  }

  public static AddedTerm varianceTrend(Spec spec) {
    double ratio = positive(spec, "ratio", 0.3);
    return new AddedTerm.Scaling(
        name("variance-trend", "ratio", ratio),
        n -> each(n, t -> Math.pow(ratio, t / (double) n)),
        null,
        0);
  }

  /** The log of the scale is a cosine, whose ends differ by the ratio. */
  public static AddedTerm varianceSeason(Spec spec) {
    double ratio = positive(spec, "ratio", 3);
    if (spec.has("by")) {
      CalendarSeason by = spec.choice("by", CalendarSeason.MONTH);
      return new AddedTerm.Scaling(
          name("variance-season", "by", Names.label(by), "ratio", ratio),
          n ->
              Timeline.of(by).dates(n).stream()
                  .mapToDouble(date -> wave(ratio, by.of(Spacing.start(date)), by.count()))
                  .toArray(),
          Timeline.of(by),
          0);
    }
    int period = spec.integer("period", 12);
    if (period < 2) {
      throw new InputException("the period of variance-season must be 2 or more, not " + period);
    }
    return new AddedTerm.Scaling(
        name("variance-season", "period", period, "ratio", ratio),
        n -> each(n, t -> wave(ratio, t, period)),
        null,
        period);
  }

  private static double wave(double ratio, int season, int count) {
    return Math.pow(ratio, Math.cos(2 * Math.PI * season / count) / 2);
  }

  public static AddedTerm boxCox(Spec spec) {
    return new AddedTerm.InverseBoxCox(
        spec.number(0), spec.number("level", 0), positive(spec, "scale", 1));
  }
}
