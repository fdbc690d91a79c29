package org.tslin.internal.views;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tslin.Regime;
import org.tslin.TimeSeries;
import org.tslin.diagnosis.ImpulseResponse;
import org.tslin.internal.formats.Digits;
import org.tslin.internal.formats.Document;
import org.tslin.internal.formats.Fields;

/** The regimes of a fit and its impulse responses, in every format. */
public final class RegimeTables {
  private static final int MOST_SPELLS = 4;

  private RegimeTables() {}

  /**
   * Returns the first and the last row of each spell, from 0. A regime's rows are the last of the
   * series.
   */
  public static List<int[]> spells(Regime regime, TimeSeries series) {
    int skipped = series.length() - regime.probabilities().length;
    return regime.spells().stream()
        .map(spell -> new int[] {skipped + spell[0], skipped + spell[1]})
        .toList();
  }

  private static String place(TimeSeries series, int row) {
    return series.dates().isEmpty() ? String.valueOf(row + 1) : series.dates().get(row).toString();
  }

  private static String longest(Regime regime, TimeSeries series) {
    List<int[]> all = spells(regime, series);
    return regime.name()
        + ": "
        + all.stream()
            .sorted(Comparator.comparingInt(spell -> spell[0] - spell[1]))
            .limit(MOST_SPELLS)
            .sorted(Comparator.comparingInt(spell -> spell[0]))
            .map(
                spell ->
                    place(series, spell[0])
                        + (spell[1] > spell[0] ? " to " + place(series, spell[1]) : ""))
            .collect(Collectors.joining(", "))
        + (all.size() > MOST_SPELLS
            ? " and " + (all.size() - MOST_SPELLS) + " shorter spells"
            : "");
  }

  static void addTo(Document document, List<Regime> regimes, TimeSeries series) {
    if (regimes.isEmpty()) {
      return;
    }
    document.table(
        List.of("regime", "equation", "share", "usual length"),
        regimes.stream()
            .map(
                regime ->
                    List.of(
                        regime.name(),
                        regime.equation(),
                        Math.round(100 * regime.share()) + "%",
                        Digits.significant(regime.duration(), 2)))
            .toList(),
        2);
    Regime rarest = Collections.min(regimes, Comparator.comparingDouble(Regime::share));
    document.paragraph(
        "Here x1 is the last value and e the noise; any u1 is x1 less its own regime's mean."
            + " Lengths are in rows."
            + (rarest.spells().isEmpty()
                ? ""
                : " The "
                    + (series.dates().isEmpty() ? "rows" : "dates")
                    + " of the rarest, "
                    + longest(rarest, series)
                    + "."));
  }

  static List<Fields> fields(List<Regime> regimes, TimeSeries series) {
    return regimes.stream()
        .map(
            regime ->
                new Fields()
                    .put("name", regime.name())
                    .put("equation", regime.equation())
                    .put("share", regime.share())
                    .put("duration", regime.duration())
                    .put(
                        "spells",
                        spells(regime, series).stream()
                            .map(
                                spell ->
                                    new Fields()
                                        .put("firstRow", spell[0] + 1)
                                        .put("lastRow", spell[1] + 1)
                                        .put(
                                            "from",
                                            series.dates().isEmpty()
                                                ? null
                                                : place(series, spell[0]))
                                        .put(
                                            "to",
                                            series.dates().isEmpty()
                                                ? null
                                                : place(series, spell[1])))
                            .toList())
                    .put("probabilities", regime.probabilities()))
        .toList();
  }

  static void addImpulses(Document document, List<ImpulseResponse> all) {
    if (all.isEmpty()) {
      return;
    }
    int horizon = all.get(0).values().size() - 1;
    int[] steps =
        IntStream.concat(
                IntStream.of(0, 1, 2, 3, 6, 12, 24).filter(step -> step < horizon),
                IntStream.of(horizon))
            .toArray();
    document.paragraph(
        "The expected change so many rows after a shock, on the scale of the model. Shocks are in"
            + " standard deviations. The last line is the linear model's answer to the last shock,"
            + " and it answers all shocks in proportion.");
    BiFunction<List<String>, List<Double>, List<String>> line =
        (head, values) ->
            Stream.concat(
                    head.stream(),
                    Arrays.stream(steps)
                        .mapToObj(
                            step ->
                                Digits.significant(
                                    Math.abs(values.get(step)) < 1e-3 * Math.abs(values.get(0))
                                        ? 0
                                        : values.get(step),
                                    2)))
                .toList();
    ImpulseResponse last = all.get(all.size() - 1);
    document.table(
        Stream.concat(Stream.of("regime", "shock"), Arrays.stream(steps).mapToObj(String::valueOf))
            .toList(),
        Stream.concat(
                all.stream()
                    .map(
                        one ->
                            line.apply(
                                List.of(one.regime(), Digits.brief(one.shock())), one.values())),
                Stream.of(line.apply(List.of("linear", Digits.brief(last.shock())), last.linear())))
            .toList(),
        1);
  }

  static List<Fields> impulses(List<ImpulseResponse> all) {
    return all.stream()
        .map(
            one ->
                new Fields()
                    .put("regime", one.regime())
                    .put("shock", one.shock())
                    .put("response", one.values())
                    .put("linear", one.linear()))
        .toList();
  }
}
