package org.tslin.internal.processes;

import java.io.Serializable;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.tslin.DatedBy;
import org.tslin.TimeSeries;
import org.tslin.internal.calendar.CalendarDays;
import org.tslin.internal.calendar.Spacing;
import org.tslin.internal.numerics.Filters;
import org.tslin.study.DataProcess;
import org.tslin.study.Noise;

/**
 * Linear processes with the blemishes of real series. R1 to R15 guided the design of the diagnosis;
 * Y1 to Y5 were written after it was tuned.
 */
record Blemished(String name, Shaping path, int period, boolean dated) implements DataProcess {
  /** Turns innovations into the series. */
  interface Shaping extends Serializable {
    double[] of(double[] e);
  }

  @Override
  public double[] sample(int length, Noise noise, UniformRandomProvider random) {
    double[] e = new double[length];
    noise.fill(random, e);
    return path.of(e);
  }

  @Override
  public OptionalInt statedPeriod() {
    return period > 0 ? OptionalInt.of(period) : OptionalInt.empty();
  }

  @Override
  public TimeSeries draw(int length, Noise noise, UniformRandomProvider random) {
    TimeSeries series = DataProcess.super.draw(length, noise, random);
    return dated ? series.withDates(Timeline.MONTHS.dates(length)) : series;
  }

  static List<Catalogue.Entry> entries() {
    return List.of(
        entry(
            "R1",
            4,
            "G: 100 exp of the sum of 0.007 + 0.008 u, where u is an AR(1) of 0.35",
            e -> exp(growth(e))),
        entry(
            "R2",
            4,
            "R1, and the sd halves after 40%",
            e -> exp(growth(scaled(e, s -> s < 0.4 ? 1 : 0.5)))),
        entry("R3", 4, "R1, with five lower values near the end", e -> exp(slump(growth(e)))),
        entry("R4", 4, "R1 with both", e -> exp(slump(growth(scaled(e, s -> s < 0.4 ? 1 : 0.5))))),
        entry(
            "R5",
            0,
            "an AR(1) of 0.5, with steps of +4 and -5",
            e -> event(event(ar(e, 0.5), 0.33, 4, 1), 0.7, -5, 1)),
        entry(
            "R6",
            0,
            "an AR(1) of 0.5, with a step of 4 and two outliers of 7",
            e -> event(event(event(ar(e, 0.5), 0.5, 4, 1), 0.2, 7, 0), 0.8, -7, 0)),
        entry(
            "R7",
            0,
            "an AR(1) of 0.5, whose sd is 2.5 from 35% to 60%",
            e -> ar(scaled(e, s -> s >= 0.35 && s < 0.6 ? 2.5 : 1), 0.5)),
        entry(
            "R8",
            0,
            "an AR(1) of 0.5, whose sd is exp(-1.2 t / n)",
            e -> ar(scaled(e, s -> Math.exp(-1.2 * s)), 0.5)),
        entry(
            "R9",
            0,
            "an AR(1) of 0.3, with a shock of 9 that decays at 0.7",
            e -> event(ar(e, 0.3), 0.5, 9, 0.7)),
        entry(
            "R10",
            0,
            "a random walk with two jumps and an outlier, of 8 or 9",
            e -> event(event(event(ar(e, 1), 0.3, 8, 1), 0.7, -9, 1), 0.5, 8, 0)),
        entry(
            "R11",
            12,
            "exp of the airline model with a trading-day effect",
            e -> exp(workdays(airline(e)))),
        entry(
            "R12",
            12,
            "a monthly pattern plus an AR(1) of 0.5, whose sd is 1.5 + 0.75 cos(2 pi t / 12)",
            e ->
                pattern(ar(each(e, t -> e[t] * (1.5 + 0.75 * Math.cos(Math.PI * t / 6))), 0.5), 4)),
        entry(
            "R13",
            0,
            "(6 + an AR(1) of 0.8) squared",
            e -> Arrays.stream(ar(e, 0.8)).map(u -> (6 + u) * (6 + u)).toArray()),
        entry(
            "R14",
            0,
            "exp(3 + 0.4 times an AR(1) of 0.7)",
            e -> Arrays.stream(ar(e, 0.7)).map(u -> Math.exp(3 + 0.4 * u)).toArray()),
        entry(
            "R15",
            0,
            "a trend that bends, plus an AR(1) of 0.6",
            e -> {
              double[] u = ar(e, 0.6);
              return each(u, t -> u[t] + 0.02 * t + 0.08 * Math.max(0, t - u.length / 2.0));
            }),
        entry(
            "Y1",
            4,
            "R4, with a lasting fall of 4% after 70%",
            e -> exp(event(slump(growth(scaled(e, s -> s < 0.4 ? 1 : 0.5))), 0.7, -0.04, 1))),
        entry(
            "Y2",
            12,
            "R11 with a step, a fading shock and an sd that halves after 60%",
            e ->
                exp(
                    event(
                        event(workdays(airline(scaled(e, s -> s < 0.6 ? 1 : 0.5))), 0.3, 0.15, 1),
                        0.75,
                        -0.12,
                        0.7))),
        entry(
            "Y3",
            12,
            "an MA(2) of 0.8 and 0.5, with a pattern, a trend and two outliers of 7",
            e -> {
              double[] u =
                  each(e, t -> e[t] + (t < 2 ? 0 : 0.8 * e[t - 1] + 0.5 * e[t - 2]) + 0.03 * t);
              return event(event(pattern(u, 3), 0.25, 7, 0), 0.6, -7, 0);
            }),
        entry(
            "Y4",
            0,
            "an AR(1) of 0.6 whose sd is 1, 3 and then 1.5, with a step of 5 and a shock of 14 that"
                + " decays at 0.85",
            e ->
                event(
                    event(ar(scaled(e, s -> s < 0.3 ? 1 : s < 0.55 ? 3 : 1.5), 0.6), 0.15, 5, 1),
                    0.8,
                    14,
                    0.85)),
        entry(
            "Y5",
            0,
            "exp of 0.3 times an AR(1) of 0.7 whose sd grows to 2.5, with a trend and three"
                + " outliers of 6",
            e -> {
              double[] u =
                  event(
                      event(
                          event(ar(scaled(e, s -> Math.pow(2.5, s)), 0.7), 0.1, 6, 0), 0.35, -6, 0),
                      0.36,
                      6,
                      0);
              return exp(each(u, t -> 0.3 * u[t] + 0.01 * t));
            }));
  }

  private static Catalogue.Entry entry(String name, int period, String description, Shaping path) {
    return new Catalogue.Entry(new Blemished(name, path, period, period == 12), description);
  }

  private static double[] each(double[] like, IntToDoubleFunction value) {
    return IntStream.range(0, like.length).mapToDouble(value).toArray();
  }

  /** Multiplies by a function of the share of the rows that has passed. */
  private static double[] scaled(double[] e, DoubleUnaryOperator sd) {
    return each(e, t -> e[t] * sd.applyAsDouble((double) t / e.length));
  }

  private static double[] ar(double[] e, double phi) {
    double[] x = e.clone();
    Filters.forward(x, 1, x.length, new double[] {phi});
    return x;
  }

  private static double[] ma(double[] e, double theta, int lag) {
    return each(e, t -> e[t] + (t < lag ? 0 : theta * e[t - lag]));
  }

  private static double[] exp(double[] logs) {
    return each(logs, t -> 100 * Math.exp(logs[t]));
  }

  private static double[] growth(double[] e) {
    double[] u = ar(e, 0.35);
    return ar(each(u, t -> 0.007 + 0.008 * u[t]), 1);
  }

  private static double[] slump(double[] logs) {
    double[] falls = {0.015, 0.10, 0.03, 0.02, 0.008};
    int first = (int) (0.93 * logs.length);
    return each(
        logs, t -> logs[t] - (t >= first && t - first < falls.length ? falls[t - first] : 0));
  }

  /** A rate of 0 is a pulse, and one of 1 a step. */
  private static double[] event(double[] x, double at, double size, double rate) {
    int row = (int) (at * x.length);
    return each(x, t -> x[t] + (t < row ? 0 : size * Math.pow(rate, t - row)));
  }

  private static double[] pattern(double[] x, double size) {
    return each(
        x, t -> x[t] + size * (Math.sin(Math.PI * t / 6) + 0.4 * Math.cos(Math.PI * t / 2)));
  }

  private static double[] airline(double[] e) {
    double[] w = ar(ma(ma(e, -0.4, 1), -0.6, 12), 1);
    for (int t = 12; t < w.length; t++) {
      w[t] += w[t - 12];
    }
    return pattern(each(w, t -> 0.02 * w[t] + 0.005 * t), 0.15);
  }

  private static double[] workdays(double[] logs) {
    List<Temporal> dates = Timeline.MONTHS.dates(logs.length);
    return each(
        logs,
        t ->
            logs[t]
                + 0.006
                    * CalendarDays.of(
                            Spacing.start(dates.get(t)), Spacing.Unit.MONTHLY, DatedBy.START)
                        .tradingDays());
  }
}
